package org.cutsurf.formats.model;

import java.util.Arrays;

/** The linear terms of a row, as a sparse vector that grows. */
final class Terms {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_VALUES = {};

    private int[] columns = NO_COLUMNS;
    private double[] values = NO_VALUES;
    private int size;

    void add(int column, double value) {
        if (size == columns.length) {
            resize(size + size / 2 + 4);
        }
        columns[size] = column;
        values[size++] = value;
    }

    boolean endsWith(int column) {
        return size > 0 && columns[size - 1] == column;
    }

    /** Gives the columns their numbers in x, sorts them, adds up those that repeat, and drops zeros. */
    void renumber(int[] numbers) {
        boolean ascending = true;
        for (int k = 0; k < size; k++) {
            columns[k] = numbers[columns[k]];
            ascending &= k == 0 || columns[k - 1] <= columns[k];
        }
        if (!ascending) {
            sort();
        }
        int kept = 0;
        int next = 0;
        while (next < size) {
            int column = columns[next];
            double sum = 0;
            while (next < size && columns[next] == column) {
                sum += values[next++];
            }
            columns[kept] = column;
            values[kept] = sum;
            kept += sum == 0 ? 0 : 1;
        }
        size = kept;
        resize(kept);
    }

    /** Returns the variables used, once they have been {@linkplain #renumber renumbered}. */
    int[] support() {
        return columns;
    }

    /** Returns one coefficient for each entry of the {@link #support}. */
    double[] coefficients() {
        return values;
    }

    private void sort() {
        long[] order = new long[size];
        Arrays.setAll(order, k -> (long) columns[k] << Integer.SIZE | k);
        Arrays.sort(order);
        double[] unsorted = values.clone();
        for (int k = 0; k < size; k++) {
            columns[k] = (int) (order[k] >> Integer.SIZE);
            values[k] = unsorted[(int) order[k]];
        }
    }

    private void resize(int length) {
        if (length != columns.length) {
            columns = Arrays.copyOf(columns, length);
            values = Arrays.copyOf(values, length);
        }
    }
}
