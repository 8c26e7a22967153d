package org.cutsurf.conformance;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;

/** Functions of the decision (x1, x2) whose maximum over their set is known in closed form, for x1 above zero. */
public enum KnownMaximum {
    /** The maximum is at one end or the other. */
    AFFINE("x2*y + x1", interval(-1, 2), x -> Math.max(-x[1], 2 * x[1]) + x[0]),
    /** The top of a parabola, at y = x2. */
    CONCAVE("x1 + 2*y*x2 - y^2", interval(-3, 3), x -> x[0] + x[1] * x[1]),
    /** A parabola whose top lies beyond the upper end. */
    RISING("x1*y - (y - 5)^2", interval(0, 1), x -> x[0] - 16),
    /** The set is a single point. */
    POINT("x1*y - y^2", interval(2, 2), x -> 2 * x[0] - 4),
    /** Five local maxima, of which the one at y = 0 is the highest. */
    MULTIMODAL("x1*cos(3*y) - y^2/50 + x2", interval(-4.5, 5), x -> x[0] + x[1]),
    /** A peak a millionth of the interval wide, which sampling misses. */
    SPIKE("x1*exp(-((y - 0.61803)*1e6)^2) + x2", interval(0, 1), x -> x[0] + x[1]),
    /** A concave function on a square, highest at (x2, 0). */
    BOX("x1 + 2*y*x2 - y^2 - z^2", plane(new UncertaintySet.Box(pair(-3, -1), pair(3, 2))), x -> x[0] + x[1] * x[1]),
    /** An affine function on a disc, whose maximum is a norm. */
    BALL("x1*y + x2*z", plane(new UncertaintySet.Ball(pair(0, 0), 2)), x -> 2 * Math.hypot(x[0], x[1])),
    /** An affine function with a budget for one full deviation. */
    BUDGET("x1*y + x2*z", plane(new UncertaintySet.Budget(2, 1)), x -> Math.max(x[0], Math.abs(x[1]))),
    /** An affine function on a list of three points. */
    SCENARIOS(
            "x1*y + x2*z",
            plane(new UncertaintySet.Scenarios(new double[][] {pair(0, 0), pair(1, 0), pair(0, 1)})),
            x -> Math.max(x[0], x[1]));

    private final String formula;

    // Neither can change; their types just cannot say so.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Uncertainty uncertainty;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<double[]> maximum;

    KnownMaximum(String formula, Uncertainty uncertainty, ToDoubleFunction<double[]> maximum) {
        this.formula = formula;
        this.uncertainty = uncertainty;
        this.maximum = maximum;
    }

    /** Tells whether the set is a range of one value. */
    public boolean isOnInterval() {
        return uncertainty.dimension() == 1;
    }

    /** Tells whether the function is concave in the scenario. */
    public boolean isConcave() {
        return this != MULTIMODAL && this != SPIKE;
    }

    RobustFunction function() {
        return Plane.constraint(formula + " <= 0", uncertainty);
    }

    double maximumAt(double[] x) {
        return maximum.applyAsDouble(x);
    }

    private static Uncertainty interval(double lower, double upper) {
        return Uncertainty.interval("y", lower, upper);
    }

    private static Uncertainty plane(UncertaintySet set) {
        return new Uncertainty(List.of("y", "z"), List.of(set));
    }

    private static double[] pair(double first, double second) {
        return new double[] {first, second};
    }
}
