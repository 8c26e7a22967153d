package org.cutsurf.dpg;

import java.util.List;
import org.cutsurf.api.strategy.Iterate;

/**
 * The news that an inner solve is to end, packed into one number so that it can be flooded as a minimum.
 *
 * <p>An agent that sees a reason to stop names a round far enough ahead for all to hear of it. The earliest round wins,
 * and among equal rounds the gravest reason, so all agents stop together and for the same reason.
 */
final class Notice {
    /** No agent is known to have called for a stop. */
    static final double NONE = Double.POSITIVE_INFINITY;

    private static final List<Iterate.Outcome> GRAVEST_FIRST =
            List.of(Iterate.Outcome.INTERRUPTED, Iterate.Outcome.INFEASIBLE, Iterate.Outcome.SOLVED);

    private Notice() {}

    static double of(long lastRound, Iterate.Outcome outcome) {
        return (double) (lastRound * GRAVEST_FIRST.size() + GRAVEST_FIRST.indexOf(outcome));
    }

    static boolean isDue(double notice, long round) {
        return notice < (double) ((round + 1) * GRAVEST_FIRST.size());
    }

    static Iterate.Outcome outcome(double notice) {
        return GRAVEST_FIRST.get((int) ((long) notice % GRAVEST_FIRST.size()));
    }
}
