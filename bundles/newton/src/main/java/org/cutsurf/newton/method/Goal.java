package org.cutsurf.newton.method;

/**
 * Which problem a path leads to. All share one program and one pattern, and differ only in bounds and constants.
 *
 * @param elastic whether the cost is dropped and rows may overrun, at a penalty that caps their multipliers at 1. That
 *     problem always has a solution, which is a feasible point or a proof that there is none.
 * @param radius a bound on the size of every variable, in the solver's units; infinite unless the cost has no limit
 * @param homogeneous whether the rows' constants and the variables' own bounds count as zero
 */
public record Goal(boolean elastic, double radius, boolean homogeneous) {
    /** The restricted problem itself. */
    public static final Goal OPTIMUM = within(Double.POSITIVE_INFINITY);

    /** The least total overrun. */
    public static final Goal FEASIBILITY = new Goal(true, Double.POSITIVE_INFINITY, false);

    /** The steepest direction in which a linear programme has no end. */
    static final Goal RAY = new Goal(false, 1, true);

    static Goal within(double radius) {
        return new Goal(false, radius, false);
    }

    double costWeight() {
        return elastic ? 0 : 1;
    }
}
