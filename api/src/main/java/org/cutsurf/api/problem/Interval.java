package org.cutsurf.api.problem;

/**
 * A closed range of reals. Every operation rounds outwards, and only where the result is inexact, so that an exact zero
 * stays zero.
 *
 * @param lower the least value; may be negative infinity
 * @param upper the greatest value; may be positive infinity
 */
public record Interval(double lower, double upper) {
    /** The number 0. */
    public static final Interval ZERO = of(0);

    /** All reals: what is known when nothing is. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Below this size the error of a product may underflow, and then cannot show whether the product was exact. */
    private static final double TINY = 0x1p-960;

    /** Returns the interval that holds one number. */
    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /** Encloses the sum. */
    public Interval plus(Interval other) {
        return new Interval(-sumUp(-lower, -other.lower), sumUp(upper, other.upper));
    }

    /** Encloses the difference. */
    public Interval minus(Interval other) {
        return plus(other.negated());
    }

    /** Returns the mirror image. */
    public Interval negated() {
        return new Interval(-upper, -lower);
    }

    /** Encloses the product with a number. */
    public Interval times(double factor) {
        return factor >= 0
                ? new Interval(-productUp(-lower, factor), productUp(upper, factor))
                : new Interval(-productUp(-upper, factor), productUp(lower, factor));
    }

    /** Encloses the product. */
    public Interval times(Interval other) {
        Interval first = times(other.lower);
        return other.lower == other.upper ? first : first.hull(times(other.upper));
    }

    /** Encloses the quotient; all reals if the divisor may be zero. */
    public Interval dividedBy(Interval divisor) {
        if (divisor.contains(0)) {
            return ALL;
        }
        return times(new Interval(-reciprocalUp(-divisor.upper), reciprocalUp(divisor.lower)));
    }

    /** Returns the least interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Tells whether a number lies in this interval. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    /** Returns the greatest absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(lower), Math.abs(upper));
    }

    /** Returns a + b, rounded up. */
    public static double sumUp(double a, double b) {
        double sum = a + b;
        if (!Double.isFinite(sum)) {
            return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : Math.nextUp(sum);
        }
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB) <= 0 ? sum : Math.nextUp(sum);
    }

    /** Returns a * b, rounded up; zero times infinity is zero. */
    public static double productUp(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        if (Double.isNaN(product)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(product) > TINY && Math.fma(a, b, -product) <= 0 ? product : Math.nextUp(product);
    }

    private static double reciprocalUp(double value) {
        double reciprocal = 1 / value;
        return Double.isInfinite(value) || Math.fma(reciprocal, value, -1) == 0 ? reciprocal : Math.nextUp(reciprocal);
    }
}
