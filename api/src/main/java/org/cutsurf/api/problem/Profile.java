package org.cutsurf.api.problem;

import java.util.Arrays;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A function of the scenario alone: g(x, .) at a fixed decision. An instance is used by one thread at a time.
 *
 * <p>Only {@link #value} is required, and is enough to search for worst cases. Proofs need {@link #enclose}; the other
 * methods make searches and proofs faster. All that speaks of a box holds with rounding included, and promises that the
 * function is defined on the whole box: if it may not be, say that nothing is known.
 */
@ConsumerType
public interface Profile {
    /** Returns the value in a scenario. */
    double value(double[] y);

    /** Returns this as a function that no decision changes, to hand to a lower-level solver. It cannot be cut. */
    default UncertainFunction asFunction() {
        return new FixedProfile(this);
    }

    /** Encloses the values on a box of scenarios, which may be one point; {@link Interval#ALL} if nothing is known. */
    default Interval enclose(double[] lower, double[] upper) {
        return Interval.ALL;
    }

    /** Tells whether {@link #gradient} and {@link #derivatives} are offered. */
    default boolean hasDerivatives() {
        return false;
    }

    /** Writes the gradient (at a kink, that of one side) and returns the value. Writes NaN if it is not offered. */
    default double gradient(double[] y, double[] gradient) {
        Arrays.fill(gradient, Double.NaN);
        return value(y);
    }

    /** Writes the first and the second derivative along one coordinate, and returns the value. */
    default double derivatives(double[] y, int coordinate, double[] derivatives) {
        Arrays.fill(derivatives, Double.NaN);
        return value(y);
    }

    /**
     * Prepares to evaluate the same scenarios at one decision after another, so that what depends on y alone need be
     * computed only once.
     *
     * @param columns for each coordinate, its value in each scenario
     */
    default Sampler sampler(double[][] columns) {
        return (profile, values) -> {
            double[] y = new double[columns.length];
            for (int scenario = 0; scenario < values.length; scenario++) {
                for (int k = 0; k < y.length; k++) {
                    y[k] = columns[k][scenario];
                }
                values[scenario] = profile.value(y);
            }
        };
    }

    /**
     * Encloses each partial derivative on a box. At a kink it holds those of all sides that the box reaches, and a
     * single point reaches them all. Unless all enclosures are {@link Interval#ALL}, the function is continuous.
     */
    default Interval[] encloseGradient(double[] lower, double[] upper) {
        Interval[] unknown = new Interval[lower.length];
        Arrays.fill(unknown, Interval.ALL);
        return unknown;
    }

    /** Encloses the second derivative along one coordinate on a box. A kink counts as an infinite one. */
    default Interval encloseCurvature(double[] lower, double[] upper, int coordinate) {
        return Interval.ALL;
    }

    /** Tells whether the function is jointly affine in some coordinates, whatever the others and the decision are. */
    default boolean isAffineIn(int[] coordinates) {
        return false;
    }

    /** Tells whether the function is proven jointly concave in some coordinates, on a box. */
    default boolean isConcaveIn(int[] coordinates, double[] lower, double[] upper) {
        return false;
    }

    /** Tells whether the function is proven jointly convex in some coordinates, on a box. */
    default boolean isConvexIn(int[] coordinates, double[] lower, double[] upper) {
        return false;
    }

    /** Returns a polynomial that stays close to the function on a box, if there is one. */
    default Optional<Expansion> expand(double[] lower, double[] upper) {
        return Optional.empty();
    }

    /** Returns the function as one of a single inner quantity, if that quantity is simpler in y than the whole. */
    default Optional<Nesting> nesting() {
        return Optional.empty();
    }

    /**
     * A function written as {@code outer(inner(y))}, such as the exponential of something affine, or a norm as the root
     * of a sum of squares.
     *
     * @param outer has one coordinate
     * @param inner has the function's own coordinates
     * @param negatedInner its negative, whose maximum gives its minimum
     */
    record Nesting(Profile outer, Profile inner, Profile negatedInner) {}

    /** Evaluates a fixed list of scenarios. Used by one thread at a time. */
    @ConsumerType
    @FunctionalInterface
    interface Sampler {
        /** Writes one value for each scenario. The profile is of the function whose profile made this sampler. */
        void sample(Profile profile, double[] values);
    }

    /**
     * A Taylor model: on its box, the function differs from a polynomial in t by at most a remainder. Variable j of t
     * lies in [-1, 1] and stands for {@code y[coordinates[j]] = center[j] + radius[j] * t[j]}.
     *
     * @param coordinates those in which the box has a width, in ascending order
     * @param center one for each variable
     * @param radius one for each variable
     * @param exponents for each term, the power of each variable; by ascending degree, starting with the constant and
     *     then each variable in order; may go on beyond the coefficients
     * @param coefficients one for each term, all finite
     * @param remainder finite, and zero or more
     */
    record Expansion(
            int[] coordinates,
            double[] center,
            double[] radius,
            int[][] exponents,
            double[] coefficients,
            double remainder) {}
}
