package org.cutsurf.sparse;

/** Keeps the pivots of one factorisation on their side of zero, and counts those that were far from it. */
final class Pivots {

    private static final double[] NO_LIMITS = {};
    private static final int[] NO_UNKNOWNS = {};

    private double[] least = NO_LIMITS;
    private int[] unknown = NO_UNKNOWNS;
    private int replaced;

    void begin(double[] leastPivots, int[] unknownOfColumn) {
        least = leastPivots;
        unknown = unknownOfColumn;
        replaced = 0;
    }

    /** Returns the pivot to use for a column in place of the computed one. */
    double accept(int column, double pivot) {
        double limit = least[unknown[column]];
        double size = limit > 0 ? pivot : -pivot;
        return size >= Math.abs(limit) ? pivot : replace(size, limit);
    }

    /** The size is negative if the pivot has the wrong sign. */
    private double replace(double size, double limit) {
        if (Double.isNaN(size) || size < 0.5 * Math.abs(limit)) {
            replaced++;
        }
        return Math.copySign(Math.max(Math.abs(size), Math.abs(limit)), limit);
    }

    /** Lets go of the caller's arrays, and returns the count. */
    int end() {
        least = NO_LIMITS;
        unknown = NO_UNKNOWNS;
        return replaced;
    }
}
