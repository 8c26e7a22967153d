package org.cutsurf.sparse;

/** Triangular solves. They take the columns of a supernode four at a time, to read each shared row's entry once. */
final class Substitution {

    private Substitution() {}

    /** Solves with L and then with D. */
    static void forward(Layout layout, double[] lower, double[] v) {
        for (int j = 0; j < layout.interior; ) {
            if (j + 3 < layout.interior && layout.supernodeOf[j + 3] == layout.supernodeOf[j]) {
                forwardFour(layout, lower, v, j);
                j += 4;
            } else {
                forwardOne(layout, lower, v, j, layout.height[j]);
                j++;
            }
        }
    }

    /** Returns the unknown's value before its division by the pivot. */
    private static double forwardOne(Layout layout, double[] lower, double[] v, int column, int height) {
        int[] unknowns = layout.rowUnknowns;
        int rows = layout.rowStart[column];
        int values = layout.valueStart[column];
        double x = v[unknowns[rows]];
        v[unknowns[rows]] = x / lower[values];
        for (int i = 1; i < height; i++) {
            v[unknowns[rows + i]] -= lower[values + i] * x;
        }
        return x;
    }

    private static void forwardFour(Layout layout, double[] lower, double[] v, int column) {
        double x0 = forwardOne(layout, lower, v, column, 4);
        double x1 = forwardOne(layout, lower, v, column + 1, 3);
        double x2 = forwardOne(layout, lower, v, column + 2, 2);
        double x3 = forwardOne(layout, lower, v, column + 3, 1);
        int[] unknowns = layout.rowUnknowns;
        int rows = layout.rowStart[column];
        int a0 = layout.valueStart[column];
        int a1 = layout.valueStart[column + 1] - 1;
        int a2 = layout.valueStart[column + 2] - 2;
        int a3 = layout.valueStart[column + 3] - 3;
        for (int i = 4, height = layout.height[column]; i < height; i++) {
            v[unknowns[rows + i]] -=
                    (lower[a0 + i] * x0 + lower[a1 + i] * x1) + (lower[a2 + i] * x2 + lower[a3 + i] * x3);
        }
    }

    /** Solves with the transpose of L. */
    static void backward(Layout layout, double[] lower, double[] v) {
        for (int j = layout.interior - 1; j >= 0; ) {
            if (j >= 3 && layout.supernodeOf[j - 3] == layout.supernodeOf[j]) {
                backwardFour(layout, lower, v, j - 3);
                j -= 4;
            } else {
                backwardOne(layout, lower, v, j, layout.height[j], 0);
                j--;
            }
        }
    }

    private static void backwardOne(Layout layout, double[] lower, double[] v, int column, int height, double rest) {
        int[] unknowns = layout.rowUnknowns;
        int rows = layout.rowStart[column];
        int values = layout.valueStart[column];
        double sum = rest;
        for (int i = 1; i < height; i++) {
            sum += lower[values + i] * v[unknowns[rows + i]];
        }
        v[unknowns[rows]] -= sum;
    }

    private static void backwardFour(Layout layout, double[] lower, double[] v, int column) {
        int[] unknowns = layout.rowUnknowns;
        int rows = layout.rowStart[column];
        int a0 = layout.valueStart[column];
        int a1 = layout.valueStart[column + 1] - 1;
        int a2 = layout.valueStart[column + 2] - 2;
        int a3 = layout.valueStart[column + 3] - 3;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = 4, height = layout.height[column]; i < height; i++) {
            double x = v[unknowns[rows + i]];
            sum0 += lower[a0 + i] * x;
            sum1 += lower[a1 + i] * x;
            sum2 += lower[a2 + i] * x;
            sum3 += lower[a3 + i] * x;
        }
        backwardOne(layout, lower, v, column + 3, 1, sum3);
        backwardOne(layout, lower, v, column + 2, 2, sum2);
        backwardOne(layout, lower, v, column + 1, 3, sum1);
        backwardOne(layout, lower, v, column, 4, sum0);
    }
}
