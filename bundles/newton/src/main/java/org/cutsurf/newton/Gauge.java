package org.cutsurf.newton;

/**
 * Reads from the network-wide sums how far the current point is from a solution, or from a proof that there is none.
 */
final class Gauge {
    /** The share of an equality's tolerance that a solution may use. */
    private static final double EQUALITY_SLIP = 1e-2;

    /** Multipliers show infeasibility if they do so by this much of their terms' size, clear of rounding. */
    private static final double CLEAR_OF_ROUNDING = 1e-13;

    private final Totals totals;
    private final Bounds bounds;
    private final Equalities equalities;
    private final double[] x;
    private final double[] gradient;

    Gauge(Totals totals, Bounds bounds, Equalities equalities, double[] x) {
        this.totals = totals;
        this.bounds = bounds;
        this.equalities = equalities;
        this.x = x;
        gradient = new double[x.length];
    }

    boolean isFeasible() {
        return totals.get(Totals.VIOLATED) == 0 && equalities.holdAt(x, EQUALITY_SLIP);
    }

    /** Returns the cost less the least that the Lagrangian's tangent allows in the box. */
    double gap() {
        for (int j = 0; j < x.length; j++) {
            gradient[j] = totals.get(totals.costGradient + j) + totals.get(totals.constraintGradient + j);
        }
        double lagrangian =
                totals.get(Totals.COST_TERMS) + totals.get(Totals.CONSTRAINT_TERMS) + equalities.addTerms(x, gradient);
        return totals.get(Totals.COST) - lagrangian - bounds.leastOfTangent(gradient, x);
    }

    /** Returns by how much the weighted constraints are positive all over the box; 0 if they are not. */
    double contradiction() {
        System.arraycopy(totals.values, totals.constraintGradient, gradient, 0, x.length);
        double least = totals.get(Totals.CONSTRAINT_TERMS)
                + equalities.addTerms(x, gradient)
                + bounds.leastOfTangent(gradient, x);
        return least > CLEAR_OF_ROUNDING * (totals.get(Totals.CONSTRAINT_SIZE) + equalities.weightedSize(x))
                ? least
                : 0;
    }
}
