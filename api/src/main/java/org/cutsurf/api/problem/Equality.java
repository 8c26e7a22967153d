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

    /** Returns the sum of the absolute values of the terms at x, the target included. */
    public double termSize(double[] x) {
        double size = Math.abs(target);
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(coefficients[k] * x[support[k]]);
        }
        return size;
    }

    /** Tells whether x meets the equality to within {@link Problem#TOLERANCE} of its {@link #termSize}. */
    public boolean holdsAt(double[] x) {
        double size = termSize(x);
        return Double.isFinite(size) && Math.abs(residual(x)) <= Problem.TOLERANCE * size;
    }

    /** Returns the residual as a function. */
    public Quadratic asFunction() {
        return Quadratic.affine(support, coefficients, -target);
    }
}
