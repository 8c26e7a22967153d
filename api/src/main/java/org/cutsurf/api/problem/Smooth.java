package org.cutsurf.api.problem;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A convex function of x alone with a continuous gradient.
 *
 * <p>x is the whole decision; gradients have one entry for each variable of the {@link #support}. An instance is used
 * by one thread at a time, and should allocate nothing when it is evaluated.
 */
@ConsumerType
public non-sealed interface Smooth extends ConvexForm {
    /** Returns the variables that the function depends on, in ascending order. */
    int[] support();

    /** Tells whether the gradient is the same everywhere. */
    boolean isAffine();

    /** Writes the gradient and returns the value. */
    double gradient(double[] x, double[] gradient);

    /**
     * Adds a multiple of the Hessian to the packed lower triangle of a matrix over all variables: the entry for
     * variables i and j, with j at most i, is at {@code offset + i * (i + 1) / 2 + j}.
     */
    void addHessian(double[] x, double weight, double[] triangle, int offset);

    /** Returns the Hessian by its nonzeros. The default is dense and calls {@link #addHessian}, so it suits a short x. */
    default Hessian hessian() {
        return new DenseHessian(this);
    }

    /**
     * Writes, for each variable of the support, the size of the terms that make up its derivative at x: their absolute
     * values, and the curvature's times those of x. A slope that is {@link Problem#TOLERANCE} of that is rounding, so
     * sizes may be too small but never too large.
     */
    default void slopeSizes(double[] x, double[] sizes) {
        gradient(x, sizes);
        int[] support = support();
        for (int k = 0; k < support.length; k++) {
            sizes[k] = Math.abs(sizes[k]);
        }
        if (isAffine()) {
            return;
        }
        Hessian hessian = hessian();
        int[] rows = hessian.rows();
        int[] columns = hessian.columns();
        double[] curvatures = new double[rows.length];
        hessian.evaluate(x, curvatures);
        for (int k = 0; k < rows.length; k++) {
            double curvature = Double.isFinite(curvatures[k]) ? Math.abs(curvatures[k]) : 0;
            sizes[rows[k]] += curvature * Math.abs(x[support[columns[k]]]);
            sizes[columns[k]] += rows[k] == columns[k] ? 0 : curvature * Math.abs(x[support[rows[k]]]);
        }
    }

    /**
     * Encloses the value and the gradient at x, rounding included. Every proven bound rests on this; a function that
     * cannot promise it returns nothing.
     */
    default Optional<Tangent> tangent(double[] x) {
        return Optional.empty();
    }

    /**
     * Enclosures of a function's value and gradient at one point.
     *
     * @param value holds the true value
     * @param gradient holds the true derivative for each variable of the support
     */
    record Tangent(Interval value, Interval[] gradient) {}
}
