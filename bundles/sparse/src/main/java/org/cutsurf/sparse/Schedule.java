package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The steps of a numeric factorisation, worked out once for a pattern.
 *
 * <p>The short columns come first, and each subtracts its outer product from later columns, at places that are listed
 * here. Every other supernode is a source of <em>updates</em>, one for each later supernode that it has rows in, and
 * the target fetches them when its turn comes.
 */
final class Schedule {

    /** A target with fewer numbers than this does not repay a copy into a dense panel. */
    private static final int LEAST_PANEL = 256;

    /** An update that touches this share of its target is cheaper in vector loops over all of it, zeros included. */
    private static final double DENSE_SHARE = 0.3;

    final Layout layout;
    final Tasks tasks;
    final Substitution substitution;

    /** The place of each triplet among the interior's values, or the complement of its place in the remainder. */
    final int[] tripletPlaces;

    final int[] shortColumns;

    /** For each short column in turn, the places of the lower triangle of its outer product, column by column. */
    final int[] shortPlaces;

    /** The sparse updates of supernode t start at entry 2t, and its dense ones at entry 2t + 1. */
    final int[] updateStart;

    /** The supernode that an update comes from. */
    final int[] source;

    /** The number of the source's rows that lie above the target. */
    final int[] skipped;

    /** The number of the source's rows that are columns of the target. */
    final int[] shared;

    Schedule(Layout layout, int[] columnOf, int[] rows, int[] columns) {
        this.layout = layout;
        tripletPlaces = new int[rows.length];
        for (int k = 0; k < rows.length; k++) {
            int row = Math.max(columnOf[rows[k]], columnOf[columns[k]]);
            int column = Math.min(columnOf[rows[k]], columnOf[columns[k]]);
            int place = layout.place(row, column);
            tripletPlaces[k] = column < layout.interior ? place : ~place;
        }
        shortColumns = shortColumns(layout);
        shortPlaces = shortPlaces(layout, shortColumns);
        substitution = new Substitution(layout, shortColumns);
        tasks = new Tasks(layout);

        updateStart = new int[2 * layout.supernodes() + 1];
        listUpdates(false);
        for (int list = 1; list < updateStart.length; list++) {
            updateStart[list] += updateStart[list - 1];
        }
        source = new int[updateStart[updateStart.length - 1]];
        skipped = new int[source.length];
        shared = new int[source.length];
        listUpdates(true);
    }

    private static int[] shortColumns(Layout layout) {
        int[] columns = new int[layout.interiorSupernodes];
        int count = 0;
        for (int s = 0; s < layout.interiorSupernodes; s++) {
            if (layout.isShort(s)) {
                columns[count++] = layout.first[s];
            }
        }
        return Arrays.copyOf(columns, count);
    }

    private static int[] shortPlaces(Layout layout, int[] columns) {
        int count = 0;
        for (int column : columns) {
            count += layout.height[column] * (layout.height[column] - 1) / 2;
        }
        int[] places = new int[count];
        int next = 0;
        for (int column : columns) {
            int to = layout.rowStart[column] + layout.height[column];
            for (int j = layout.rowStart[column] + 1; j < to; j++) {
                for (int i = j; i < to; i++) {
                    places[next++] = layout.place(layout.rows[i], layout.rows[j]);
                }
            }
        }
        return places;
    }

    /** One pass of a counting sort by target: the first counts, and the second fills each list from its end. */
    private void listUpdates(boolean fill) {
        for (int s = layout.interiorSupernodes - 1; s >= 0; s--) {
            if (layout.isShort(s)) {
                continue;
            }
            int rows = layout.rowStart[layout.first[s]];
            int height = layout.height[layout.first[s]];
            for (int from = layout.width(s); from < height; ) {
                int target = layout.supernodeOf[layout.rows[rows + from]];
                int to = from + 1;
                while (to < height && layout.rows[rows + to] < layout.first[target + 1]) {
                    to++;
                }
                int list = 2 * target + (isDense(s, target, to - from, height - from) ? 1 : 0);
                if (fill) {
                    int update = --updateStart[list];
                    source[update] = s;
                    skipped[update] = from;
                    shared[update] = to - from;
                } else {
                    updateStart[list]++;
                }
                from = to;
            }
        }
    }

    private boolean isDense(int from, int target, int columns, int rows) {
        // The panel skips a target column that four source columns in a row leave alone.
        int touched = layout.width(from) >= 8 ? Math.min(columns + 4, layout.width(target)) : layout.width(target);
        return repaysPanel(target)
                && (double) columns * rows >= DENSE_SHARE * touched * layout.height[layout.first[target]];
    }

    boolean repaysPanel(int supernode) {
        int width = layout.width(supernode);
        return width >= 4 && (long) width * layout.height[layout.first[supernode]] >= LEAST_PANEL;
    }
}
