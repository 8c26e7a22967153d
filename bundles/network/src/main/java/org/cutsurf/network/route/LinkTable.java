package org.cutsurf.network.route;

import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Topology;

/**
 * The links of one period, as compressed rows: one row for each round and agent.
 *
 * @param size the number of agents
 * @param period the number of rounds
 * @param starts where each row begins in {@code entries}, and at last where they end
 * @param entries the neighbours
 */
public record LinkTable(int size, int period, int[] starts, int[] entries) implements Neighbours {
    /** A denser graph is not stored: it would take O(m^2) memory, and news crosses it in a few rounds. */
    private static final int MOST_MEAN_DEGREE = 32;

    private static final long MOST_LINKS = 1 << 25;

    /** Lists each agent's senders, unless the graphs are dense. */
    static Optional<LinkTable> ofSenders(Topology topology) {
        int size = topology.size();
        int[] starts = new int[topology.period() * size + 1];
        long most = Math.min(MOST_LINKS, (long) MOST_MEAN_DEGREE * starts.length);
        for (int row = 0; row + 1 < starts.length; row++) {
            long end = (long) starts[row] + topology.inDegree(row / size, row % size);
            if (end > most) {
                return Optional.empty();
            }
            starts[row + 1] = (int) end;
        }
        int[] entries = new int[starts[starts.length - 1]];
        for (int row = 0; row + 1 < starts.length; row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                entries[at] = topology.inNeighbour(row / size, row % size, at - starts[row]);
                int least = at == starts[row] ? 0 : entries[at - 1] + 1;
                if (entries[at] < least || entries[at] >= size || entries[at] == row % size) {
                    throw new BadInputException("the schedule is faulty: the senders of agent " + row % size
                            + " in round " + row / size + " must be other agents, in ascending order");
                }
            }
        }
        return Optional.of(new LinkTable(size, topology.period(), starts, entries));
    }

    /** Returns the same links as seen from their other ends. */
    LinkTable reversed() {
        int[] reversedStarts = new int[starts.length];
        for (int firstRow = 0; firstRow < period * size; firstRow += size) {
            for (int at = starts[firstRow]; at < starts[firstRow + size]; at++) {
                reversedStarts[firstRow + entries[at]]++;
            }
        }
        for (int row = 1; row < reversedStarts.length; row++) {
            reversedStarts[row] += reversedStarts[row - 1];
        }
        int[] reversedEntries = new int[entries.length];
        for (int row = period * size - 1; row >= 0; row--) {
            int agent = row % size;
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                reversedEntries[--reversedStarts[row - agent + entries[at]]] = agent;
            }
        }
        return new LinkTable(size, period, reversedStarts, reversedEntries);
    }

    /** Returns the row of agent 0 in a round; the other agents' rows follow it. */
    public int firstRow(long round) {
        return (int) (round % period) * size;
    }

    @Override
    public int count(long round, int agent) {
        int row = firstRow(round) + agent;
        return starts[row + 1] - starts[row];
    }

    @Override
    public int get(long round, int agent, int position) {
        return entries[starts[firstRow(round) + agent] + position];
    }
}
