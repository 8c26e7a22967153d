package org.cutsurf.dpg.projection;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;

/** The function {@code curve(slope * x + constant)}, with derivatives written by hand. */
public record Ridge(Curve curve, double constant, double[] slope, int[] support) implements Smooth {
    public enum Curve {
        LINE(s -> s, s -> 1, s -> 0),
        SQUARE(s -> s * s, s -> 2 * s, s -> 2),
        EXP(Math::exp, Math::exp, Math::exp),
        MINUS_LOG(s -> -Math.log(s), s -> -1 / s, s -> 1 / (s * s)),
        MINUS_ROOT(s -> -Math.sqrt(s), s -> -0.5 / Math.sqrt(s), s -> 0.25 / (s * Math.sqrt(s)));

        @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
        private final List<DoubleUnaryOperator> derivatives;

        Curve(DoubleUnaryOperator value, DoubleUnaryOperator first, DoubleUnaryOperator second) {
            derivatives = List.of(value, first, second);
        }

        public Ridge of(double constant, double... slope) {
            return new Ridge(
                    this, constant, slope, IntStream.range(0, slope.length).toArray());
        }
    }

    public static ConvexForm sum(ConvexForm... terms) {
        return new ConvexForm.Sum(List.of(terms));
    }

    static ConvexForm abs(double constant, double... slope) {
        double[] opposite = Arrays.stream(slope).map(entry -> -entry).toArray();
        return new ConvexForm.Max(List.of(Curve.LINE.of(constant, slope), Curve.LINE.of(-constant, opposite)));
    }

    /** Returns the function that is at most zero on a disc. */
    static ConvexForm disc(double first, double second, double radius) {
        return sum(Curve.SQUARE.of(-first, 1, 0), Curve.SQUARE.of(-second, 0, 1), Curve.LINE.of(-radius * radius));
    }

    @Override
    public boolean isAffine() {
        return curve == Curve.LINE;
    }

    @Override
    public double value(double[] x) {
        return derivative(0, x);
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
        double rate = derivative(1, x);
        for (int k = 0; k < slope.length; k++) {
            gradient[k] = rate * slope[k];
        }
        return value(x);
    }

    @Override
    public void addHessian(double[] x, double weight, double[] triangle, int offset) {
        double bend = weight * derivative(2, x);
        for (int i = 0; i < slope.length; i++) {
            for (int j = 0; j <= i; j++) {
                triangle[offset + i * (i + 1) / 2 + j] += bend * slope[i] * slope[j];
            }
        }
    }

    private double derivative(int order, double[] x) {
        double argument = constant;
        for (int k = 0; k < slope.length; k++) {
            argument += slope[k] * x[k];
        }
        return curve.derivatives.get(order).applyAsDouble(argument);
    }
}
