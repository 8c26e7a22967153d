package org.cutsurf.dpg;

import org.cutsurf.api.network.Topology;

/**
 * A ring in which only one link is up in each round: agent t mod m speaks to the next. News is slow, and reaches the
 * agents in different rounds.
 */
record Relay(int size) implements Topology {
    @Override
    public int inDegree(long round, int agent) {
        return size > 1 && (round + 1) % size == agent ? 1 : 0;
    }

    @Override
    public int inNeighbour(long round, int agent, int position) {
        return (int) (round % size);
    }

    @Override
    public int period() {
        return size;
    }

    @Override
    public int window() {
        return size;
    }

    /** News waits at most m - 1 rounds for its first link, and then takes one round for each of m - 1. */
    @Override
    public long spreadRounds() {
        return 2L * (size - 1);
    }
}
