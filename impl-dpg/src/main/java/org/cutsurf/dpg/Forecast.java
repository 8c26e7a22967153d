package org.cutsurf.dpg;

/** Estimates how long an inner solve takes, on the assumption that its shortfall falls as a power of the round. */
final class Forecast {
    private final long patience;
    private long earlierRound;
    private double earlierShortfall;
    private long expected;

    Forecast(long patience) {
        this.patience = patience;
    }

    /**
     * Returns the rounds in all, or 0 if it cannot tell yet. The estimate is revised whenever the round has doubled.
     */
    long rounds(long round, double shortfall) {
        if (round >= 2 * earlierRound) {
            if (earlierShortfall > 0 && shortfall > 1) {
                double power =
                        Math.log(earlierShortfall / shortfall) / Math.log((double) round / (double) earlierRound);
                expected = power > 0 ? (long) ((double) round * Math.pow(shortfall, 1 / power)) : patience;
            }
            earlierRound = round;
            earlierShortfall = shortfall;
        }
        return expected == 0 ? 0 : Math.max(round, Math.min(expected, patience));
    }
}
