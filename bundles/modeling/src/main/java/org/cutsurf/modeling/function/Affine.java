package org.cutsurf.modeling.function;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutsurf.api.problem.Smooth;

/**
 * An affine function with rounded coefficients.
 *
 * @param exact encloses the function that the coefficients were rounded from
 * @param sizes gives the size of the terms that make up each coefficient
 */
record Affine(
        int[] support,
        double[] coefficients,
        double constant,
        Function<double[], Optional<Tangent>> exact,
        Supplier<double[]> sizes)
        implements Smooth {
    @Override
    public boolean isAffine() {
        return true;
    }

    @Override
    public double value(double[] x) {
        double value = constant;
        for (int k = 0; k < support.length; k++) {
            value += coefficients[k] * x[support[k]];
        }
        return value;
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
        System.arraycopy(coefficients, 0, gradient, 0, support.length);
        return value(x);
    }

    @Override
    public void addHessian(double[] x, double weight, double[] triangle, int offset) {}

    @Override
    public void slopeSizes(double[] x, double[] into) {
        System.arraycopy(sizes.get(), 0, into, 0, support.length);
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        return exact.apply(x);
    }
}
