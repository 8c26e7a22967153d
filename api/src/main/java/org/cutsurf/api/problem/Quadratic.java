package org.cutsurf.api.problem;

import java.util.Arrays;
import java.util.Optional;

/**
 * A certain function of degree at most 2, held as its nonzeros: a constant, a coefficient for each variable of the
 * support, and weighted products of two of them. Linear rows are the case without products.
 *
 * <p>It is immutable, and may be used from several threads. It does not check that it is convex.
 *
 * @param support the variables used, in ascending order
 * @param coefficients one for each entry of the support
 * @param constant the value at zero
 * @param rows each product's first factor, as a position in the support; at least its column
 * @param columns each product's second factor, as a position in the support
 * @param weights each product's coefficient, so that {@code 3*x^2} has the weight 3
 */
public record Quadratic(
        int[] support, double[] coefficients, double constant, int[] rows, int[] columns, double[] weights)
        implements Smooth, UncertainFunction {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_NUMBERS = {};

    /** Returns the affine function with the given coefficients. */
    public static Quadratic affine(int[] support, double[] coefficients, double constant) {
        return new Quadratic(support, coefficients, constant, NO_INDICES, NO_INDICES, NO_NUMBERS);
    }

    @Override
    public boolean isAffine() {
        return weights.length == 0;
    }

    @Override
    public double value(double[] x) {
        double value = constant;
        for (int k = 0; k < support.length; k++) {
            value += coefficients[k] * x[support[k]];
        }
        for (int k = 0; k < weights.length; k++) {
            value += weights[k] * x[support[rows[k]]] * x[support[columns[k]]];
        }
        return value;
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
        System.arraycopy(coefficients, 0, gradient, 0, support.length);
        for (int k = 0; k < weights.length; k++) {
            gradient[rows[k]] += weights[k] * x[support[columns[k]]];
            gradient[columns[k]] += weights[k] * x[support[rows[k]]];
        }
        return value(x);
    }

    @Override
    public void slopeSizes(double[] x, double[] sizes) {
        for (int k = 0; k < support.length; k++) {
            sizes[k] = Math.abs(coefficients[k]);
        }
        for (int k = 0; k < weights.length; k++) {
            sizes[rows[k]] += Math.abs(weights[k] * x[support[columns[k]]]);
            sizes[columns[k]] += Math.abs(weights[k] * x[support[rows[k]]]);
        }
    }

    @Override
    public void addHessian(double[] x, double weight, double[] triangle, int offset) {
        for (int k = 0; k < weights.length; k++) {
            triangle[offset + DenseHessian.place(support[rows[k]], support[columns[k]])] += weight * curvature(k);
        }
    }

    @Override
    public Hessian hessian() {
        return new Curvature(this);
    }

    private double curvature(int product) {
        return rows[product] == columns[product] ? 2 * weights[product] : weights[product];
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        return Optional.of(new Tangent(enclose(x), encloseGradient(x)));
    }

    /** Encloses the value at x, to within a few units in its last place unless its terms cancel beyond 1e-16. */
    public Interval enclose(double[] x) {
        CompensatedSum sum = new CompensatedSum();
        sum.add(constant, 1);
        for (int k = 0; k < support.length; k++) {
            sum.add(coefficients[k], x[support[k]]);
        }
        for (int k = 0; k < weights.length; k++) {
            sum.add(weights[k], x[support[rows[k]]], x[support[columns[k]]]);
        }
        return sum.enclosure();
    }

    private Interval[] encloseGradient(double[] x) {
        Interval[] gradient = new Interval[support.length];
        if (isAffine()) {
            Arrays.setAll(gradient, k -> Interval.of(coefficients[k]));
            return gradient;
        }
        CompensatedSum[] sums = new CompensatedSum[support.length];
        for (int k = 0; k < sums.length; k++) {
            sums[k] = new CompensatedSum();
            sums[k].add(coefficients[k], 1);
        }
        for (int k = 0; k < weights.length; k++) {
            sums[rows[k]].add(weights[k], x[support[columns[k]]]);
            sums[columns[k]].add(weights[k], x[support[rows[k]]]);
        }
        Arrays.setAll(gradient, k -> sums[k].enclosure());
        return gradient;
    }

    @Override
    public double value(double[] x, double[] y) {
        return value(x);
    }

    @Override
    public double gradient(double[] x, double[] y, double[] gradient) {
        return gradient(x, gradient);
    }

    @Override
    public double termSize(double[] x, double[] y) {
        double size = Math.abs(constant);
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(coefficients[k] * x[support[k]]);
        }
        for (int k = 0; k < weights.length; k++) {
            size += Math.abs(weights[k] * x[support[rows[k]]] * x[support[columns[k]]]);
        }
        return size;
    }

    @Override
    public ConvexForm inScenario(double[] y, double[] anchor) {
        return this;
    }

    @Override
    public Profile atDecision(double[] x) {
        return new Constant(value(x), enclose(x));
    }

    /** The slope has a limit where the curvature along the direction vanishes, as far as its terms can tell. */
    @Override
    public Optional<Profile> steepestSlope(double[] x, double[] direction) {
        Quadratic products = new Quadratic(support, new double[support.length], 0, rows, columns, weights);
        double[] turn = new double[support.length];
        double[] turnSizes = new double[support.length];
        products.gradient(direction, turn);
        products.slopeSizes(direction, turnSizes);
        Interval[] gradient = encloseGradient(x);
        Interval slope = Interval.ZERO;
        for (int k = 0; k < support.length; k++) {
            if (!(Math.abs(turn[k]) <= Problem.TOLERANCE * turnSizes[k])) {
                return Optional.empty();
            }
            slope = slope.plus(gradient[k].times(direction[support[k]]));
        }
        return Optional.of(new Constant(slope.midpoint(), slope));
    }

    private record Curvature(Quadratic function) implements Hessian {
        @Override
        public int[] rows() {
            return function.rows;
        }

        @Override
        public int[] columns() {
            return function.columns;
        }

        @Override
        public void evaluate(double[] x, double[] values) {
            for (int k = 0; k < function.weights.length; k++) {
                values[k] = function.curvature(k);
            }
        }

        @Override
        public boolean isConstant() {
            return true;
        }
    }

    private record Constant(double value, Interval enclosure) implements Profile {
        @Override
        public double value(double[] y) {
            return value;
        }

        @Override
        public Interval enclose(double[] lower, double[] upper) {
            return enclosure;
        }
    }
}
