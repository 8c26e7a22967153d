package org.cutsurf.network.route;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Topology;

/**
 * Plans reductions. A route depends on the topology and the starting round alone, so every node plans the same one
 * without a word to the others.
 */
public final class Router {
    /** The most rounds times agents in a period that is stored; a longer period is treated as none. */
    public static final int MOST_AGENT_ROUNDS = 1 << 24;

    /** How many rows and links may be visited in trying roots: a few milliseconds, once for each phase. */
    private static final int ROOT_SEARCH_STEPS = 100_000;

    private final List<String> agents;
    private final int size;
    private final int period;
    private final int window;
    private final Optional<LinkTable> table;
    private final Optional<LinkTable> receivers;
    private final Neighbours senders;
    private final int roots;

    /** Prepares to plan on a topology, which has as many agents as there are names. */
    public Router(List<String> agents, Topology topology) {
        this.agents = agents;
        size = agents.size();
        if (topology.size() != size || topology.period() < 0 || topology.window() < 1) {
            throw new BadInputException("the schedule is faulty: for " + size + " agents it gives the size "
                    + topology.size() + ", the period " + topology.period() + " and the window " + topology.window());
        }
        period = (long) topology.period() * size <= MOST_AGENT_ROUNDS ? topology.period() : 0;
        window = period > 0 ? period : topology.window();
        table = period > 0 ? LinkTable.ofSenders(topology) : Optional.empty();
        receivers = table.map(LinkTable::reversed);
        senders = table.isPresent() ? table.get() : Neighbours.sendersIn(topology);
        roots = table.isEmpty() || topology instanceof SymmetricTopology ? 1 : affordableRoots(table.get());
    }

    private static int affordableRoots(LinkTable links) {
        int steps = links.starts().length + links.entries().length;
        return Math.max(1, Math.min(links.size(), ROOT_SEARCH_STEPS / steps));
    }

    /** Returns after how many rounds the routes repeat, or 0 if they do not. */
    public int period() {
        return period;
    }

    /** Returns each agent's senders. */
    public Neighbours senders() {
        return senders;
    }

    /** Returns the senders as a table, if the topology is periodic and sparse. */
    public Optional<LinkTable> table() {
        return table;
    }

    /**
     * Checks that news gets from the first agent to all others, and back.
     *
     * @throws BadInputException naming an agent that cannot be reached
     */
    public void requireConnected() {
        spread(0, 0);
        requireGathered(gather(0, 0, longestJourney()));
    }

    /** Returns the quickest route found for a reduction that starts in a round. */
    public Route route(long start) {
        Route best = routeThrough(0, start);
        for (int candidate = 1; candidate < roots; candidate++) {
            Route route = routeThrough((int) ((long) candidate * size / roots), start);
            if (route.rounds() < best.rounds()) {
                best = route;
            }
        }
        return best;
    }

    /** Brackets the earliest deadline by which all agents can reach the root, and bisects. */
    private Route routeThrough(int root, long start) {
        int tooFew;
        int enough;
        Tree up;
        if (period > 0) {
            // A tree stays valid when it is moved by whole periods.
            up = requireGathered(gather(root, start, longestJourney()));
            enough = (up.rounds() + period - 1) / period * period;
            tooFew = Math.max(0, enough - period);
        } else {
            enough = 0;
            do {
                tooFew = enough;
                enough = (int) Math.min(2L * enough + 1, longestJourney());
                up = gather(root, start, enough);
            } while (!up.spansAll() && enough < longestJourney());
            requireGathered(up);
        }
        while (tooFew + 1 < enough) {
            int middle = (tooFew + enough) >>> 1;
            Tree tree = gather(root, start, middle);
            if (tree.spansAll()) {
                up = tree;
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return new Route(up, enough, spread(root, start + enough));
    }

    /** In a connected schedule news reaches at least one more agent in each window. */
    private int longestJourney() {
        return (int) Math.min((long) window * (size - 1), Integer.MAX_VALUE / 2);
    }

    private Tree gather(int root, long start, int rounds) {
        return new Tree(size, root).growOutwards(senders, start + rounds - 1, -1, period, rounds);
    }

    private Tree requireGathered(Tree tree) {
        if (!tree.spansAll()) {
            throw unreachable(tree.member(0), tree.firstOutsider());
        }
        return tree;
    }

    private Tree spread(int root, long start) {
        Tree tree = receivers.isPresent()
                ? new Tree(size, root).growOutwards(receivers.get(), start, 1, period, longestJourney())
                : new Tree(size, root).growByListening(senders, start, window);
        if (!tree.spansAll()) {
            throw unreachable(tree.firstOutsider(), root);
        }
        return tree;
    }

    private BadInputException unreachable(int agent, int origin) {
        return new BadInputException("the network is not strongly connected: agent '" + agents.get(agent)
                + "' cannot be reached from agent '" + agents.get(origin) + "'");
    }
}
