package org.cutsurf.dpg.termination;

import org.cutsurf.api.network.Topology;

/**
 * One agent's counters: the paper's e1, e2, e3 and h.
 *
 * <p>Each e counts the rounds in a row in which one test has held at this agent. h is one more than the least counter
 * of the agent and its in-neighbours. A failure anywhere therefore holds h down wherever news of it has arrived, and
 * once h exceeds the rounds that news takes to spread, there was a round in which all tests held at every agent.
 */
final class Counters {
    /** How many entries of a message the counters take. */
    static final int LENGTH = 4;

    private static final int OVERALL = 3;

    private final int offset;
    private final long enough;
    private double leastHeard = Double.POSITIVE_INFINITY;

    /** Creates them for messages in which they start at an offset. */
    Counters(int offset, Topology topology) {
        this.offset = offset;
        this.enough = roundsToPass(topology);
    }

    /** Returns the paper's S * D + 1; at least 2, since a test reaches h only in the round after it. */
    static long roundsToPass(Topology topology) {
        return Math.max(1, topology.spreadRounds()) + 1;
    }

    /** Takes in an in-neighbour's counters. */
    void hear(double[] message) {
        for (int k = offset; k < offset + LENGTH; k++) {
            if (message[k] < leastHeard) {
                leastHeard = message[k];
            }
        }
    }

    /** Updates the agent's own counters with this round's tests, and tells whether all have held everywhere. */
    boolean advance(double[] own, boolean agrees, boolean rests, boolean costRests) {
        hear(own);
        own[offset] = agrees ? own[offset] + 1 : 0;
        own[offset + 1] = rests ? own[offset + 1] + 1 : 0;
        own[offset + 2] = costRests ? own[offset + 2] + 1 : 0;
        own[offset + OVERALL] = leastHeard + 1;
        leastHeard = Double.POSITIVE_INFINITY;
        return own[offset + OVERALL] >= enough;
    }
}
