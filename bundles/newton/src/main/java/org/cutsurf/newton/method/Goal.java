package org.cutsurf.newton.method;

/**
 * Which problem a path leads to. All share one program and one pattern, and differ only in bounds on unknowns.
 *
 * @param elastic whether the cost is dropped and rows may overrun, at a penalty that caps their multipliers at 1. That
 *     problem always has a solution, which is a feasible point or a proof that there is none.
 * @param radius a bound on the size of every variable, in the solver's units; infinite unless the cost has no limit
 */
public record Goal(boolean elastic, double radius) {
    /** The restricted problem itself. */
    public static final Goal OPTIMUM = new Goal(false, Double.POSITIVE_INFINITY);

    /** The least total overrun. */
    public static final Goal FEASIBILITY = new Goal(true, Double.POSITIVE_INFINITY);

    double costWeight() {
        return elastic ? 0 : 1;
    }
}
