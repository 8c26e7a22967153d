package org.cutsurf.dpg.projection;

import java.util.List;

/** Solves the quadratic programme of one Newton step: minimise d'Hd / 2 + g'd subject to the linearised rows. */
interface StepSolver {
    /**
     * Sets H for the steps that follow. At first it is the identity.
     *
     * @param hessian H less the identity, as a packed lower triangle
     * @param curved false if H is the identity; then the triangle is not read
     */
    void setCurvature(double[] hessian, boolean curved);

    /**
     * Writes the step, and each row's multiplier; at most one for each coordinate is not zero.
     *
     * @param rows their multipliers are those of the last step
     * @param step holds the last step when called
     * @return false if no step meets the rows
     */
    boolean solve(List<Row> rows, double[] gradient, double[] step);
}
