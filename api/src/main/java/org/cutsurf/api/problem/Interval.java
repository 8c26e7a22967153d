package org.cutsurf.api.problem;

/**
 * A closed range of reals. Every operation rounds outwards, and only where the result is inexact, so that an exact zero
 * stays zero. A function encloses its values on the part of the interval where it is defined, and gives {@link #ALL} if
 * there is no such part: whether it is defined throughout is for the caller to check.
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

    /** {@link Math} errs by one ulp of the true value, which may be two of the result; adding them rounds once more. */
    private static final int ULPS = 3;

    /** The same for tanh, which errs by 2.5 ulps. */
    private static final int TANH_ULPS = 6;

    /** Covers the relative error of dividing an angle by the double nearest to pi. */
    private static final double TURN_SLACK = 0x1p-50;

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

    /** Encloses the quotient; all reals if the divisor has both signs, or is zero alone. */
    public Interval dividedBy(Interval divisor) {
        if (divisor.contains(0)) {
            return (divisor.lower == 0) != (divisor.upper == 0) ? times(divisor.pow(-1)) : ALL;
        }
        return times(new Interval(-reciprocalUp(-divisor.upper), reciprocalUp(divisor.lower)));
    }

    /** Encloses the absolute value. */
    public Interval abs() {
        return new Interval(Math.max(0, Math.max(lower, -upper)), magnitude());
    }

    /** Encloses the greater of two numbers. */
    public Interval max(Interval other) {
        return new Interval(Math.max(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Encloses the lesser of two numbers. */
    public Interval min(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.min(upper, other.upper));
    }

    /** Encloses the square. */
    public Interval square() {
        return pow(2);
    }

    /** Encloses a power. One that is not whole is defined from zero up; any number to the power 0 is 1. */
    public Interval pow(double exponent) {
        if (exponent == 0) {
            return of(1);
        }
        boolean whole = exponent == Math.rint(exponent);
        if (whole && exponent % 2 != 0 && lower < 0) {
            Interval negative =
                    new Interval(Math.max(-upper, 0), -lower).pow(exponent).negated();
            return upper <= 0 ? negative : negative.hull(new Interval(0, upper).pow(exponent));
        }
        Interval base = whole ? abs() : new Interval(Math.max(lower, 0), upper);
        if (!(base.lower <= base.upper) || !Double.isFinite(exponent)) {
            return ALL;
        }
        return exponent > 0
                ? new Interval(power(base.lower, exponent, -1), power(base.upper, exponent, 1))
                : new Interval(power(base.upper, exponent, -1), power(base.lower, exponent, 1));
    }

    /** Encloses a power whose exponent varies; the base counts from zero up unless the exponent is one number. */
    public Interval pow(Interval exponent) {
        if (exponent.lower == exponent.upper) {
            return pow(exponent.lower);
        }
        Interval base = new Interval(Math.max(lower, 0), upper);
        return upper >= 0 ? base.pow(exponent.lower).hull(base.pow(exponent.upper)) : ALL;
    }

    /** Encloses the square root. */
    public Interval sqrt() {
        return upper >= 0 ? new Interval(root(Math.max(lower, 0), -1), root(upper, 1)) : ALL;
    }

    /** Encloses the exponential. */
    public Interval exp() {
        return new Interval(
                lower == 0 ? 1 : Math.max(0, widen(Math.exp(lower), -ULPS)),
                upper == 0 ? 1 : widen(Math.exp(upper), ULPS));
    }

    /** Encloses the natural logarithm. */
    public Interval log() {
        if (!(upper > 0)) {
            return ALL;
        }
        return new Interval(
                lower == 1 ? 0 : widen(Math.log(Math.max(lower, 0)), -ULPS),
                upper == 1 ? 0 : widen(Math.log(upper), ULPS));
    }

    /** Encloses the sine. */
    public Interval sin() {
        Interval first = nearOdd(lower, Math.sin(lower), ULPS);
        return wave(lower == upper ? first : first.hull(nearOdd(upper, Math.sin(upper), ULPS)), 0.5);
    }

    /** Encloses the cosine. */
    public Interval cos() {
        return wave(lower == upper ? cosine(lower) : cosine(lower).hull(cosine(upper)), 0);
    }

    /** Encloses the tangent; all reals if a pole may lie within. */
    public Interval tan() {
        if (!Double.isFinite(upper - lower) || (lower < upper && firstTurn(0.5) <= lastTurn(0.5))) {
            return ALL;
        }
        return nearOdd(lower, Math.tan(lower), ULPS).hull(nearOdd(upper, Math.tan(upper), ULPS));
    }

    /** Encloses the arc tangent. */
    public Interval atan() {
        return nearOdd(lower, Math.atan(lower), ULPS).hull(nearOdd(upper, Math.atan(upper), ULPS));
    }

    /** Encloses the hyperbolic tangent. */
    public Interval tanh() {
        return nearOdd(lower, Math.tanh(lower), TANH_ULPS)
                .hull(nearOdd(upper, Math.tanh(upper), TANH_ULPS))
                .withinOne();
    }

    /** Returns a number of this interval near its middle; not finite if the interval is not. */
    public double midpoint() {
        return lower == upper ? lower : Math.min(upper, Math.max(lower, 0.5 * lower + 0.5 * upper));
    }

    /** Returns how far the interval reaches from its {@link #midpoint}, rounded up. */
    public double radius() {
        double midpoint = midpoint();
        return Math.max(sumUp(upper, -midpoint), sumUp(midpoint, -lower));
    }

    /** Tells whether both ends are finite. */
    public boolean isFinite() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /** Returns the least interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Returns the common part of two enclosures of the same quantity. */
    public Interval intersect(Interval other) {
        return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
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
        return roundedUp(sum, (a - (sum - partOfB)) + (b - partOfB));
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
        return Math.abs(product) > TINY ? roundedUp(product, Math.fma(a, b, -product)) : Math.nextUp(product);
    }

    /**
     * Returns the next double if the error of a result is positive or unknown. The error's sign is a coin toss, on which a
     * branch would be mispredicted, so it is applied to the bits. A result of zero must be exact.
     */
    private static double roundedUp(double result, double error) {
        if (!Double.isFinite(error)) {
            return error <= 0 ? result : Math.nextUp(result);
        }
        long bits = Double.doubleToRawLongBits(result);
        long isLow = Double.doubleToRawLongBits(0 - error) >> 63;
        return Double.longBitsToDouble(bits + (isLow & (bits >> 63 | 1)));
    }

    private static double reciprocalUp(double value) {
        double reciprocal = 1 / value;
        return Double.isInfinite(value) || Math.fma(reciprocal, value, -1) == 0 ? reciprocal : Math.nextUp(reciprocal);
    }

    private static double widen(double value, int ulps) {
        if (Double.isFinite(value)) {
            return value + ulps * Math.ulp(value);
        }
        double limit = ulps * Double.POSITIVE_INFINITY;
        return Double.isNaN(value) || value == limit ? limit : Math.copySign(Double.MAX_VALUE / 2, value);
    }

    /** Encloses the value of a function that is exactly zero at zero. */
    private static Interval nearOdd(double argument, double value, int ulps) {
        return argument == 0 ? ZERO : new Interval(widen(value, -ulps), widen(value, ulps));
    }

    private static Interval cosine(double angle) {
        return angle == 0 ? of(1) : nearOdd(angle, Math.cos(angle), ULPS);
    }

    /** Adds the crests and troughs of a wave that has a crest at {@code phase * pi} to its values at the ends. */
    private Interval wave(Interval ends, double phase) {
        double first = firstTurn(phase);
        double last = lastTurn(phase);
        if (lower == upper || first > last) {
            return ends.withinOne();
        }
        return first == last ? ends.hull(of(first % 2 == 0 ? 1 : -1)).withinOne() : new Interval(-1, 1);
    }

    /** Returns the least whole k for which {@code (k + phase) * pi} may lie in this interval. */
    private double firstTurn(double phase) {
        double turns = lower / Math.PI;
        return Math.ceil(turns - phase - TURN_SLACK * (Math.abs(turns) + 1));
    }

    private double lastTurn(double phase) {
        double turns = upper / Math.PI;
        return Math.floor(turns - phase + TURN_SLACK * (Math.abs(turns) + 1));
    }

    private Interval withinOne() {
        return new Interval(Math.max(lower, -1), Math.min(upper, 1));
    }

    /** Returns a square root, rounded up if the direction is 1 and down if it is -1. */
    private static double root(double value, int direction) {
        double root = Math.sqrt(value);
        boolean exact = value == 0 || (value > TINY && Math.fma(root, root, -value) == 0);
        return exact ? root : widen(root, direction);
    }

    /** Returns a power of a number that is not negative, rounded likewise. */
    private static double power(double base, double exponent, int direction) {
        if (exponent == 0.5) {
            return root(base, direction);
        }
        if (exponent == -1 && base > 0) {
            return Math.max(0, direction * reciprocalUp(direction * base));
        }
        if (exponent > 0 && exponent <= Long.SIZE && exponent == Math.rint(exponent)) {
            double product = base;
            for (int k = 1; k < exponent; k++) {
                product = Math.max(0, direction * productUp(direction * product, base));
            }
            return product;
        }
        double power = Math.pow(base, exponent);
        return base == 1 || (base == 0 && exponent > 0) ? power : Math.max(0, widen(power, direction * ULPS));
    }
}
