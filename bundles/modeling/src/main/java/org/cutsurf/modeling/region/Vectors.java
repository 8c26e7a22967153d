package org.cutsurf.modeling.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertaintySet;

/** Small operations on dense vectors. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static double greatest(double[] vector) {
        double greatest = 0;
        for (double entry : vector) {
            greatest = Math.max(greatest, Math.abs(entry));
        }
        return greatest;
    }

    /** Returns a plus a multiple of b. */
    static double[] plus(double[] a, double weight, double[] b) {
        double[] sum = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            sum[k] = a[k] + weight * b[k];
        }
        return sum;
    }

    static double[] midpoints(Interval[] box) {
        return Arrays.stream(box).mapToDouble(Interval::midpoint).toArray();
    }

    static Interval[] exactly(double[] point) {
        return Arrays.stream(point).mapToObj(Interval::of).toArray(Interval[]::new);
    }

    static Interval[] ranges(UncertaintySet.Box box) {
        Interval[] ranges = new Interval[box.dimension()];
        Arrays.setAll(ranges, k -> new Interval(box.lower()[k], box.upper()[k]));
        return ranges;
    }

    static UncertaintySet.Box box(Interval[] ranges) {
        return new UncertaintySet.Box(
                Arrays.stream(ranges).mapToDouble(range -> range.lower() + 0.0).toArray(),
                Arrays.stream(ranges).mapToDouble(range -> range.upper() + 0.0).toArray());
    }

    /** Returns the affine function with a coefficient for each coordinate. */
    static Quadratic row(double[] coefficients, double constant) {
        int[] support = IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] != 0)
                .toArray();
        return Quadratic.affine(
                support,
                Arrays.stream(support).mapToDouble(k -> coefficients[k]).toArray(),
                constant);
    }

    /** Returns an affine function's coefficient for each coordinate. */
    static double[] dense(Quadratic row, int dimension) {
        double[] coefficients = new double[dimension];
        for (int k = 0; k < row.support().length; k++) {
            coefficients[row.support()[k]] = row.coefficients()[k];
        }
        return coefficients;
    }
}
