package org.cutsurf.modeling.graph;

import java.util.Locale;

/** What a node computes, in exact real arithmetic. A minimum is stored as a negated maximum. */
public enum Op {
    /** The finite number {@link Graph#constant}. */
    CONSTANT,
    /** The variable at position {@link Shape#index} of the graph's support. */
    VARIABLE,
    /** Coordinate {@link Shape#index} of the scenario. */
    UNCERTAIN,
    /** One or more operands, each times its {@link Graph#weight}. */
    SUM,
    /** Two operands. If only one depends on x, it is the second. */
    PRODUCT,
    /** The first operand over the second. */
    QUOTIENT,
    /** One operand to the fixed {@link Shape#exponent}, which is not 0, 0.5 or 1. */
    POWER,
    /** The first operand, which must not be negative, to the power of the second. */
    RAISE,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS,
    TAN,
    ATAN,
    TANH,
    /** The square of an operand up to a size of 1, and its tangents beyond. It has no kink. */
    HUBER,
    ABS,
    /** The greatest of two or more operands. */
    MAX,
    /** The Euclidean length of two or more operands. */
    NORM;

    /** Returns the name that a user writes, for the functions among these. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Applies a function of one operand, other than {@link #POWER}. */
    public double apply(double u) {
        return switch (this) {
            case EXP -> Math.exp(u);
            case LOG -> Math.log(u);
            case SQRT -> Math.sqrt(u);
            case SIN -> Math.sin(u);
            case COS -> Math.cos(u);
            case TAN -> Math.tan(u);
            case ATAN -> Math.atan(u);
            case TANH -> Math.tanh(u);
            case HUBER -> Math.abs(u) <= 1 ? u * u : 2 * Math.abs(u) - 1;
            case ABS -> Math.abs(u);
            default -> throw new IllegalStateException(this + " is no function of one operand");
        };
    }

    /** Returns a power, without the cost of {@link Math#pow} for the commonest exponents. */
    public static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        } else if (exponent == 3) {
            return base * base * base;
        } else if (exponent == 1) {
            return base;
        }
        return Math.pow(base, exponent);
    }
}
