package org.cutsurf.newton;

/** The layout of the sum that tells how far a step may go, and what it does to complementarity. */
final class StepMeasure {
    /** The complementarity after steps p and d is the present one + p * PRIMAL + d * DUAL + p * d * CROSS. */
    static final int PRIMAL = 0;

    static final int DUAL = 1;
    static final int CROSS = 2;

    /** Further sums follow from here. The last two entries are maxima. */
    static final int EXTRA = 3;

    private static final int MAXIMA = 2;

    private StepMeasure() {}

    static double[] withExtraSums(int count) {
        return new double[EXTRA + count + MAXIMA];
    }

    static int sums(double[] measure) {
        return measure.length - MAXIMA;
    }

    /** Notes the inverses of the step lengths at which a slack and a multiplier reach their boundaries. */
    static void limit(double[] measure, double primalRate, double dualRate) {
        int at = sums(measure);
        measure[at] = Math.max(measure[at], primalRate);
        measure[at + 1] = Math.max(measure[at + 1], dualRate);
    }

    /** Returns the primal step, at most 1, that goes a fraction of the way to the nearest boundary. */
    static double primalLength(double[] measure, double fraction) {
        return fraction / Math.max(fraction, measure[sums(measure)]);
    }

    static double dualLength(double[] measure, double fraction) {
        return fraction / Math.max(fraction, measure[sums(measure) + 1]);
    }
}
