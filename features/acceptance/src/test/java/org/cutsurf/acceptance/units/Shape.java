package org.cutsurf.acceptance.units;

import java.util.function.DoubleBinaryOperator;

/** A convex function of two linear terms, as text and as its value in the worst case. */
enum Shape {
    /** A function of this shape is linear, and has no curve. */
    NONE("0", (a, b) -> 0),
    SQUARES("(%s)^2 + (%s)^2", (a, b) -> a * a + b * b),
    EXPONENTIAL("exp(%s) + sqrt(1 + (%s)^2)", (a, b) -> Math.exp(a) + Math.hypot(1, b)),
    LOG_SUM_EXP("log(exp(%s) + exp(%s))", (a, b) -> Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)))),
    HINGES("abs(%s) + max(%s, 0)", (a, b) -> Math.abs(a) + Math.max(b, 0)),
    NORM("norm(%s, %s)", Math::hypot),
    BOX("y1*(%s) + y2*(%s)", (a, b) -> Math.abs(a) + Math.abs(b)),
    BALL("b1*(%s) + b2*(%s)", Math::hypot),
    CIRCLE("cos(angle)*(%s) + sin(angle)*(%s)", Math::hypot);

    /** The names that the last three use. */
    static final String UNCERTAIN = "{y1: [-1, 1], y2: [-1, 1], 'b1, b2': {ball: {radius: 1}}, angle: [0, 6.3]}";

    /** With this step a central difference is good to about ten digits. */
    private static final double STEP = 1e-5;

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // The operators have no state.
    private final DoubleBinaryOperator value;

    Shape(String text, DoubleBinaryOperator value) {
        this.text = text;
        this.value = value;
    }

    String text(String a, String b) {
        return text.formatted(a, b);
    }

    double value(double a, double b) {
        return value.applyAsDouble(a, b);
    }

    /** Returns the two derivatives; at the kink of an absolute value, the subgradient 0. */
    double[] slopes(double a, double b) {
        return new double[] {
            (value(a + STEP, b) - value(a - STEP, b)) / (2 * STEP),
            (value(a, b + STEP) - value(a, b - STEP)) / (2 * STEP)
        };
    }
}
