package org.cutsurf.sparse;

/** Keeps pivots on their side of zero and clear of their own rounding, and counts those that were far from that side. */
final class Pivots {
    /** What is left of terms that cancel to this share of their size is rounding, and must not be divided by. */
    private static final double ROUNDING = 1e-15;

    private int bad;

    /**
     * Returns the pivot to use in place of the computed one.
     *
     * @param least has the sign and the least size that it must have
     * @param terms the sum of the sizes of all that was subtracted from it
     */
    double accept(double pivot, double least, double terms) {
        double size = least > 0 ? pivot : -pivot;
        double limit = Math.max(Math.abs(least), ROUNDING * terms);
        if (size >= limit) {
            return pivot;
        }
        if (Double.isNaN(size) || size < 0.5 * Math.abs(least)) {
            bad++;
        }
        return Math.copySign(Math.max(Math.abs(size), limit), least);
    }

    /** Returns the count since the last call. */
    int takeCount() {
        int count = bad;
        bad = 0;
        return count;
    }
}
