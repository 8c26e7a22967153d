package org.cutsurf.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutsurf.network.route.Route;
import org.cutsurf.network.sum.Walk;

/**
 * The links of a route that enter or leave this process, batched by round and node.
 *
 * @param route the whole route
 * @param walk this process's part of the way up
 * @param up the partial sums that cross, in the order in which to handle them
 * @param down likewise the totals
 */
record Crossings(Route route, Walk walk, List<Batch> up, List<Batch> down) {
    /** In each round a node sends before it waits, so that no two nodes wait for each other. */
    private static final Comparator<Key> ORDER =
            Comparator.comparingInt(Key::round).thenComparing(Key::isIncoming).thenComparingInt(Key::node);

    /** Finds them for one node, given the node of every agent. */
    static Crossings of(Route route, Walk walk, int[] nodeOf, int self) {
        Map<Key, List<Integer>> up = new TreeMap<>(ORDER);
        Map<Key, List<Integer>> down = new TreeMap<>(ORDER);
        for (int agent = 0; agent < nodeOf.length; agent++) {
            int here = nodeOf[agent];
            int above = nodeOf[route.up().parent(agent)];
            int source = nodeOf[route.down().parent(agent)];
            enter(up, agent, route.sendingRound(agent), here, above, self);
            enter(down, agent, route.hearingRound(agent), source, here, self);
        }
        return new Crossings(route, walk, batches(up), batches(down));
    }

    private static void enter(Map<Key, List<Integer>> links, int agent, int round, int from, int to, int self) {
        if (from != to && (from == self || to == self)) {
            Key key = new Key(round, to == self, to == self ? from : to);
            links.computeIfAbsent(key, absent -> new ArrayList<>()).add(agent);
        }
    }

    private static List<Batch> batches(Map<Key, List<Integer>> links) {
        List<Batch> batches = new ArrayList<>();
        links.forEach((key, agents) -> batches.add(new Batch(key.round, key.isIncoming, key.node, agents)));
        return batches;
    }

    private record Key(int round, boolean isIncoming, int node) {}

    /**
     * What passes between this node and another in one round.
     *
     * @param round counted from the start of the reduction
     * @param isIncoming whether this node receives it
     * @param node the other node
     * @param agents on the way up the senders, on the way down the hearers
     */
    record Batch(int round, boolean isIncoming, int node, List<Integer> agents) {}
}
