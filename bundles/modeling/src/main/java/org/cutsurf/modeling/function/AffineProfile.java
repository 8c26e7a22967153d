package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.jspecify.annotations.Nullable;

/** A plane over the scenarios: rounded for searching, and enclosed once a proof asks for it. */
final class AffineProfile implements Profile {
    /** An expansion lists every exponent of every term, and no branching succeeds in more coordinates. */
    private static final int MOST_EXPANDED = 64;

    private final double[] plane;
    private final int dimension;
    private final Supplier<Interval[]> encloser;
    private Interval @Nullable [] enclosed;

    /** Takes a slope for each coordinate followed by the constant, and a way to enclose the same numbers. */
    AffineProfile(double[] plane, Supplier<Interval[]> encloser) {
        this.plane = plane;
        this.dimension = plane.length - 1;
        this.encloser = encloser;
    }

    @Override
    public double value(double[] y) {
        double value = plane[dimension];
        for (int k = 0; k < dimension; k++) {
            value += plane[k] * y[k];
        }
        return value;
    }

    @Override
    public boolean hasDerivatives() {
        return true;
    }

    @Override
    public double gradient(double[] y, double[] gradient) {
        System.arraycopy(plane, 0, gradient, 0, dimension);
        return value(y);
    }

    @Override
    public double derivatives(double[] y, int coordinate, double[] derivatives) {
        derivatives[0] = plane[coordinate];
        derivatives[1] = 0;
        return value(y);
    }

    @Override
    public Interval enclose(double[] lower, double[] upper) {
        Interval[] exact = exact();
        Interval value = exact[dimension];
        for (int k = 0; k < dimension; k++) {
            value = value.plus(exact[k].times(new Interval(lower[k], upper[k])));
        }
        return value;
    }

    @Override
    public Interval[] encloseGradient(double[] lower, double[] upper) {
        return Arrays.copyOf(exact(), dimension);
    }

    @Override
    public Interval encloseCurvature(double[] lower, double[] upper, int coordinate) {
        return Interval.ZERO;
    }

    @Override
    public boolean isAffineIn(int[] coordinates) {
        return true;
    }

    @Override
    public boolean isConcaveIn(int[] coordinates, double[] lower, double[] upper) {
        return true;
    }

    @Override
    public boolean isConvexIn(int[] coordinates, double[] lower, double[] upper) {
        return true;
    }

    @Override
    public Optional<Expansion> expand(double[] lower, double[] upper) {
        int[] wide =
                IntStream.range(0, dimension).filter(k -> lower[k] < upper[k]).toArray();
        if (wide.length > MOST_EXPANDED) {
            return Optional.empty();
        }
        double[] middle = lower.clone();
        double[] center = new double[wide.length];
        double[] radius = new double[wide.length];
        int[][] exponents = new int[wide.length + 1][wide.length];
        Interval[] exact = new Interval[wide.length + 1];
        for (int j = 0; j < wide.length; j++) {
            Interval range = new Interval(lower[wide[j]], upper[wide[j]]);
            center[j] = range.midpoint();
            radius[j] = range.radius();
            middle[wide[j]] = center[j];
            exponents[j + 1][j] = 1;
            exact[j + 1] = exact()[wide[j]].times(radius[j]);
        }
        exact[0] = enclose(middle, middle);
        double[] coefficients =
                Arrays.stream(exact).mapToDouble(Interval::midpoint).toArray();
        double remainder = Arrays.stream(exact).mapToDouble(Interval::radius).reduce(0, Interval::sumUp);
        return Double.isFinite(remainder)
                ? Optional.of(new Expansion(wide, center, radius, exponents, coefficients, remainder))
                : Optional.empty();
    }

    private Interval[] exact() {
        if (enclosed == null) {
            enclosed = encloser.get();
        }
        return enclosed;
    }
}
