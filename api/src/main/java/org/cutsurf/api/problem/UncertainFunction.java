package org.cutsurf.api.problem;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A function g(x, y) of the decision x and a scenario y: convex in x, continuous in y.
 *
 * <p>Implementations are immutable and called from several threads at once. x is always the whole decision, while
 * gradients in x have one entry for each variable of the {@link #support}. Outside its domain a function returns NaN or
 * an infinity; it does not throw.
 */
@ConsumerType
public interface UncertainFunction {
    /** Returns the variables that the function depends on, in ascending order. */
    int[] support();

    /** Returns g(x, y). */
    double value(double[] x, double[] y);

    /** Writes the gradient in x (at a kink, a subgradient) and returns g(x, y). */
    double gradient(double[] x, double[] y, double[] gradient);

    /**
     * Returns the sum of the absolute values of the terms that add up to g(x, y), its constant included. A certain
     * constraint may be missed by {@link Problem#TOLERANCE} of it, so it may be too small but never too large. The
     * default knows the terms of an affine function, and takes any other for a single term.
     */
    default double termSize(double[] x, double[] y) {
        if (needsAnchor() || !(inScenario(y, x) instanceof Smooth smooth) || !smooth.isAffine()) {
            return Math.abs(value(x, y));
        }
        int[] support = smooth.support();
        double[] gradient = new double[support.length];
        double constant = smooth.gradient(x, gradient);
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            constant -= gradient[k] * x[support[k]];
            size += Math.abs(gradient[k] * x[support[k]]);
        }
        return size + Math.abs(constant);
    }

    /**
     * Fixes the scenario.
     *
     * <p>The form equals g(., y), unless the function {@link #needsAnchor}. Its tree has the same shape for all
     * scenarios and anchors.
     *
     * @param y a scenario of the function's set
     * @param anchor a decision within the variables' bounds; ignored, and may be empty, unless the function needs one
     */
    ConvexForm inScenario(double[] y, double[] anchor);

    /** Fixes the decision, leaving a function of the scenario. */
    Profile atDecision(double[] x);

    /**
     * Tells whether g has a kink that no {@link ConvexForm} expresses. Then {@link #inScenario} gives a form that meets
     * g at the anchor and nowhere exceeds it.
     */
    default boolean needsAnchor() {
        return false;
    }

    /** Returns convex functions whose maximum is g, such as the two sides of an absolute value. */
    default List<UncertainFunction> pieces() {
        return List.of(this);
    }

    /**
     * Returns the slopes of g along some coordinates of y, if g is jointly affine in those and each slope is affine in
     * x. The worst case over those coordinates then has an exact counterpart. Whether slopes are offered does not
     * depend on the scenario.
     *
     * @param y gives the other coordinates their values
     * @param coordinates indices into y, in ascending order
     */
    default Optional<List<Smooth>> slopes(double[] y, int[] coordinates) {
        return Optional.empty();
    }

    /**
     * Returns a function of y that is at least the slope of g(x + t * direction, y) in t, for all t from 0 to infinity.
     * A claim that a problem is unbounded rests on it.
     */
    default Optional<Profile> steepestSlope(double[] x, double[] direction) {
        return Optional.empty();
    }
}
