package org.cutsurf.newton;

/** Counts the steps since an error last fell markedly. */
final class Progress {
    /** A step is progress if it leaves at most this share of the least error so far. */
    private static final double MARKED = 0.9;

    private double leastError = Double.POSITIVE_INFINITY;
    private int idleSteps;

    /** Takes the error after a step, and returns the count. */
    int idleStepsAt(double error) {
        if (error < MARKED * leastError) {
            leastError = error;
            idleSteps = 0;
        } else {
            idleSteps++;
        }
        return idleSteps;
    }
}
