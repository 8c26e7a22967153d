package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;

/** A function that offers only values. Its derivatives are differences, taken within the variables' bounds. */
public final class DifferencedFunction implements UncertainFunction {
    /** The cube root and the fourth root of the rounding unit balance rounding against truncation. */
    private static final double SLOPE_STEP = 6e-6;

    private static final double CURVATURE_STEP = 1.2e-4;

    /** A second difference within this many roundings of its terms is noise. */
    private static final double NOISE = 8 * Math.ulp(1.0);

    private final ToDoubleBiFunction<double[], double[]> function;
    private final int[] support;
    private final Variable[] bounds;

    /** Wraps code that reads the variables of a support, given in ascending order. */
    public DifferencedFunction(
            ToDoubleBiFunction<double[], double[]> function, int[] support, List<Variable> variables) {
        this.function = function;
        this.support = support;
        this.bounds = Arrays.stream(support).mapToObj(variables::get).toArray(Variable[]::new);
    }

    @Override
    public int[] support() {
        return support;
    }

    @Override
    public double value(double[] x, double[] y) {
        return function.applyAsDouble(x, y);
    }

    @Override
    public double gradient(double[] x, double[] y, double[] gradient) {
        double[] probe = x.clone();
        double value = value(x, y);
        for (int k = 0; k < support.length; k++) {
            // The slope at x of the parabola through three points, which lie to one side if a bound is near.
            double step = step(k, x, SLOPE_STEP);
            double at = x[support[k]];
            double near = at + step <= bounds[k].upper() ? step : -step;
            double far = at - near >= bounds[k].lower() && at - near <= bounds[k].upper() ? -near : 2 * near;
            double a = (at + near) - at;
            double b = (at + far) - at;
            gradient[k] = a == 0 || b == 0 || a == b
                    ? 0
                    : ((shifted(probe, y, k, a) - value) * b / a - (shifted(probe, y, k, b) - value) * a / b) / (b - a);
        }
        return value;
    }

    @Override
    public ConvexForm inScenario(double[] y, double[] anchor) {
        return new InScenario(y.clone());
    }

    @Override
    public Profile atDecision(double[] x) {
        double[] decision = x.clone();
        return y -> value(decision, y);
    }

    /** Scales with the variable, and with its range if that is small; four steps always fit within the bounds. */
    private double step(int k, double[] x, double relative) {
        double width = bounds[k].upper() - bounds[k].lower();
        return Math.min(relative * Math.max(Math.abs(x[support[k]]), Math.min(1, width)), width / 4);
    }

    private double shifted(double[] probe, double[] y, int k, double shift) {
        double original = probe[support[k]];
        probe[support[k]] = Math.max(bounds[k].lower(), Math.min(original + shift, bounds[k].upper()));
        double value = value(probe, y);
        probe[support[k]] = original;
        return value;
    }

    private final class InScenario implements Smooth {
        private final double[] y;

        InScenario(double[] y) {
            this.y = y;
        }

        @Override
        public int[] support() {
            return support;
        }

        @Override
        public boolean isAffine() {
            return false;
        }

        @Override
        public double value(double[] x) {
            return function.applyAsDouble(x, y);
        }

        @Override
        public double gradient(double[] x, double[] gradient) {
            return DifferencedFunction.this.gradient(x, y, gradient);
        }

        @Override
        public void addHessian(double[] x, double weight, double[] triangle, int offset) {
            double[] center = x.clone();
            double[] steps = new double[support.length];
            for (int k = 0; k < support.length; k++) {
                // Two steps from the bounds, at which a function such as log(x) may be infinite.
                steps[k] = step(k, x, CURVATURE_STEP);
                center[support[k]] = Math.max(
                        bounds[k].lower() + 2 * steps[k], Math.min(x[support[k]], bounds[k].upper() - 2 * steps[k]));
            }
            for (int i = 0; i < support.length; i++) {
                int row = offset + support[i] * (support[i] + 1) / 2;
                for (int j = 0; j <= i; j++) {
                    if (steps[i] > 0 && steps[j] > 0) {
                        double scale = i == j ? 0.5 : 1;
                        double curvature = secondDifference(center, i, scale * steps[i], j, scale * steps[j]);
                        triangle[row + support[j]] += weight * (i == j ? Math.max(curvature, 0) : curvature);
                    }
                }
            }
        }

        private double secondDifference(double[] center, int i, double first, int j, double second) {
            double original = center[support[i]];
            double difference = 0;
            double size = 0;
            for (int side = -1; side <= 1; side += 2) {
                center[support[i]] = original + side * first;
                double above = shifted(center, y, j, second);
                double below = shifted(center, y, j, -second);
                difference += side * (above - below);
                size += Math.abs(above) + Math.abs(below);
            }
            center[support[i]] = original;
            return Math.abs(difference) > NOISE * size ? difference / (4 * first * second) : 0;
        }
    }
}
