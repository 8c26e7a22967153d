package org.cutsurf.dpg.termination;

/**
 * The limits of the three tests. A test with an infinite limit is left out.
 *
 * @param consensus on the distance to each in-neighbour's point
 * @param change on the change in the agent's own point
 * @param costChange on the change in its cost
 */
record Tolerances(double consensus, double change, double costChange) {
    /** Returns the consensus test alone. */
    static Tolerances consensusOnly(double consensus) {
        return new Tolerances(consensus, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns a measure as a multiple of its limit. An unknown one is infinite. */
    static double ratio(double measure, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return Double.isNaN(measure) ? Double.POSITIVE_INFINITY : measure / limit;
    }

    /** Returns the Euclidean distance between the leading entries of two messages. */
    static double distance(double[] first, double[] second, int length) {
        double squares = 0;
        for (int k = 0; k < length; k++) {
            double difference = first[k] - second[k];
            squares += difference * difference;
        }
        return Math.sqrt(squares);
    }
}
