package org.cutsurf.llp.proof;

import org.cutsurf.api.problem.Profile;

/**
 * Bounds a polynomial in one variable on [-1, 1]. It lies below the greatest of its Bernstein coefficients, and halving
 * the range quarters their excess at the cost of a few averages, so the function itself need not be expanded again.
 */
final class BernsteinBound {
    /** By this depth the excess has shrunk to the rounding error. */
    private static final int DEEPEST = 26;

    /** A polynomial has few peaks, each of which takes two halvings a level; more means it lies level with the goal. */
    private static final int MOST_HALVINGS = 400;

    /** Twice the unit roundoff, for each average that a coefficient has gone through. */
    private static final double ROUNDING = 0x1p-52;

    private final double goal;

    /** What to add to a coefficient at the top level, and what more for each level below. */
    private final double allowance;

    private final double levelAllowance;
    private final double[] top;
    private double proven = Double.NEGATIVE_INFINITY;
    private double place;
    private int halvings;

    BernsteinBound(Profile.Expansion expansion, double goal) {
        double[] powers = expansion.coefficients();
        double size = 0;
        for (double coefficient : powers) {
            size += Math.abs(coefficient);
        }
        this.goal = goal;
        levelAllowance = ROUNDING * (powers.length + 1) * size + Double.MIN_NORMAL;
        allowance = Math.nextUp(expansion.remainder() * (1 + 4 * ROUNDING) + 4 * levelAllowance);
        top = fromPowers(powers);
    }

    /** Returns a bound that meets the goal if the polynomial and its remainder do. */
    Estimate estimate() {
        double rough = greatest(top) + allowance;
        boolean met = Double.isFinite(rough) && staysBelow(top, -1, 1, 0);
        return new Estimate(
                met ? proven : Double.isNaN(rough) ? Double.POSITIVE_INFINITY : rough, new double[] {place});
    }

    /** May overwrite the coefficients. */
    private boolean staysBelow(double[] coefficients, double from, double to, int depth) {
        int degree = coefficients.length - 1;
        double added = allowance + depth * levelAllowance;
        double bound = greatest(coefficients) + added;
        if (bound <= goal) {
            proven = Math.max(proven, bound);
            return true;
        }
        // The outer coefficients are the values at the ends.
        place = coefficients[0] > coefficients[degree] ? from : to;
        if (Math.max(coefficients[0], coefficients[degree]) + added > goal
                || depth == DEEPEST
                || ++halvings > MOST_HALVINGS) {
            return false;
        }
        double[] left = new double[degree + 1];
        for (int step = 0; step <= degree; step++) {
            left[step] = coefficients[0];
            for (int k = 0; k < degree - step; k++) {
                coefficients[k] = 0.5 * (coefficients[k] + coefficients[k + 1]);
            }
        }
        double middle = (from + to) / 2;
        return staysBelow(left, from, middle, depth + 1) && staysBelow(coefficients, middle, to, depth + 1);
    }

    /** Horner's rule in the Bernstein basis. Each step's weights add up to 1 in size, so errors do not grow. */
    private static double[] fromPowers(double[] powers) {
        int degree = powers.length - 1;
        double[] coefficients = new double[degree + 1];
        coefficients[0] = powers[degree];
        for (int reached = 1; reached <= degree; reached++) {
            double share = 1.0 / reached;
            for (int k = reached; k >= 0; k--) {
                double below = k > 0 ? coefficients[k - 1] : 0;
                coefficients[k] = (k * below - (reached - k) * coefficients[k]) * share + powers[degree - reached];
            }
        }
        return coefficients;
    }

    private static double greatest(double[] coefficients) {
        double greatest = coefficients[0];
        for (double coefficient : coefficients) {
            greatest = Math.max(greatest, coefficient);
        }
        return greatest;
    }
}
