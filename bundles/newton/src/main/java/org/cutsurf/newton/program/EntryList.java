package org.cutsurf.newton.program;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A growing list of matrix entries. */
final class EntryList {
    int[] rows = new int[8];
    int[] columns = new int[8];
    double[] values = new double[8];
    int count;

    void add(int row, int column, double value) {
        if (count == rows.length) {
            int longer = count + count / 2;
            rows = Arrays.copyOf(rows, longer);
            columns = Arrays.copyOf(columns, longer);
            values = Arrays.copyOf(values, longer);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    /** Returns the entries that are not zero, with their unknowns renumbered. */
    Program.Entries renumbered(IntUnaryOperator number) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            kept += values[k] == 0 ? 0 : 1;
        }
        Program.Entries entries = new Program.Entries(new int[kept], new int[kept], new double[kept]);
        int next = 0;
        for (int k = 0; k < count; k++) {
            if (values[k] != 0) {
                entries.rows()[next] = number.applyAsInt(rows[k]);
                entries.columns()[next] = number.applyAsInt(columns[k]);
                entries.values()[next++] = values[k];
            }
        }
        return entries;
    }
}
