package org.cutsurf.dpg.projection;

import java.util.List;

/** Solves the quadratic programme of one Newton step: minimise d'Hd / 2 + g'd subject to the linearised rows. */
interface StepSolver {
    /**
     * Writes the step, and each row's multiplier; at most one for each coordinate is not zero.
     *
     * @param rows their multipliers are those of the last step
     * @param hessian H as a packed lower triangle, at least the identity; may be overwritten
     * @param curved false if H is the identity
     * @param step holds the last step when called
     * @return false if no step meets the rows
     */
    boolean solve(List<Row> rows, double[] hessian, boolean curved, double[] gradient, double[] step);
}
