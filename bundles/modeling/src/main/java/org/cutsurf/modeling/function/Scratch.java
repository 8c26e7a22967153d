package org.cutsurf.modeling.function;

/**
 * Working space of the calling thread, for functions that all threads share. Each thread has one array, so code that
 * holds it must not call other code that asks for it.
 */
final class Scratch {
    private static final ThreadLocal<double[]> SPACE = ThreadLocal.withInitial(() -> new double[256]);

    private Scratch() {}

    /** Returns an array of at least some length, with any content. */
    static double[] of(int length) {
        double[] space = SPACE.get();
        if (space.length < length) {
            space = new double[Math.max(length, 2 * space.length)];
            SPACE.set(space);
        }
        return space;
    }
}
