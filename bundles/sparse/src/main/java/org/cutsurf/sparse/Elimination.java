package org.cutsurf.sparse;

import java.lang.ref.SoftReference;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The left-looking supernodal factorisation, with the scratch space of one thread. A supernode fetches its updates in a
 * fixed order, so the factor has the same bits for any number of threads.
 */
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

    /** Null while this thread works alone. */
    private @Nullable TaskQueue queue;

    private long work;

    private Elimination() {}

    /** Turns an assembled matrix into its factor. Returns the number of bad pivots, or -1 if it was stopped. */
    static int run(LdlFactor factor, double[] leastPivots, BooleanSupplier stop, int threads) {
        Tasks tasks = factor.schedule.tasks;
        Elimination own = ofThisThread(factor.schedule.layout.size);
        if (!own.eliminateShortColumns(factor, leastPivots, stop)) {
            return -1;
        }
        if (threads == 1) {
            return own.finish(factor, 0, tasks.start[tasks.count], leastPivots, stop) ? own.pivots.takeCount() : -1;
        }
        int badShortPivots = own.pivots.takeCount();
        TaskQueue queue = new TaskQueue(tasks.count);
        for (int other = 1; other < threads; other++) {
            ForkJoinPool.commonPool().execute(() -> takeTasks(queue, factor, leastPivots, NEVER));
        }
        takeTasks(queue, factor, leastPivots, stop);
        int bad = queue.close();
        return bad < 0 ? bad : bad + badShortPivots;
    }

    private static Elimination ofThisThread(int size) {
        SoftReference<Elimination> reference = OF_THREAD.get();
        Elimination own = reference == null ? null : reference.get();
        if (own == null) {
            own = new Elimination();
            OF_THREAD.set(new SoftReference<>(own));
        }
        if (own.places.length < size) {
            own.placeOfRow = new int[size];
            own.places = new int[size];
        }
        own.pivots.takeCount();
        own.queue = null;
        return own;
    }

    private static void takeTasks(TaskQueue queue, LdlFactor factor, double[] leastPivots, BooleanSupplier stop) {
        int[] start = factor.schedule.tasks.start;
        for (int task = queue.take(); task != TaskQueue.NONE; task = queue.take()) {
            int bad = 0;
            try {
                Elimination own = ofThisThread(factor.schedule.layout.size);
                own.queue = queue;
                if (!own.finish(factor, start[task], start[task + 1], leastPivots, stop)) {
                    queue.abandon();
                }
                bad = own.pivots.takeCount();
            } catch (RuntimeException | Error e) {
                queue.fail(e);
            } finally {
                queue.end(task, bad);
            }
        }
    }

    private boolean mustStop(long workDone, BooleanSupplier stop) {
        work += workDone;
        if (work < WORK_BETWEEN_POLLS) {
            return false;
        }
        work = 0;
        return stop.getAsBoolean() || (queue != null && queue.isAbandoned());
    }

    /** This and the other methods that take {@code stop} return false if they were stopped. */
    private boolean eliminateShortColumns(LdlFactor factor, double[] leastPivots, BooleanSupplier stop) {
        Layout layout = factor.schedule.layout;
        int[] targets = factor.schedule.shortPlaces;
        double[] lower = factor.lower;
        int next = 0;
        for (int column : factor.schedule.shortColumns) {
            int from = layout.valueStart[column];
            int to = from + layout.height[column];
            int toRows = layout.rowStart[column] - from;
            double pivot = pivots.accept(lower[from], leastPivots[layout.unknown[column]], factor.pivotTerms[column]);
            lower[from] = pivot;
            for (int j = from + 1; j < to; j++) {
                double multiplier = lower[j] / pivot;
                factor.pivotTerms[layout.rows[toRows + j]] += Math.abs(multiplier * lower[j]);
                double[] target = layout.rows[toRows + j] < layout.interior ? lower : factor.remainder;
                for (int i = j; i < to; i++) {
                    target[targets[next++]] -= multiplier * lower[i];
                }
                lower[j] = multiplier;
            }
            if (mustStop(Supernodes.SHORT_COLUMN * Supernodes.SHORT_COLUMN, stop)) {
                return false;
            }
        }
        return true;
    }

    /** Updates and factors a range of the tasks' supernodes. */
    private boolean finish(LdlFactor factor, int from, int to, double[] leastPivots, BooleanSupplier stop) {
        Schedule schedule = factor.schedule;
        Layout layout = schedule.layout;
        for (int k = from; k < to; k++) {
            int s = schedule.tasks.supernodes[k];
            boolean interior = s < layout.interiorSupernodes;
            boolean updated = schedule.updateStart[2 * s] < schedule.updateStart[2 * s + 2];
            double[] target = interior ? factor.lower : factor.remainder;
            if (updated && !applySparseUpdates(factor, s, target, stop)) {
                return false;
            }
            int first = layout.first[s];
            int width = layout.width(s);
            if (schedule.repaysPanel(s) && (interior || updated)) {
                panel.load(target, layout.valueStart[first], width, layout.height[first]);
                if (!applyDenseUpdates(factor, s, stop)) {
                    return false;
                }
                if (interior) {
                    panel.factor(pivots, leastPivots, layout.unknown, first, factor.pivotTerms);
                }
                panel.store(target, layout.valueStart[first]);
            } else if (interior) {
                factorInPlace(layout, s, target, leastPivots, factor.pivotTerms);
            }
            if (mustStop((long) width * width * layout.height[first], stop)) {
                return false;
            }
        }
        return true;
    }

    private boolean applySparseUpdates(LdlFactor factor, int supernode, double[] target, BooleanSupplier stop) {
        Schedule schedule = factor.schedule;
        Layout layout = schedule.layout;
        int first = layout.first[supernode];
        for (int i = 0, rows = layout.rowStart[first], height = layout.height[first]; i < height; i++) {
            placeOfRow[layout.rows[rows + i]] = i;
        }
        for (int u = schedule.updateStart[2 * supernode]; u < schedule.updateStart[2 * supernode + 1]; u++) {
            int height = prepare(factor, u, supernode);
            SparseUpdates.apply(schedule, u, factor.lower, target, first, places);
            if (mustStop((long) layout.width(schedule.source[u]) * schedule.shared[u] * height, stop)) {
                return false;
            }
        }
        return true;
    }

    private boolean applyDenseUpdates(LdlFactor factor, int supernode, BooleanSupplier stop) {
        Schedule schedule = factor.schedule;
        Layout layout = schedule.layout;
        double[] lower = factor.lower;
        long area = (long) layout.width(supernode) * layout.height[layout.first[supernode]];
        for (int u = schedule.updateStart[2 * supernode + 1]; u < schedule.updateStart[2 * supernode + 2]; u++) {
            int source = schedule.source[u];
            int height = prepare(factor, u, supernode);
            for (int column = layout.first[source]; column < layout.first[source + 1]; column++) {
                int diagonal = layout.valueStart[column];
                panel.subtract(lower[diagonal], lower, diagonal + layout.height[column] - height, places, height);
            }
            if (mustStop(area * layout.width(source), stop)) {
                return false;
            }
        }
        panel.flush();
        return true;
    }

    /** Finds the places of an update's rows, waits until its source is factored, and returns the number of rows. */
    private int prepare(LdlFactor factor, int update, int target) {
        Schedule schedule = factor.schedule;
        Layout layout = schedule.layout;
        int source = schedule.source[update];
        int rows = layout.rowStart[layout.first[source]] + schedule.skipped[update];
        int height = layout.height[layout.first[source]] - schedule.skipped[update];
        for (int i = 0; i < height; i++) {
            places[i] = placeOfRow[layout.rows[rows + i]];
        }
        if (queue != null && schedule.tasks.taskOf[source] != schedule.tasks.taskOf[target]) {
            queue.await(schedule.tasks.taskOf[source]);
        }
        for (int column = layout.first[source];
                target < layout.interiorSupernodes && column < layout.first[source + 1];
                column++) {
            double pivot = Math.abs(factor.lower[layout.valueStart[column]]);
            int top = layout.valueStart[column] + layout.height[column] - height;
            for (int i = 0; i < schedule.shared[update]; i++) {
                factor.pivotTerms[layout.rows[rows + i]] += pivot * factor.lower[top + i] * factor.lower[top + i];
            }
        }
        return height;
    }

    private void factorInPlace(
            Layout layout, int supernode, double[] lower, double[] leastPivots, double[] pivotTerms) {
        int end = layout.first[supernode + 1];
        for (int column = layout.first[supernode]; column < end; column++) {
            int from = layout.valueStart[column];
            int height = layout.height[column];
            lower[from] = pivots.accept(lower[from], leastPivots[layout.unknown[column]], pivotTerms[column]);
            double inverse = 1 / lower[from];
            for (int j = 1; j < end - column; j++) {
                int top = layout.valueStart[column + j] - j;
                double multiplier = lower[from + j] * inverse;
                pivotTerms[column + j] += Math.abs(multiplier * lower[from + j]);
                for (int i = j; i < height; i++) {
                    lower[top + i] -= multiplier * lower[from + i];
                }
            }
            DenseKernels.scale(lower, inverse, from + 1, from + height);
        }
    }
}
