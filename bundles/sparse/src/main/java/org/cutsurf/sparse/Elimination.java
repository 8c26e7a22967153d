package org.cutsurf.sparse;

import java.lang.ref.SoftReference;
import java.util.function.BooleanSupplier;

/** The left-looking supernodal factorisation, with the scratch space of one thread. */
final class Elimination {

    static final BooleanSupplier NEVER = () -> false;

    /** About a millisecond of multiplications in the sparse loops, and less in the dense ones. */
    private static final long WORK_BETWEEN_POLLS = 1_000_000;

    /** Soft, so that a long-lived thread pins neither the space nor this bundle's classes. */
    private static final ThreadLocal<SoftReference<Elimination>> OF_THREAD = new ThreadLocal<>();

    private final Pivots pivots = new Pivots();
    private final Panel panel = new Panel();

    /** The place of each row in the current target's list. */
    private int[] placeOfRow = {};

    /** The place in the target's list of each row of the current update. */
    private int[] places = {};

    private long work;

    static Elimination ofThisThread() {
        SoftReference<Elimination> reference = OF_THREAD.get();
        Elimination elimination = reference == null ? null : reference.get();
        if (elimination == null) {
            elimination = new Elimination();
            OF_THREAD.set(new SoftReference<>(elimination));
        }
        return elimination;
    }

    /** Turns the assembled matrix into its factor. Returns the number of bad pivots, or -1 if it was stopped. */
    int run(Schedule schedule, double[] lower, double[] remainder, double[] leastPivots, BooleanSupplier stop) {
        Layout layout = schedule.layout;
        if (placeOfRow.length < layout.size) {
            placeOfRow = new int[layout.size];
            places = new int[layout.size];
        }
        pivots.begin(leastPivots, layout.unknown);
        work = 0;
        int nextShortPlace = 0;
        boolean stopped = false;
        for (int s = 0; s < layout.supernodes() && !stopped; s++) {
            boolean interior = s < layout.interiorSupernodes;
            boolean updated = schedule.updateStart[2 * s] < schedule.updateStart[2 * s + 2];
            double[] target = interior ? lower : remainder;
            if (updated && !applySparseUpdates(schedule, s, lower, target, stop)) {
                stopped = true;
            } else if (interior && layout.isShort(s)) {
                nextShortPlace = eliminateShort(schedule, layout.first[s], lower, remainder, nextShortPlace);
            } else if (schedule.repaysPanel(s)) {
                stopped = !finishInPanel(schedule, s, lower, target, stop);
            } else if (interior) {
                factorInPlace(layout, s, lower);
            }
            stopped = stopped || mustStop(layout.height[layout.first[s]], stop);
        }
        int replaced = pivots.end();
        return stopped ? -1 : replaced;
    }

    private boolean mustStop(long workDone, BooleanSupplier stop) {
        work += workDone;
        if (work < WORK_BETWEEN_POLLS) {
            return false;
        }
        work = 0;
        return stop.getAsBoolean();
    }

    /** Returns where the next short column's places start. */
    private int eliminateShort(Schedule schedule, int column, double[] lower, double[] remainder, int firstPlace) {
        Layout layout = schedule.layout;
        int[] targets = schedule.shortPlaces;
        int from = layout.valueStart[column];
        int to = from + layout.height[column];
        int toRows = layout.rowStart[column] - from;
        double pivot = pivots.accept(column, lower[from]);
        lower[from] = pivot;
        int next = firstPlace;
        for (int j = from + 1; j < to; j++) {
            double multiplier = lower[j] / pivot;
            double[] target = layout.rows[toRows + j] < layout.interior ? lower : remainder;
            for (int i = j; i < to; i++) {
                target[targets[next++]] -= multiplier * lower[i];
            }
            lower[j] = multiplier;
        }
        return next;
    }

    /** Returns false if it was stopped. */
    private boolean applySparseUpdates(
            Schedule schedule, int supernode, double[] lower, double[] target, BooleanSupplier stop) {
        Layout layout = schedule.layout;
        int first = layout.first[supernode];
        for (int i = 0, rows = layout.rowStart[first], height = layout.height[first]; i < height; i++) {
            placeOfRow[layout.rows[rows + i]] = i;
        }
        for (int u = schedule.updateStart[2 * supernode]; u < schedule.updateStart[2 * supernode + 1]; u++) {
            int source = schedule.source[u];
            int skipped = schedule.skipped[u];
            int shared = schedule.shared[u];
            int height = findPlaces(layout, source, skipped);
            int from = layout.first[source];
            int to = layout.first[source + 1];
            int column = from;
            for (; column + 3 < to; column += 4) {
                scatterFour(layout, lower, column, skipped - (column - from), shared, height, target, first);
            }
            for (; column < to; column++) {
                scatterOne(layout, lower, column, skipped - (column - from), shared, height, target, first);
            }
            if (mustStop((long) (to - from) * shared * height, stop)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of rows in the update. */
    private int findPlaces(Layout layout, int source, int skipped) {
        int rows = layout.rowStart[layout.first[source]] + skipped;
        int height = layout.height[layout.first[source]] - skipped;
        for (int i = 0; i < height; i++) {
            places[i] = placeOfRow[layout.rows[rows + i]];
        }
        return height;
    }

    private void scatterOne(
            Layout layout,
            double[] lower,
            int column,
            int skipped,
            int shared,
            int height,
            double[] target,
            int first) {
        int[] at = places;
        double pivot = lower[layout.valueStart[column]];
        int a = layout.valueStart[column] + skipped;
        for (int j = 0; j < shared; j++) {
            int top = layout.valueStart[first + at[j]] - at[j];
            double x = pivot * lower[a + j];
            for (int i = j; i < height; i++) {
                target[top + at[i]] -= x * lower[a + i];
            }
        }
    }

    private void scatterFour(
            Layout layout,
            double[] lower,
            int column,
            int skipped,
            int shared,
            int height,
            double[] target,
            int first) {
        int[] at = places;
        int[] start = layout.valueStart;
        int a0 = start[column] + skipped;
        int a1 = start[column + 1] + skipped - 1;
        int a2 = start[column + 2] + skipped - 2;
        int a3 = start[column + 3] + skipped - 3;
        for (int j = 0; j < shared; j++) {
            int top = start[first + at[j]] - at[j];
            double x0 = lower[start[column]] * lower[a0 + j];
            double x1 = lower[start[column + 1]] * lower[a1 + j];
            double x2 = lower[start[column + 2]] * lower[a2 + j];
            double x3 = lower[start[column + 3]] * lower[a3 + j];
            for (int i = j; i < height; i++) {
                target[top + at[i]] -=
                        (x0 * lower[a0 + i] + x1 * lower[a1 + i]) + (x2 * lower[a2 + i] + x3 * lower[a3 + i]);
            }
        }
    }

    private void factorInPlace(Layout layout, int supernode, double[] lower) {
        int end = layout.first[supernode + 1];
        for (int column = layout.first[supernode]; column < end; column++) {
            int from = layout.valueStart[column];
            int height = layout.height[column];
            double pivot = pivots.accept(column, lower[from]);
            lower[from] = pivot;
            double inverse = 1 / pivot;
            for (int j = 1; j < end - column; j++) {
                int top = layout.valueStart[column + j] - j;
                double multiplier = lower[from + j] * inverse;
                for (int i = j; i < height; i++) {
                    lower[top + i] -= multiplier * lower[from + i];
                }
            }
            for (int i = from + 1; i < from + height; i++) {
                lower[i] *= inverse;
            }
        }
    }

    /** Applies the dense updates and, in the interior, factors. Returns false if it was stopped. */
    private boolean finishInPanel(
            Schedule schedule, int supernode, double[] lower, double[] target, BooleanSupplier stop) {
        Layout layout = schedule.layout;
        int first = layout.first[supernode];
        int width = layout.width(supernode);
        long area = (long) width * layout.height[first];
        panel.load(target, layout.valueStart[first], width, layout.height[first]);
        for (int u = schedule.updateStart[2 * supernode + 1]; u < schedule.updateStart[2 * supernode + 2]; u++) {
            int source = schedule.source[u];
            int height = findPlaces(layout, source, schedule.skipped[u]);
            for (int column = layout.first[source]; column < layout.first[source + 1]; column++) {
                int diagonal = layout.valueStart[column];
                panel.subtract(lower[diagonal], lower, diagonal + layout.height[column] - height, places, height);
            }
            if (mustStop(area * layout.width(source), stop)) {
                return false;
            }
        }
        panel.flush();
        if (supernode < layout.interiorSupernodes) {
            panel.factor(pivots, first);
            work += area * width;
        }
        panel.store(target, layout.valueStart[first]);
        return true;
    }
}
