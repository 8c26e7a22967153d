package org.cutsurf.sparse;

/** Subtracts the outer products of a source's columns from a target that has many rows which the source lacks. */
final class SparseUpdates {

    private SparseUpdates() {}

    /** Applies an update, given the place in the target's list of each of the update's rows. */
    static void apply(Schedule schedule, int update, double[] lower, double[] target, int targetColumn, int[] places) {
        Layout layout = schedule.layout;
        int from = layout.first[schedule.source[update]];
        int to = layout.first[schedule.source[update] + 1];
        int height = layout.height[from] - schedule.skipped[update];
        int shared = schedule.shared[update];
        int column = from;
        for (; column + 3 < to; column += 4) {
            subtractFour(layout, lower, column, shared, height, target, targetColumn, places);
        }
        for (; column < to; column++) {
            subtractOne(layout, lower, column, shared, height, target, targetColumn, places);
        }
    }

    private static void subtractOne(
            Layout layout, double[] lower, int column, int shared, int height, double[] target, int first, int[] at) {
        double pivot = lower[layout.valueStart[column]];
        int a = layout.valueStart[column] + layout.height[column] - height;
        for (int j = 0; j < shared; j++) {
            int top = layout.valueStart[first + at[j]] - at[j];
            double x = pivot * lower[a + j];
            for (int i = j; i < height; i++) {
                target[top + at[i]] -= x * lower[a + i];
            }
        }
    }

    private static void subtractFour(
            Layout layout, double[] lower, int column, int shared, int height, double[] target, int first, int[] at) {
        int[] start = layout.valueStart;
        int a0 = start[column + 1] - height;
        int a1 = start[column + 2] - height;
        int a2 = start[column + 3] - height;
        int a3 = start[column + 3] + layout.height[column + 3] - height;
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
}
