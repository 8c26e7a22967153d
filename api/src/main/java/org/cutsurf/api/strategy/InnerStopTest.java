package org.cutsurf.api.strategy;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Tells the agents of a consensus method when their estimates are good enough.
 *
 * <p>A {@link TerminationDetector} may implement this as well; the projected gradient method then uses it in place of
 * its own test. The test talks through a few counters that ride on the method's messages. A message holds the sender's
 * estimate (x, then one u for each agent of the network), its cost at that x, and then its counters. Entries after
 * those belong to the method.
 */
@ConsumerType
public interface InnerStopTest {
    /** Returns how many counters a message carries. They start at zero. */
    int counters();

    /**
     * Prepares one agent for one inner solve.
     *
     * @param dimension the length of an estimate
     */
    Watcher watch(Session session, int dimension);

    /** One agent's share of the test. Used by one thread at a time; should allocate nothing. */
    @ConsumerType
    interface Watcher {
        /** Takes an in-neighbour's message of this round, beside the agent's own. Changes and keeps neither. */
        void hear(double[] own, double[] heard);

        /**
         * Closes a round. One agent's yes is enough: the method spreads it.
         *
         * @param next the agent's next message, with its new estimate and cost, and its old counters to be updated
         * @return whether the agent knows that the test has held throughout the network
         */
        boolean endRound(double[] next);

        /**
         * Returns the agent's worst measure as a multiple of its tolerance, to estimate the time left; 0 if unknown.
         */
        default double shortfall() {
            return 0;
        }
    }
}
