package org.cutsurf.sparse;

/**
 * The triangular solves for one pattern.
 *
 * <p>The entries of all short columns make one loop, since a loop for each would cost more to enter than to run. The
 * columns of any other supernode are taken four at a time, to read each shared row's entry once.
 */
final class Substitution {
    private final Layout layout;
    private final int[] shortColumns;

    /** For each entry under the diagonal of a short column: its place, and the unknowns of its row and its column. */
    private final int[] places;

    private final int[] rows;
    private final int[] columns;

    private final int[] longSupernodes;

    Substitution(Layout layout, int[] shortColumns) {
        this.layout = layout;
        this.shortColumns = shortColumns;
        int count = 0;
        for (int column : shortColumns) {
            count += layout.height[column] - 1;
        }
        places = new int[count];
        rows = new int[count];
        columns = new int[count];
        int next = 0;
        for (int column : shortColumns) {
            for (int i = 1; i < layout.height[column]; i++, next++) {
                places[next] = layout.valueStart[column] + i;
                rows[next] = layout.rowUnknowns[layout.rowStart[column] + i];
                columns[next] = layout.unknown[column];
            }
        }
        longSupernodes = new int[layout.interiorSupernodes - shortColumns.length];
        for (int s = 0, listed = 0; listed < longSupernodes.length; s++) {
            if (!layout.isShort(s)) {
                longSupernodes[listed++] = s;
            }
        }
    }

    /** Solves with L and then with D. */
    void forward(double[] lower, double[] v) {
        for (int k = 0; k < places.length; k++) {
            v[rows[k]] -= lower[places[k]] * v[columns[k]];
        }
        for (int column : shortColumns) {
            v[layout.unknown[column]] /= lower[layout.valueStart[column]];
        }
        for (int s : longSupernodes) {
            int j = layout.first[s];
            for (; j + 3 < layout.first[s + 1]; j += 4) {
                forwardFour(lower, v, j);
            }
            for (; j < layout.first[s + 1]; j++) {
                forwardOne(lower, v, j, layout.height[j]);
            }
        }
    }

    /** Returns the unknown's value before its division by the pivot. */
    private double forwardOne(double[] lower, double[] v, int column, int height) {
        int[] unknowns = layout.rowUnknowns;
        int top = layout.rowStart[column];
        int values = layout.valueStart[column];
        double x = v[unknowns[top]];
        v[unknowns[top]] = x / lower[values];
        for (int i = 1; i < height; i++) {
            v[unknowns[top + i]] -= lower[values + i] * x;
        }
        return x;
    }

    private void forwardFour(double[] lower, double[] v, int column) {
        double x0 = forwardOne(lower, v, column, 4);
        double x1 = forwardOne(lower, v, column + 1, 3);
        double x2 = forwardOne(lower, v, column + 2, 2);
        double x3 = forwardOne(lower, v, column + 3, 1);
        int[] unknowns = layout.rowUnknowns;
        int top = layout.rowStart[column];
        int a0 = layout.valueStart[column];
        int a1 = layout.valueStart[column + 1] - 1;
        int a2 = layout.valueStart[column + 2] - 2;
        int a3 = layout.valueStart[column + 3] - 3;
        for (int i = 4, height = layout.height[column]; i < height; i++) {
            v[unknowns[top + i]] -=
                    (lower[a0 + i] * x0 + lower[a1 + i] * x1) + (lower[a2 + i] * x2 + lower[a3 + i] * x3);
        }
    }

    /** Solves with the transpose of L. */
    void backward(double[] lower, double[] v) {
        for (int k = longSupernodes.length - 1; k >= 0; k--) {
            int first = layout.first[longSupernodes[k]];
            int j = layout.first[longSupernodes[k] + 1] - 1;
            for (; j - 3 >= first; j -= 4) {
                backwardFour(lower, v, j - 3);
            }
            for (; j >= first; j--) {
                backwardOne(lower, v, j, layout.height[j], 0);
            }
        }
        for (int k = places.length - 1; k >= 0; k--) {
            v[columns[k]] -= lower[places[k]] * v[rows[k]];
        }
    }

    private void backwardOne(double[] lower, double[] v, int column, int height, double rest) {
        int[] unknowns = layout.rowUnknowns;
        int top = layout.rowStart[column];
        int values = layout.valueStart[column];
        double sum = rest;
        for (int i = 1; i < height; i++) {
            sum += lower[values + i] * v[unknowns[top + i]];
        }
        v[unknowns[top]] -= sum;
    }

    private void backwardFour(double[] lower, double[] v, int column) {
        int[] unknowns = layout.rowUnknowns;
        int top = layout.rowStart[column];
        int a0 = layout.valueStart[column];
        int a1 = layout.valueStart[column + 1] - 1;
        int a2 = layout.valueStart[column + 2] - 2;
        int a3 = layout.valueStart[column + 3] - 3;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = 4, height = layout.height[column]; i < height; i++) {
            double x = v[unknowns[top + i]];
            sum0 += lower[a0 + i] * x;
            sum1 += lower[a1 + i] * x;
            sum2 += lower[a2 + i] * x;
            sum3 += lower[a3 + i] * x;
        }
        backwardOne(lower, v, column + 3, 1, sum3);
        backwardOne(lower, v, column + 2, 2, sum2);
        backwardOne(lower, v, column + 1, 3, sum1);
        backwardOne(lower, v, column, 4, sum0);
    }
}
