package org.cutsurf.api.problem;

import java.util.Arrays;

/** The Hessian of a function that offers only {@link Smooth#addHessian}: every pair of its support is an entry. */
final class DenseHessian implements Hessian {
    private final Smooth function;
    private final int[] support;
    private final int[] rows;
    private final int[] columns;
    private final double[] triangle;

    DenseHessian(Smooth function) {
        this.function = function;
        support = function.isAffine() ? new int[0] : function.support();
        rows = new int[place(support.length, 0)];
        columns = new int[rows.length];
        for (int row = 0; row < support.length; row++) {
            for (int column = 0; column <= row; column++) {
                rows[place(row, column)] = row;
                columns[place(row, column)] = column;
            }
        }
        triangle = new double[support.length == 0 ? 0 : place(support[support.length - 1] + 1, 0)];
    }

    static int place(int row, int column) {
        return Math.toIntExact(row * (row + 1L) / 2 + column);
    }

    @Override
    public int[] rows() {
        return rows;
    }

    @Override
    public int[] columns() {
        return columns;
    }

    @Override
    public void evaluate(double[] x, double[] values) {
        Arrays.fill(triangle, 0);
        function.addHessian(x, 1, triangle, 0);
        for (int k = 0; k < rows.length; k++) {
            values[k] = triangle[place(support[rows[k]], support[columns[k]])];
        }
    }
}
