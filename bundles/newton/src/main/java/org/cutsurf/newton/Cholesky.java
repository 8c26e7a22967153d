package org.cutsurf.newton;

import java.util.Arrays;

/**
 * Factorises a symmetric matrix with a unit diagonal as U'U.
 *
 * <p>A general library would refuse the matrices of an interior-point method's last steps, which are singular to working
 * precision. This one damps the directions that rounding has wiped out, and allocates nothing.
 */
final class Cholesky {
    /** A pivot below this is rounding error. */
    private static final double LEAST_PIVOT = 1e-15;

    /** What such a pivot becomes: large enough that the rounding error beside it cannot grow. */
    private static final double DAMPED_PIVOT = 1e-12;

    /** The upper triangle: the matrix before {@link #factorize}, and U after. */
    final double[][] rows;

    private final int size;

    Cholesky(int size) {
        this.size = size;
        this.rows = new double[size][size];
    }

    /** Scales the matrix to a unit diagonal, and writes the factor applied to each row and column. */
    void equilibrate(double[] scale) {
        for (int i = 0; i < size; i++) {
            scale[i] = rows[i][i] > 0 ? 1 / Math.sqrt(rows[i][i]) : 0;
        }
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            for (int j = i + 1; j < size; j++) {
                row[j] *= scale[i] * scale[j];
            }
            row[i] = 1;
        }
    }

    void factorize() {
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            int k = 0;
            for (; k + 4 <= i; k += 4) {
                subtractFour(row, i, rows[k], rows[k + 1], rows[k + 2], rows[k + 3]);
            }
            for (; k < i; k++) {
                subtract(row, i, rows[k], rows[k][i]);
            }
            double pivot = Math.sqrt(row[i] > LEAST_PIVOT ? row[i] : Math.max(DAMPED_PIVOT, -row[i]));
            double inverse = 1 / pivot;
            for (int j = i + 1; j < size; j++) {
                row[j] *= inverse;
            }
            row[i] = pivot;
        }
    }

    /** Four rows at a time quarter the traffic to memory, in a loop that the compiler vectorises. */
    private void subtractFour(double[] row, int from, double[] a, double[] b, double[] c, double[] d) {
        double fa = a[from];
        double fb = b[from];
        double fc = c[from];
        double fd = d[from];
        for (int j = from; j < size; j++) {
            row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
        }
    }

    private void subtract(double[] row, int from, double[] other, double factor) {
        for (int j = from; j < size; j++) {
            row[j] -= factor * other[j];
        }
    }

    /** Makes this the factor of a zero matrix. */
    void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /**
     * Adds v v' to the factorised matrix by Givens rotations, which keep small terms beside huge ones. Overwrites v.
     */
    void addOuter(double[] vector) {
        for (int i = 0; i < size; i++) {
            if (vector[i] == 0) {
                continue;
            }
            double[] row = rows[i];
            double pivot = Math.sqrt(row[i] * row[i] + vector[i] * vector[i]);
            double cos = row[i] / pivot;
            double sin = vector[i] / pivot;
            for (int j = i; j < size; j++) {
                double known = row[j];
                row[j] = cos * known + sin * vector[j];
                vector[j] = cos * vector[j] - sin * known;
            }
        }
    }

    /** Replaces a vector b by the solution z of U'z = b. */
    void forward(double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[i] /= rows[i][i];
            subtract(vector, i + 1, rows[i], vector[i]);
        }
    }

    /** Replaces a vector b by the solution z of Uz = b. */
    void backward(double[] vector) {
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            double sum = vector[i];
            for (int j = i + 1; j < size; j++) {
                sum -= row[j] * vector[j];
            }
            vector[i] = sum / row[i];
        }
    }
}
