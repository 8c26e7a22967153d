package org.cutsurf.modeling.region;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Quadratic;

/** An affine function under construction. */
final class AffineSum {
    private final SortedMap<Integer, Double> slopes = new TreeMap<>();
    private double constant;

    /** Returns a multiple of an affine function. */
    static Quadratic scaled(double weight, Quadratic row) {
        return new AffineSum().plus(weight, row).row();
    }

    AffineSum plus(double number) {
        constant += number;
        return this;
    }

    AffineSum plus(double slope, int coordinate) {
        slopes.merge(coordinate, slope, Double::sum);
        return this;
    }

    AffineSum plus(double weight, Quadratic row) {
        for (int k = 0; k < row.support().length; k++) {
            plus(weight * row.coefficients()[k], row.support()[k]);
        }
        return plus(weight * row.constant());
    }

    Quadratic row() {
        slopes.values().removeIf(slope -> slope == 0);
        int[] support = new int[slopes.size()];
        double[] coefficients = new double[support.length];
        boolean finite = Double.isFinite(constant);
        int next = 0;
        for (Map.Entry<Integer, Double> slope : slopes.entrySet()) {
            finite &= Double.isFinite(slope.getValue());
            support[next] = slope.getKey();
            coefficients[next++] = slope.getValue();
        }
        if (!finite) {
            throw new BadInputException("a set's constraints must have finite coefficients");
        }
        return Quadratic.affine(support, coefficients, constant + 0.0);
    }
}
