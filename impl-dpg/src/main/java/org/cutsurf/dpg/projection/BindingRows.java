package org.cutsurf.dpg.projection;

import java.util.Arrays;

/** Rows with independent normals, and the QR factorisation of those normals. */
final class BindingRows {
    /** A normal with less than this share of its squared length outside the others' span depends on them. */
    private static final double DEPENDENT = 1e-26;

    /** Below this share, cancellation has spoilt a Gram-Schmidt pass enough to need a second. */
    private static final double CANCELLED = 1e-2;

    private final Row[] rows;
    private final double[][] basis;
    private final double[][] columns;
    private int count;
    private double outside;

    BindingRows(int dimension) {
        rows = new Row[dimension];
        // The entries after the last binding row hold the normal that was last split.
        basis = new double[dimension + 1][dimension];
        columns = new double[dimension + 1][dimension + 1];
    }

    int count() {
        return count;
    }

    Row row(int index) {
        return rows[index];
    }

    void clear() {
        count = 0;
    }

    /**
     * Splits a row's normal into its part within the binding normals' span and the {@link #remainder}.
     *
     * @return the squared length of the remainder; 0 if the row depends on the binding ones
     */
    double split(Row row, Metric metric) {
        double[] normal = basis[count];
        double[] column = columns[count];
        Arrays.fill(normal, 0);
        for (int k = 0; k < row.support.length; k++) {
            normal[row.support[k]] = row.slope[k];
        }
        metric.transformSlope(normal);
        double whole = dot(normal, normal);
        Arrays.fill(column, 0, count, 0);
        outside = count == 0 ? whole : orthogonalise(normal, column);
        if (outside < CANCELLED * whole) {
            outside = orthogonalise(normal, column);
        }
        return count < rows.length && outside > DEPENDENT * whole ? outside : 0;
    }

    private double orthogonalise(double[] normal, double[] column) {
        for (int k = 0; k < count; k++) {
            double share = dot(basis[k], normal);
            column[k] += share;
            addTo(normal, -share, basis[k]);
        }
        return dot(normal, normal);
    }

    /** Returns the part of the last split normal that is orthogonal to the binding ones. */
    double[] remainder() {
        return basis[count];
    }

    /** Writes the rest of the last split normal as weights of the binding normals. */
    void weights(double[] weights) {
        System.arraycopy(columns[count], 0, weights, 0, count);
        backSubstitute(weights);
    }

    /** Adds the row that was last split, which must be independent. */
    void add(Row row) {
        double length = Math.sqrt(outside);
        double inverse = 1 / length;
        double[] normal = basis[count];
        for (int k = 0; k < normal.length; k++) {
            normal[k] *= inverse;
        }
        columns[count][count] = length;
        rows[count++] = row;
    }

    /** Drops a row, and restores the triangle by Givens rotations. */
    void drop(int index) {
        rows[index].multiplier = 0;
        double[] freed = columns[index];
        count--;
        System.arraycopy(rows, index + 1, rows, index, count - index);
        System.arraycopy(columns, index + 1, columns, index, count - index);
        columns[count] = freed;
        for (int k = index; k < count; k++) {
            double length = Math.sqrt(columns[k][k] * columns[k][k] + columns[k][k + 1] * columns[k][k + 1]);
            double cos = columns[k][k] / length;
            double sin = columns[k][k + 1] / length;
            for (int j = k; j < count; j++) {
                double first = columns[j][k];
                columns[j][k] = cos * first + sin * columns[j][k + 1];
                columns[j][k + 1] = cos * columns[j][k + 1] - sin * first;
            }
            for (int j = 0; j < rows.length; j++) {
                double first = basis[k][j];
                basis[k][j] = cos * first + sin * basis[k + 1][j];
                basis[k + 1][j] = cos * basis[k + 1][j] - sin * first;
            }
        }
    }

    /** Moves a point to the nearest one at which all binding rows are zero, and writes their multipliers. */
    void settle(double[] point, double[] multipliers) {
        for (int k = 0; k < count; k++) {
            double sum = -rows[k].value;
            for (int j = 0; j < k; j++) {
                sum -= columns[k][j] * multipliers[j];
            }
            multipliers[k] = sum / columns[k][k];
        }
        for (int k = 0; k < count; k++) {
            multipliers[k] = dot(basis[k], point) - multipliers[k];
            addTo(point, -multipliers[k], basis[k]);
        }
        backSubstitute(multipliers);
    }

    private void backSubstitute(double[] vector) {
        for (int k = count - 1; k >= 0; k--) {
            vector[k] /= columns[k][k];
            for (int j = 0; j < k; j++) {
                vector[j] -= columns[k][j] * vector[k];
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    static void addTo(double[] vector, double weight, double[] other) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] += weight * other[k];
        }
    }
}
