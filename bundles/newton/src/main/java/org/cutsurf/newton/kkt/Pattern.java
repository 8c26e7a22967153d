package org.cutsurf.newton.kkt;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.Arrays;
import org.cutsurf.newton.program.Program;

/**
 * Where a block's matrix has entries. They come in runs: the Jacobian's constant entries, the cost's constant second
 * derivatives, each curved row's gradient, each curved term's Hessian, the cones' extra columns, and for the common
 * block what the agents leave on the border. Blocks that are alike have equal patterns, and share one ordering.
 */
public final class Pattern {
    public final int[] rows;
    public final int[] columns;

    /** Where each run after the first starts. */
    public final int costHessian;

    public final int gradients;
    public final int hessians;
    public final int cones;
    public final int received;

    final int size;
    final int interior;
    private int count;

    Pattern(Program program, int[] receivedRows, int[] receivedColumns) {
        size = program.size();
        interior = program.interior();
        rows = new int[Math.toIntExact(entriesOf(program) + receivedRows.length)];
        columns = new int[rows.length];
        costHessian = append(program.jacobian().rows(), program.jacobian().columns());
        gradients = append(program.costHessian().rows(), program.costHessian().columns());
        for (Program.Curved term : program.curved()) {
            for (int column : term.columns()) {
                append(term.row(), column);
            }
        }
        hessians = count;
        for (Program.Curved term : program.curved()) {
            int[] first = term.hessian().rows();
            int[] second = term.hessian().columns();
            for (int k = 0; k < first.length; k++) {
                append(term.columns()[first[k]], term.columns()[second[k]]);
            }
        }
        cones = count;
        for (Program.Cone cone : program.cones()) {
            for (int k = 0; k < cone.size(); k++) {
                append(cone.first() + k, cone.first() + cone.size());
                append(cone.first() + k, cone.first() + cone.size() + 1);
            }
        }
        received = count;
        append(receivedRows, receivedColumns);
    }

    private static long entriesOf(Program program) {
        long entries = (long) program.jacobian().count() + program.costHessian().count();
        for (Program.Curved term : program.curved()) {
            int[] unknowns = term.columns();
            for (int column : unknowns) {
                entries += term.row() != NONE && column != NONE ? 1 : 0;
            }
            int[] first = term.hessian().rows();
            int[] second = term.hessian().columns();
            for (int k = 0; k < first.length; k++) {
                entries += unknowns[first[k]] != NONE && unknowns[second[k]] != NONE ? 1 : 0;
            }
        }
        for (Program.Cone cone : program.cones()) {
            entries += 2L * cone.size();
        }
        return entries;
    }

    private int append(int[] moreRows, int[] moreColumns) {
        System.arraycopy(moreRows, 0, rows, count, moreRows.length);
        System.arraycopy(moreColumns, 0, columns, count, moreRows.length);
        count += moreRows.length;
        return count;
    }

    private void append(int row, int column) {
        if (row != NONE && column != NONE) {
            rows[count] = row;
            columns[count++] = column;
        }
    }

    /** Adds to a product the entries of a run times a vector, as a symmetric matrix. */
    public void multiply(double[] values, int from, int to, double[] vector, double[] product) {
        int k = from;
        while (k < to) {
            // Entries mostly come row by row, and a row's sum is much quicker in a register.
            int row = rows[k];
            double entry = vector[row];
            double sum = 0;
            for (; k < to && rows[k] == row; k++) {
                int column = columns[k];
                sum += values[k] * vector[column];
                product[column] += column == row ? 0 : values[k] * entry;
            }
            product[row] += sum;
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Pattern pattern
                && size == pattern.size
                && interior == pattern.interior
                && costHessian == pattern.costHessian
                && gradients == pattern.gradients
                && hessians == pattern.hessians
                && cones == pattern.cones
                && received == pattern.received
                && Arrays.equals(rows, pattern.rows)
                && Arrays.equals(columns, pattern.columns);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * size + Arrays.hashCode(rows)) + Arrays.hashCode(columns);
    }
}
