package org.cutsurf.dpg.projection;

/** One constraint on the point (x, u), as its value and slope at the projection's current trial point. */
abstract sealed class Row permits Plane, Sheet {
    /** A coordinate counts as at least this large, or no relative tolerance could be met near zero. */
    static final double LEAST_SIZE = 1e-3;

    /** A row may be violated by this share of its size: a little above rounding. */
    static final double ROUNDING = 2e-13;

    /** A contradiction below this share of a row's size is rounding in a degenerate set, not an empty one. */
    static final double CONTRADICTION = 1e-9;

    /** A step inherits rounding from the whole distance to the target; this share of it covers that. */
    private static final double SHARE_OF_DISTANCE = 1e-2;

    final int[] support;
    final double[] slope;
    final boolean equality;
    double value;
    double multiplier;

    /** The sum of the slope's absolute values. */
    double steepness;

    private double size;

    Row(int[] support, double[] slope, boolean equality) {
        this.support = support;
        this.slope = slope;
        this.equality = equality;
    }

    /** Takes the value and the slope at a point. Returns false if either is not finite. */
    abstract boolean moveTo(double[] point, double[] x);

    /** Tells whether the row holds and does not bind. */
    final boolean isSlack() {
        return value <= 0 && multiplier == 0 && !equality;
    }

    /** Returns the slope times a vector. */
    final double along(double[] vector) {
        double sum = 0;
        for (int k = 0; k < support.length; k++) {
            sum += slope[k] * vector[support[k]];
        }
        return sum;
    }

    /** Returns what an error in the value is measured against, at some distance from the target. */
    final double size(double distance) {
        return size + SHARE_OF_DISTANCE * distance * steepness;
    }

    /** Notes the size of the terms at a point, and tells whether all is finite. */
    final boolean measure(double[] point, double constant) {
        double terms = Math.abs(constant) + Double.MIN_NORMAL;
        double total = 0;
        for (int k = 0; k < support.length; k++) {
            double rate = Math.abs(slope[k]);
            total += rate;
            terms += rate * (Math.abs(point[support[k]]) + LEAST_SIZE);
        }
        steepness = total;
        size = terms;
        return Double.isFinite(terms + value);
    }
}
