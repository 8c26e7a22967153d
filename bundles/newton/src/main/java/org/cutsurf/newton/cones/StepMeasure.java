package org.cutsurf.newton.cones;

/**
 * What a step does to some cones. After primal and dual lengths a and b, their complementarity has changed by {@code a
 * * primalChange + b * dualChange + a * b * crossChange}.
 */
public final class StepMeasure {
    public double primalChange;
    public double dualChange;
    public double crossChange;

    /** The inverse of the length at which the step reaches a boundary; zero if it never does. */
    public double primalRate;

    public double dualRate;

    /** The curvature of the barrier along the primal step. */
    public double energy;
}
