package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The supernodes that are not short columns, in groups for threads to take in turn. Small subtrees come first, since
 * they need nothing from each other. Each supernode above them is a task of its own, and can fetch most of its updates
 * while the one before it is still being factored.
 */
final class Tasks {

    /** A second thread takes tens of microseconds to wake, so it repays only a millisecond of work. */
    private static final double LEAST_SHARED_WORK = 2e6;

    /** Tasks that have fewer multiplications than this on average spend their time on each other's caches. */
    private static final double LEAST_TASK_WORK = 3e4;

    /** A subtree is small if it has at most this share of the work. */
    private static final double SMALL_SHARE = 1.0 / 64;

    final int count;
    final int[] supernodes;

    /** Where each task starts in {@link #supernodes}. */
    final int[] start;

    /** The task of each supernode. */
    final int[] taskOf;

    final boolean repayThreads;

    Tasks(Layout layout) {
        int all = layout.supernodes();
        double[] subtreeWork = new double[all];
        double total = 0;
        for (int s = 0; s < layout.interiorSupernodes; s++) {
            if (!layout.isShort(s)) {
                double height = layout.height[layout.first[s]] - 0.5 * layout.width(s);
                double work = 0.5 * layout.width(s) * height * height;
                total += work;
                subtreeWork[s] += work;
                if (layout.parent(s) >= 0) {
                    subtreeWork[layout.parent(s)] += subtreeWork[s];
                }
            }
        }
        double small = SMALL_SHARE * total;
        supernodes = new int[all];
        taskOf = new int[all];
        int[] starts = new int[all + 1];
        int tasks = 0;
        int listed = 0;
        double gathered = 0;
        for (int s = 0; s < layout.interiorSupernodes; s++) {
            if (!layout.isShort(s) && subtreeWork[s] <= small) {
                supernodes[listed++] = s;
                taskOf[s] = tasks;
                if (layout.parent(s) < 0 || subtreeWork[layout.parent(s)] > small) {
                    gathered += subtreeWork[s];
                    if (gathered > small) {
                        starts[++tasks] = listed;
                        gathered = 0;
                    }
                }
            }
        }
        if (listed > starts[tasks]) {
            starts[++tasks] = listed;
        }
        for (int s = 0; s < all; s++) {
            if (s >= layout.interiorSupernodes || subtreeWork[s] > small) {
                supernodes[listed++] = s;
                taskOf[s] = tasks;
                starts[++tasks] = listed;
            }
        }
        count = tasks;
        start = Arrays.copyOf(starts, tasks + 1);
        repayThreads = total >= Math.max(LEAST_SHARED_WORK, LEAST_TASK_WORK * tasks);
    }
}
