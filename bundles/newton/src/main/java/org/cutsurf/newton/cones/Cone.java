package org.cutsurf.newton.cones;

import org.cutsurf.newton.kkt.KktBlock;

/**
 * Slacks and multipliers that stay inside a cone, and whose products go to zero. One of each two is an unknown of the
 * Newton system, or follows from one. The other is eliminated, and kept here.
 */
public sealed interface Cone permits Orthant, SecondOrderCone {
    /** Returns how many products there are. */
    int degree();

    /** Returns their sum. */
    double complementarity();

    /** Adds the eliminated members to the residuals of the optimality conditions. */
    void addResidual(double[] point, double[] residual);

    /** Adds what eliminating them leaves in the matrix. */
    void addScaling(KktBlock system);

    /** Aims each product at a target, less a share of the product of the last steps, which is Mehrotra's correction. */
    void aim(double target, double secondOrder);

    /** Adds what the aim leaves on the right-hand side. */
    void addRightSide(double[] rightSide);

    /** Works out the steps of slacks and multipliers from the system's solution, and adds them to a measure. */
    void follow(KktBlock system, StepMeasure measure);

    /** Moves along those steps. */
    void advance(double primalLength, double dualLength);
}
