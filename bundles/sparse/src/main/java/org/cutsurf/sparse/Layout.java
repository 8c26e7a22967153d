package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * Where each number of a factor is stored.
 *
 * <p>Columns are numbered in the order of elimination, and the border's follow the interior's. Each is stored from its
 * diagonal down: the interior's in one array, and the border's in another, which is the remainder. The columns of a
 * supernode share one rising list of rows, each starting one place later in it.
 */
final class Layout {

    final int size;
    final int interior;
    final int stored;
    final int interiorSupernodes;

    /** The unknown of each column. */
    final int[] unknown;

    /** The first column of each supernode, the border's included, and at the end the size. */
    final int[] first;

    final int[] supernodeOf;

    /** The place of each column's diagonal among the values. */
    final int[] valueStart;

    /** The place of each column's diagonal in {@link #rows}. */
    final int[] rowStart;

    /** The number of values in each column, with the diagonal. */
    final int[] height;

    final int[] rows;

    /** The interior's part of {@link #rows}, as unknowns, so that a solve needs no permuted copy of its vector. */
    final int[] rowUnknowns;

    final RemainderPattern remainder;

    private final boolean[] aboveLongColumn;

    Layout(Graph graph, EliminationTree tree, Supernodes supernodes) {
        if (supernodes.stored > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    "a factor of " + supernodes.stored + " numbers does not fit in an array");
        }
        size = graph.size();
        interior = tree.interior;
        stored = (int) supernodes.stored;
        interiorSupernodes = supernodes.count;
        unknown = tree.unknown;
        supernodeOf = new int[size];
        valueStart = new int[size];
        rowStart = new int[size];
        height = new int[size];

        int[] interiorRows = new int[placeInterior(tree, supernodes)];
        listRows(graph, tree, supernodes, interiorRows);
        rowUnknowns = new int[interiorRows.length];
        for (int k = 0; k < interiorRows.length; k++) {
            rowUnknowns[k] = unknown[interiorRows[k]];
        }
        remainder = RemainderPattern.of(graph, interior, cliquesOnBorder(tree, interiorRows));
        first = placeBorder(supernodes, interiorRows.length);
        rows = withBorderRows(interiorRows);
        aboveLongColumn = new boolean[interiorSupernodes];
        for (int s = 0; s < interiorSupernodes; s++) {
            aboveLongColumn[s] |= tree.below[first[s]] > Supernodes.SHORT_COLUMN;
            if (aboveLongColumn[s] && parent(s) >= 0) {
                aboveLongColumn[parent(s)] = true;
            }
        }
    }

    /** Returns the total length of the lists of rows. */
    private int placeInterior(EliminationTree tree, Supernodes supernodes) {
        int values = 0;
        int listed = 0;
        for (int s = 0; s < supernodes.count; s++) {
            int from = supernodes.first[s];
            int to = supernodes.first[s + 1];
            for (int j = from; j < to; j++) {
                supernodeOf[j] = s;
                height[j] = to - j + tree.below[to - 1];
                valueStart[j] = values;
                rowStart[j] = listed + j - from;
                values += height[j];
            }
            listed += height[from];
        }
        return listed;
    }

    /** Adds each row to the supernodes on the paths from its entries to its diagonal, which leaves the lists sorted. */
    private void listRows(Graph graph, EliminationTree tree, Supernodes supernodes, int[] lists) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        int[] end = new int[supernodes.count];
        for (int s = 0; s < supernodes.count; s++) {
            end[s] = rowStart[supernodes.first[s]];
        }
        for (int row = 0; row < size; row++) {
            if (row < interior) {
                lists[end[supernodeOf[row]]++] = row;
            }
            int limit = Math.min(row, interior);
            for (int k = start[unknown[row]], last = start[unknown[row] + 1]; k < last; k++) {
                int j = tree.column[neighbours[k]];
                while (j < limit && lists[end[supernodeOf[j]] - 1] != row) {
                    int s = supernodeOf[j];
                    lists[end[s]++] = row;
                    j = tree.parent[supernodes.first[s + 1] - 1];
                }
            }
        }
    }

    /** A root is the last column of its supernode, so it has no padding; and it has the border rows of its subtree. */
    private int[][] cliquesOnBorder(EliminationTree tree, int[] lists) {
        int[][] cliques = new int[size == interior ? 0 : interiorSupernodes][];
        int count = 0;
        for (int j = 0; j < interior; j++) {
            if (tree.parent[j] == interior && height[j] > 2) {
                cliques[count++] = Arrays.copyOfRange(lists, rowStart[j] + 1, rowStart[j] + height[j]);
            }
        }
        return Arrays.copyOf(cliques, count);
    }

    /** Returns the first columns of all supernodes. */
    private int[] placeBorder(Supernodes supernodes, int interiorRows) {
        int[] firsts = Arrays.copyOf(supernodes.first, supernodes.count + size - interior + 1);
        int count = supernodes.count;
        int listed = interiorRows;
        for (int j = interior; j < size; j++) {
            valueStart[j] = remainder.start()[j - interior];
            height[j] = remainder.start()[j - interior + 1] - valueStart[j];
            if (j > interior
                    && j - firsts[count - 1] < Supernodes.MAX_WIDTH
                    && remainder.continuesPrevious(j - interior)) {
                rowStart[j] = rowStart[j - 1] + 1;
            } else {
                firsts[count++] = j;
                rowStart[j] = listed;
                listed += height[j];
            }
            supernodeOf[j] = count - 1;
        }
        firsts[count] = size;
        return Arrays.copyOf(firsts, count + 1);
    }

    private int[] withBorderRows(int[] interiorRows) {
        if (size == interior) {
            return interiorRows;
        }
        int[] all = Arrays.copyOf(interiorRows, rowStart[size - 1] + 1);
        for (int s = interiorSupernodes; s < supernodes(); s++) {
            int j = first[s];
            for (int k = 0; k < height[j]; k++) {
                all[rowStart[j] + k] = interior + remainder.rows()[valueStart[j] + k];
            }
        }
        return all;
    }

    int supernodes() {
        return first.length - 1;
    }

    int width(int supernode) {
        return first[supernode + 1] - first[supernode];
    }

    /** Returns the parent of an interior supernode, or -1 if it has none in the interior. */
    int parent(int supernode) {
        int last = first[supernode + 1] - 1;
        return height[last] > 1 && rows[rowStart[last] + 1] < interior ? supernodeOf[rows[rowStart[last] + 1]] : -1;
    }

    /** Tells whether an interior supernode is a short column with none but short columns in its subtree. */
    boolean isShort(int supernode) {
        return !aboveLongColumn[supernode];
    }

    /** Returns the place among the values of an entry on or under the diagonal. */
    int place(int row, int column) {
        int from = rowStart[column];
        int last = from + height[column] - 1;
        // Rows rise by at least one, which narrows the search, and ends it at once in a dense column.
        int low = Math.max(from, last - (rows[last] - row));
        int found =
                rows[low] == row ? low : Arrays.binarySearch(rows, low, Math.min(last, from + row - column) + 1, row);
        return valueStart[column] + found - from;
    }
}
