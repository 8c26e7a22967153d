package org.cutsurf.modeling.function;

import java.util.Optional;
import java.util.function.Supplier;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.jspecify.annotations.Nullable;

/** An affine function with rounded coefficients. What a proof needs of it is worked out once, at first use. */
final class Affine implements Smooth {
    private final int[] support;
    private final double[] coefficients;
    private final double constant;
    private final Supplier<Exact> source;
    private @Nullable Exact known;

    /**
     * The function that the coefficients were rounded from.
     *
     * @param origin has one entry for each variable of the support
     * @param plane encloses the function there
     * @param sizes those of the terms that make up each coefficient
     */
    record Exact(double[] origin, Tangent plane, double[] sizes) {}

    Affine(int[] support, double[] coefficients, double constant, Supplier<Exact> source) {
        this.support = support;
        this.coefficients = coefficients;
        this.constant = constant;
        this.source = source;
    }

    double[] coefficients() {
        return coefficients;
    }

    double constant() {
        return constant;
    }

    @Override
    public int[] support() {
        return support;
    }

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
        System.arraycopy(exact().sizes, 0, into, 0, support.length);
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        Exact exact = exact();
        Interval value = exact.plane.value();
        for (int k = 0; k < support.length; k++) {
            Interval slope = exact.plane.gradient()[k];
            value = value.plus(
                    exact.origin[k] == 0
                            ? slope.times(x[support[k]])
                            : slope.times(Interval.of(x[support[k]]).minus(Interval.of(exact.origin[k]))));
        }
        return Optional.of(new Tangent(value, exact.plane.gradient().clone()));
    }

    private Exact exact() {
        if (known == null) {
            known = source.get();
        }
        return known;
    }
}
