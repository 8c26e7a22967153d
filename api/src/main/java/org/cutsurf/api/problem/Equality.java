package org.cutsurf.api.problem;

/**
 * A certain linear equality: the sum of {@code coefficients[k] * x[support[k]]} is {@code target}.
 *
 * @param text as the user wrote it
 * @param support the variables used, in ascending order
 * @param coefficients one for each entry of the support
 * @param target the right-hand side
 */
public record Equality(String text, int[] support, double[] coefficients, double target) {
    /** Returns the left-hand side at x, less the target. */
    public double residual(double[] x) {
        double sum = -target;
        for (int k = 0; k < support.length; k++) {
            sum += coefficients[k] * x[support[k]];
        }
        return sum;
    }

    /** Tells whether x meets the equality within {@link Problem#tolerance}. */
    public boolean holdsAt(double[] x) {
        return Math.abs(residual(x)) <= Problem.tolerance(support, coefficients, x);
    }
}
