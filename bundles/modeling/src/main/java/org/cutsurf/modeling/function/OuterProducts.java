package org.cutsurf.modeling.function;

import java.util.Arrays;
import org.cutsurf.api.BadInputException;

/**
 * Adds up weighted outer products of sparse vectors, as the entries of a lower triangle. It goes row by row, so its
 * memory is that of the vectors and the entries, however often the products overlap.
 */
final class OuterProducts {
    /** What an entry takes here and in the solver, at the least. */
    private static final int BYTES_PER_ENTRY = 64;

    final int[] rows;
    final int[] columns;

    private final int order;
    private final int[] firsts;
    private final int[] indices;

    /** The parts of row i are those from {@code rowStarts[i]}: a product, and an element of its left vector. */
    private final int[] rowStarts;

    private final int[] productOf;
    private final int[] elementOf;
    private final int[] rights;

    /**
     * Finds the pattern of the sum.
     *
     * @param firsts where each vector's elements start
     * @param indices of each element, ascending within a vector
     * @param lefts each product's first vector
     * @param rights each product's second vector
     */
    OuterProducts(int order, int[] firsts, int[] indices, int[] lefts, int[] rights) {
        this.order = order;
        this.firsts = firsts;
        this.indices = indices;
        this.rights = rights;
        rowStarts = new int[order + 1];
        for (int left : lefts) {
            for (int element = firsts[left]; element < firsts[left + 1]; element++) {
                rowStarts[indices[element] + 1]++;
            }
        }
        for (int row = 0; row < order; row++) {
            rowStarts[row + 1] += rowStarts[row];
        }
        productOf = new int[rowStarts[order]];
        elementOf = new int[rowStarts[order]];
        int[] next = rowStarts.clone();
        for (int product = 0; product < lefts.length; product++) {
            for (int element = firsts[lefts[product]]; element < firsts[lefts[product] + 1]; element++) {
                productOf[next[indices[element]]] = product;
                elementOf[next[indices[element]]++] = element;
            }
        }
        int[] ends = new int[order];
        columns = pattern(ends);
        rows = new int[columns.length];
        for (int row = 0, start = 0; row < order; start = ends[row++]) {
            Arrays.sort(columns, start, ends[row]);
            Arrays.fill(rows, start, ends[row], row);
        }
    }

    /** Returns the columns of one row after another, and writes where each row ends. */
    private int[] pattern(int[] ends) {
        long most = Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY, Integer.MAX_VALUE / 4);
        IntList found = new IntList();
        int[] lastRow = new int[order];
        Arrays.fill(lastRow, -1);
        for (int row = 0; row < order; row++) {
            for (int part = rowStarts[row]; part < rowStarts[row + 1]; part++) {
                int right = rights[productOf[part]];
                for (int at = firsts[right]; at < firsts[right + 1] && indices[at] <= row; at++) {
                    if (lastRow[indices[at]] != row) {
                        lastRow[indices[at]] = row;
                        found.add(indices[at]);
                    }
                }
            }
            ends[row] = found.size();
            if (found.size() > most) {
                throw new BadInputException("a function of " + order + " variables has more than " + most
                        + " second derivatives, which do not fit in memory; give each long sum inside it a variable"
                        + " of its own with ==");
            }
        }
        return found.toArray();
    }

    /** Returns the length of the space that {@link #sum} needs. */
    int space() {
        return indices.length + rights.length + order;
    }

    /** Writes the entries, from a space that starts with the vectors' elements and then the products' weights. */
    void sum(double[] space, double[] values) {
        int line = indices.length + rights.length;
        Arrays.fill(space, line, line + order, 0);
        int entry = 0;
        for (int row = 0; row < order; row++) {
            for (int part = rowStarts[row]; part < rowStarts[row + 1]; part++) {
                double weight = space[indices.length + productOf[part]];
                double scaled = weight * space[elementOf[part]];
                int right = rights[productOf[part]];
                for (int at = firsts[right]; weight != 0 && at < firsts[right + 1] && indices[at] <= row; at++) {
                    space[line + indices[at]] += scaled * space[at];
                }
            }
            for (; entry < rows.length && rows[entry] == row; entry++) {
                values[entry] = space[line + columns[entry]];
                space[line + columns[entry]] = 0;
            }
        }
    }
}
