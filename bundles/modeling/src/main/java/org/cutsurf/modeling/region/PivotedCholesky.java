package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Problem;

/**
 * A factor L with as many columns as a semidefinite matrix has rank, so that the matrix is L L'. Pivots are chosen on
 * the matrix scaled to a unit diagonal, so the rank does not depend on units.
 *
 * @param rows the rows of L, in the matrix's order; those of the pivots form a lower triangle
 * @param pivots for each column, the row at which it starts
 */
record PivotedCholesky(double[][] rows, int[] pivots) {
    /** For each row: the share of the diagonal that rounding leaves of a singular matrix. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /**
     * Factors a symmetric matrix, if it is semidefinite to within {@link Problem#TOLERANCE} of its diagonal.
     */
    static Optional<PivotedCholesky> of(double[][] matrix) {
        int order = matrix.length;
        double[] scales = new double[order];
        Arrays.setAll(scales, k -> Math.sqrt(matrix[k][k]));
        double[][] rest = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                rest[i][j] = matrix[i][j] == 0 ? 0 : matrix[i][j] / scales[i] / scales[j];
            }
        }
        List<double[]> columns = new ArrayList<>();
        int[] pivots = new int[order];
        for (int pivot = nextPivot(rest); pivot >= 0; pivot = nextPivot(rest)) {
            pivots[columns.size()] = pivot;
            columns.add(eliminate(rest, pivot));
        }
        if (!Arrays.stream(rest).allMatch(row -> Vectors.greatest(row) <= Problem.TOLERANCE)) {
            return Optional.empty();
        }
        double[][] rows = new double[order][columns.size()];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < columns.size(); j++) {
                rows[i][j] = scales[i] * columns.get(j)[i];
            }
        }
        return Optional.of(new PivotedCholesky(rows, Arrays.copyOf(pivots, columns.size())));
    }

    int rank() {
        return pivots.length;
    }

    /** Returns the u for which L u agrees with a vector in the rows of the pivots. */
    double[] solve(double[] vector) {
        double[] u = new double[rank()];
        for (int j = 0; j < u.length; j++) {
            double[] row = rows[pivots[j]];
            double rest = vector[pivots[j]];
            for (int k = 0; k < j; k++) {
                rest -= row[k] * u[k];
            }
            u[j] = rest / row[j];
        }
        return u;
    }

    /** Returns the v with L' v = u, if the rank is full. */
    double[] solveTransposed(double[] u) {
        double[] rest = u.clone();
        double[] v = new double[rows.length];
        for (int j = rank() - 1; j >= 0; j--) {
            double[] row = rows[pivots[j]];
            v[pivots[j]] = rest[j] / row[j];
            for (int k = 0; k < j; k++) {
                rest[k] -= row[k] * v[pivots[j]];
            }
        }
        return v;
    }

    /** Returns the greatest diagonal entry's row; -1 if what is left is rounding, or visibly not semidefinite. */
    private static int nextPivot(double[][] rest) {
        int pivot = -1;
        double size = ROUNDING * rest.length;
        for (int k = 0; k < rest.length; k++) {
            if (rest[k][k] > size) {
                pivot = k;
                size = rest[k][k];
            }
        }
        return pivot >= 0 && Vectors.greatest(rest[pivot]) <= 2 * size ? pivot : -1;
    }

    private static double[] eliminate(double[][] rest, int pivot) {
        double root = Math.sqrt(rest[pivot][pivot]);
        double[] column = Arrays.stream(rest[pivot]).map(entry -> entry / root).toArray();
        for (int i = 0; i < rest.length; i++) {
            double[] row = rest[i];
            double factor = column[i];
            for (int j = 0; factor != 0 && j < row.length; j++) {
                row[j] -= factor * column[j];
            }
            row[pivot] = 0;
        }
        Arrays.fill(rest[pivot], 0);
        return column;
    }
}
