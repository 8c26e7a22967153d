package org.cutsurf.sparse;

/** Keeps pivots on their side of zero, and counts those that were far from it. */
final class Pivots {

    private int bad;

    /** Returns the pivot to use in place of the computed one, given the sign and least size that it must have. */
    double accept(double pivot, double least) {
        double size = least > 0 ? pivot : -pivot;
        return size >= Math.abs(least) ? pivot : replace(size, least);
    }

    /** The size is negative if the pivot has the wrong sign. */
    private double replace(double size, double limit) {
        if (Double.isNaN(size) || size < 0.5 * Math.abs(limit)) {
            bad++;
        }
        return Math.copySign(Math.max(Math.abs(size), Math.abs(limit)), limit);
    }

    /** Returns the count since the last call. */
    int takeCount() {
        int count = bad;
        bad = 0;
        return count;
    }
}
