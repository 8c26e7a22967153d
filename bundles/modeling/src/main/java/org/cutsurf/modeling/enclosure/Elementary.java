package org.cutsurf.modeling.enclosure;

import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Huber;
import org.cutsurf.modeling.graph.Op;

/** The functions of one operand, with two derivatives, on numbers and on intervals. The exponent is a power's. */
final class Elementary {
    /**
     * A root's operand counts as defined if it is negative by no more than this. Without it, overestimation would leave
     * {@code sqrt(y - y^2)} in doubt however small the box at its zero is.
     */
    private static final double ROOT_SLACK = 0x1p-46;

    /** Up to this exponent, multiplying is quicker than {@link Math#pow}. */
    private static final int SMALL_EXPONENT = 16;

    private static final Interval ONE = Interval.of(1);

    private Elementary() {}

    static double value(Op op, double exponent, double u) {
        return op == Op.POWER ? power(u, exponent) : op.apply(u);
    }

    static double slope(Op op, double exponent, double u, double value) {
        return switch (op) {
            case POWER -> exponent * power(u, exponent - 1);
            case SQRT -> 0.5 / value;
            case EXP -> value;
            case LOG -> 1 / u;
            case SIN -> Math.cos(u);
            case COS -> -Math.sin(u);
            case TAN -> 1 + value * value;
            case ATAN -> 1 / (1 + u * u);
            case TANH -> 1 - value * value;
            case HUBER -> 2 * Math.max(-1, Math.min(u, 1));
            default -> u < 0 ? -1 : 1;
        };
    }

    static double curvature(Op op, double exponent, double u, double value, double slope) {
        return switch (op) {
            case POWER -> exponent * (exponent - 1) * power(u, exponent - 2);
            case SQRT -> -0.5 * slope / u;
            case EXP -> value;
            case LOG -> -slope * slope;
            case SIN, COS -> -value;
            case TAN -> 2 * value * slope;
            case ATAN -> -2 * u * slope * slope;
            case TANH -> -2 * value * slope;
            case HUBER -> value <= 1 ? 2 : 0;
            default -> 0;
        };
    }

    static Interval enclose(Op op, double exponent, Interval u) {
        return switch (op) {
            case POWER -> u.pow(exponent);
            case SQRT -> u.sqrt();
            case EXP -> u.exp();
            case LOG -> u.log();
            case SIN -> u.sin();
            case COS -> u.cos();
            case TAN -> u.tan();
            case ATAN -> u.atan();
            case TANH -> u.tanh();
            case HUBER -> Huber.value(u);
            default -> u.abs();
        };
    }

    /** Tells whether the function is defined and continuous on all of u, given its enclosure there. */
    static boolean isDefined(Op op, double exponent, Interval u, Interval value) {
        return switch (op) {
            case POWER, SQRT ->
                exponent < 0
                        ? u.lower() > 0 || (u.upper() < 0 && exponent == Math.rint(exponent))
                        : exponent == Math.rint(exponent) || (u.lower() >= -ROOT_SLACK && u.upper() >= 0);
            case LOG -> u.lower() >= 0;
            case TAN -> value.isFinite();
            default -> true;
        };
    }

    /**
     * Encloses the slope.
     *
     * @param bothSides whether a kink at an end of u counts
     */
    static Interval encloseSlope(Op op, double exponent, Interval u, Interval value, boolean bothSides) {
        return switch (op) {
            case POWER, SQRT -> lowered(u, exponent, 1).times(exponent);
            case EXP -> value;
            case LOG -> u.pow(-1);
            case SIN -> u.cos();
            case COS -> u.sin().negated();
            case TAN -> ONE.plus(value.square());
            case ATAN -> ONE.plus(u.square()).pow(-1);
            case TANH -> ONE.minus(value.square());
            case HUBER -> Huber.slope(u);
            default -> hasKink(u, bothSides) ? new Interval(-1, 1) : Interval.of(u.lower() >= 0 ? 1 : -1);
        };
    }

    static Interval encloseCurvature(Op op, double exponent, Interval u, Interval value, Interval slope) {
        return switch (op) {
            case POWER, SQRT ->
                lowered(u, exponent, 2).times(Interval.of(exponent).minus(ONE).times(exponent));
            case EXP -> value;
            case LOG -> slope.square().negated();
            case SIN, COS -> value.negated();
            case TAN -> value.times(slope).times(2);
            case ATAN -> u.times(slope.square()).times(-2);
            case TANH -> value.times(slope).times(-2);
            case HUBER -> Huber.curvature(u);
            default -> hasKink(u, false) ? new Interval(0, Double.POSITIVE_INFINITY) : Interval.ZERO;
        };
    }

    private static boolean hasKink(Interval u, boolean bothSides) {
        return bothSides ? u.contains(0) : u.lower() < 0 && u.upper() > 0;
    }

    /** Encloses a power whose exponent is lowered, which may itself round. */
    private static Interval lowered(Interval u, double exponent, int by) {
        return u.pow(Interval.of(exponent).minus(Interval.of(by)));
    }

    private static double power(double base, double exponent) {
        int whole = (int) exponent;
        if (whole != exponent || whole < 0 || whole > SMALL_EXPONENT) {
            return Math.pow(base, exponent);
        }
        double power = 1;
        for (int k = 0; k < whole; k++) {
            power *= base;
        }
        return power;
    }
}
