package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertaintySet;

/** The linear equalities of a set, eliminated so that each gives one coordinate from those that stay free. */
final class Equalities {
    /** An entry that elimination leaves below this share of its terms is zero. */
    private static final double CANCELLED = UncertaintySet.Polytope.FLAT_TOLERANCE;

    private final int dimension;
    private final List<Quadratic> independent = new ArrayList<>();

    /** Coefficients and then the constant, with 1 at the row's pivot and 0 at the pivots of the rows before it. */
    private final List<double[]> echelon = new ArrayList<>();

    private final List<Integer> pivots = new ArrayList<>();

    Equalities(int dimension) {
        this.dimension = dimension;
    }

    /** Returns those of the added functions that the ones before them did not imply. */
    List<Quadratic> rows() {
        return independent;
    }

    /** Requires an affine function to be zero, and tells whether it can be. */
    boolean add(Quadratic residual) {
        double[] row = reduced(residual);
        int pivot = 0;
        for (int k = 0; k < dimension; k++) {
            pivot = Math.abs(row[k]) > Math.abs(row[pivot]) ? k : pivot;
        }
        double entry = row[pivot];
        if (entry == 0) {
            return row[dimension] == 0;
        }
        independent.add(residual);
        echelon.add(Arrays.stream(row).map(other -> other / entry).toArray());
        pivots.add(pivot);
        return true;
    }

    /** Returns the value of an affine function, if the equalities fix it. */
    OptionalDouble fixedValue(Quadratic function) {
        double[] row = reduced(function);
        return Arrays.stream(row, 0, dimension).allMatch(entry -> entry == 0)
                ? OptionalDouble.of(row[dimension])
                : OptionalDouble.empty();
    }

    /** Moves a point onto the equalities, by its pivots' coordinates. */
    void restore(double[] point) {
        for (int j = pivots.size() - 1; j >= 0; j--) {
            point[pivots.get(j)] = 0;
            point[pivots.get(j)] = 0 - (Vectors.dot(point, echelon.get(j)) + echelon.get(j)[dimension]);
        }
    }

    private double[] reduced(Quadratic function) {
        double[] row = Vectors.dense(function, dimension + 1);
        row[dimension] = function.constant();
        double[] sizes = Arrays.stream(row).map(Math::abs).toArray();
        for (int j = 0; j < pivots.size(); j++) {
            double factor = row[pivots.get(j)];
            double[] earlier = echelon.get(j);
            for (int k = 0; factor != 0 && k <= dimension; k++) {
                row[k] -= factor * earlier[k];
                sizes[k] += Math.abs(factor * earlier[k]);
                row[k] = Math.abs(row[k]) > CANCELLED * sizes[k] ? row[k] : 0;
            }
        }
        return row;
    }
}
