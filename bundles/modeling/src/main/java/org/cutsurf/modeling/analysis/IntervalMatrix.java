package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Interval;

/** A symmetric matrix whose entries are enclosed, with the tests of its curvature. */
final class IntervalMatrix {
    /** Beyond this order a factorisation takes seconds. */
    static final int LARGEST_ORDER = 2_500;

    /**
     * For each row: by how much, relative to the diagonal, rounding in the data and the test may lower an eigenvalue.
     */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** Curvature must be at least this negative, relative to its terms, to be more than rounding. */
    private static final double SIGNIFICANT = 1e-12;

    private final int order;
    private final double[][] lower;
    private final double[][] upper;

    /** For each diagonal entry, the least size of the terms that were added up in it. */
    private final double[] sizes;

    IntervalMatrix(int order) {
        this.order = order;
        this.lower = new double[order][];
        this.upper = new double[order][];
        Arrays.setAll(lower, row -> new double[row + 1]);
        Arrays.setAll(upper, row -> new double[row + 1]);
        this.sizes = new double[order];
    }

    /** Adds a term to an entry of the lower triangle, with the size that it has before anything in it cancels. */
    void add(int row, int column, Interval term, double size) {
        lower[row][column] = -Interval.sumUp(-lower[row][column], -term.lower());
        upper[row][column] = Interval.sumUp(upper[row][column], term.upper());
        sizes[row] += row == column ? size : 0;
    }

    /** Tells whether every matrix within the enclosures is positive semidefinite, up to rounding. */
    boolean isSemidefinite() {
        double[] scales = new double[order];
        double[][] matrix = new double[order][];
        for (int i = 0; i < order; i++) {
            scales[i] = Math.sqrt(Math.max(sizes[i], Math.abs(lower[i][i])));
            if (!Double.isFinite(scales[i])) {
                return false;
            }
            matrix[i] = new double[i + 1];
            matrix[i][i] = scales[i] == 0 ? 1 : lower[i][i] / scales[i] / scales[i] + ROUNDING * (order + 1);
            for (int j = 0; j < i; j++) {
                if (lower[i][j] != 0 || upper[i][j] != 0) {
                    // Taking the radius off both diagonals covers every value of the entry.
                    double scale = 2 * scales[i] * scales[j];
                    double radius = (upper[i][j] - lower[i][j]) / scale;
                    matrix[i][j] = (upper[i][j] + lower[i][j]) / scale;
                    matrix[i][i] -= radius;
                    matrix[j][j] -= radius;
                }
            }
        }
        return factorize(matrix) == order;
    }

    /** Returns a direction in which every matrix within the enclosures curves downwards by more than rounding. */
    Optional<double[]> downwardDirection() {
        // A direction in one or two variables is the easiest for the user to check.
        for (int i = 0; i < order; i++) {
            for (int j = i; j >= 0; j--) {
                double side = j == i ? 0 : -Math.signum(upper[i][j]);
                if (upper[i][i] + side * side * upper[j][j] + 2 * side * upper[i][j]
                        < -SIGNIFICANT * (sizes[i] + sizes[j])) {
                    double[] direction = new double[order];
                    direction[j] = side;
                    direction[i] = 1;
                    return curvesDown(direction) ? Optional.of(direction) : directionOfFailedPivot();
                }
            }
        }
        return directionOfFailedPivot();
    }

    private Optional<double[]> directionOfFailedPivot() {
        double[] scales = new double[order];
        double[][] matrix = new double[order][];
        for (int i = 0; i < order; i++) {
            scales[i] = sizes[i] > 0 ? Math.sqrt(sizes[i]) : 1;
            matrix[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = (lower[i][j] + upper[i][j]) / (2 * scales[i] * scales[j]);
            }
            matrix[i][i] += 2 * SIGNIFICANT;
        }
        int failed = factorize(matrix);
        if (failed == order) {
            return Optional.empty();
        }
        // The pivot that failed is the curvature along the direction that solves the rows before it.
        double[] direction = new double[order];
        direction[failed] = 1;
        for (int j = failed - 1; j >= 0; j--) {
            for (int i = j + 1; i <= failed; i++) {
                direction[j] -= matrix[i][j] * direction[i] / matrix[j][j];
            }
        }
        Arrays.setAll(direction, k -> direction[k] / scales[k]);
        return curvesDown(direction) ? Optional.of(direction) : Optional.empty();
    }

    private boolean curvesDown(double[] direction) {
        Interval curvature = Interval.ZERO;
        double size = 0;
        for (int i = 0; i < order; i++) {
            size += sizes[i] * direction[i] * direction[i];
            for (int j = 0; j <= i && direction[i] != 0; j++) {
                Interval entry = new Interval(lower[i][j], upper[i][j]).times(i == j ? 1 : 2);
                curvature = curvature.plus(entry.times(direction[i]).times(direction[j]));
            }
        }
        return Double.isFinite(size) && curvature.upper() < -SIGNIFICANT * size;
    }

    /** Overwrites a matrix with its Cholesky factor, and returns how many pivots were positive before one was not. */
    private static int factorize(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                double[] other = matrix[j];
                double rest = row[j];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * other[k];
                }
                if (j == i && !(rest > 0)) {
                    return i;
                }
                row[j] = j == i ? Math.sqrt(rest) : rest / other[j];
            }
        }
        return matrix.length;
    }
}
