package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The interior's columns, cut into runs that are stored with one list of rows. A run is a path in the elimination tree,
 * and its columns are padded with a few zeros if that makes it longer.
 */
final class Supernodes {

    /** A column with at most this many entries under its diagonal is faster alone, with its targets listed. */
    static final int SHORT_COLUMN = 8;

    /** Wider runs are split, so that a block of a panel's rows stays in the processor's cache. */
    static final int MAX_WIDTH = 64;

    private static final double MAX_PADDING = 0.1;

    final int count;

    /** The first column of each supernode, and at the end the size of the interior. */
    final int[] first;

    /** The numbers stored for the interior's columns: pivots, entries and padding. */
    final long stored;

    Supernodes(EliminationTree tree) {
        int[] firsts = new int[tree.interior + 1];
        int found = 0;
        long total = 0;
        for (int j = 0; j < tree.interior; ) {
            int width = widthFrom(tree, j);
            firsts[found++] = j;
            j += width;
            total += trapezoid(width, tree.below[j - 1]);
        }
        firsts[found] = tree.interior;
        count = found;
        first = Arrays.copyOf(firsts, found + 1);
        stored = total;
    }

    private static int widthFrom(EliminationTree tree, int first) {
        if (tree.below[first] <= SHORT_COLUMN) {
            return 1;
        }
        long entries = tree.below[first] + 1L;
        int width = 1;
        for (int j = first + 1; j < tree.interior && width < MAX_WIDTH && tree.parent[j - 1] == j; j++) {
            entries += tree.below[j] + 1L;
            if ((double) entries < (1 - MAX_PADDING) * (double) trapezoid(width + 1, tree.below[j])) {
                break;
            }
            width++;
        }
        return width;
    }

    private static long trapezoid(long width, long below) {
        return width * (width + 1) / 2 + width * below;
    }
}
