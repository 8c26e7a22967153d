package org.cutsurf.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Topology;
import org.cutsurf.network.peers.BatchReader;
import org.cutsurf.network.peers.BatchWriter;
import org.cutsurf.network.peers.FrameKind;
import org.cutsurf.network.peers.Peers;
import org.cutsurf.network.route.Neighbours;
import org.cutsurf.network.route.PlanCache;
import org.cutsurf.network.sum.Walk;
import org.cutsurf.network.sum.Workers;

/**
 * One node's part of a network. It plans the same routes and adds in the same order as {@link LocalNetwork}; only the
 * links between two nodes become frames. There is no barrier: a node waits just for what its own agents are to hear.
 */
final class ClusterNetwork extends HostedAgents {
    private final int self;
    private final int[] nodeStarts;
    private final PlanCache<Crossings> plans;
    private final Peers peers;
    private final BitSet senders = new BitSet();

    /** The messages of the round, by global index. */
    private final double[][] heard;

    private double[] outgoing = {};

    /** Plans first and joins last, so that a schedule which cannot work is refused without waiting for anyone. */
    ClusterNetwork(Cluster cluster, Topology topology, Supplier<Peers> joining) {
        this(cluster, nodeStarts(cluster), topology, joining);
    }

    private ClusterNetwork(Cluster cluster, int[] nodeStarts, Topology topology, Supplier<Peers> joining) {
        super(
                cluster.agents(),
                topology,
                nodeStarts[cluster.selfIndex()],
                nodeStarts[cluster.selfIndex() + 1],
                new Workers());
        this.nodeStarts = nodeStarts;
        self = cluster.selfIndex();
        int[] nodeOf = new int[topology.size()];
        for (int node = 0; node < cluster.nodes().size(); node++) {
            Arrays.fill(nodeOf, nodeStarts[node], nodeStarts[node + 1], node);
        }
        plans = new PlanCache<>(router, route -> Crossings.of(route, new Walk(route.up(), first, end), nodeOf, self));
        heard = new double[nodeOf.length][0];
        peers = joining.get();
    }

    private static int[] nodeStarts(Cluster cluster) {
        int[] starts = new int[cluster.nodes().size() + 1];
        for (int node = 0; node + 1 < starts.length; node++) {
            starts[node + 1] = starts[node] + cluster.nodes().get(node).agents().size();
        }
        return starts;
    }

    @Override
    public void exchange(double[][] messages, Inbox inbox) {
        System.arraycopy(messages, 0, heard, first, hosted());
        int length = messages[0].length;
        for (int node = 0; node + 1 < nodeStarts.length; node++) {
            if (node != self && findSenders(self, node)) {
                BatchWriter batch = new BatchWriter(peers, node, FrameKind.MESSAGES, round, numbers(length));
                for (int agent = senders.nextSetBit(0); agent >= 0; agent = senders.nextSetBit(agent + 1)) {
                    batch.write(heard[agent]);
                }
            }
        }
        for (int node = 0; node + 1 < nodeStarts.length; node++) {
            if (node != self && findSenders(node, self)) {
                BatchReader batch = new BatchReader(peers, node, FrameKind.MESSAGES, round, numbers(length));
                for (int agent = senders.nextSetBit(0); agent >= 0; agent = senders.nextSetBit(agent + 1)) {
                    heard[agent] = ofLength(heard[agent], length);
                    batch.read(heard[agent]);
                }
            }
        }
        deliver(heard, inbox);
    }

    /** Marks the agents of one node whom some agent of another hears in this round, and tells whether there are any. */
    private boolean findSenders(int from, int to) {
        senders.clear();
        Neighbours links = router.senders();
        for (int agent = nodeStarts[to]; agent < nodeStarts[to + 1]; agent++) {
            int count = links.count(round, agent);
            for (int position = 0; position < count; position++) {
                int sender = links.get(round, agent, position);
                if (sender >= nodeStarts[from] && sender < nodeStarts[from + 1]) {
                    senders.set(sender);
                }
            }
        }
        return !senders.isEmpty();
    }

    private long numbers(int messageLength) {
        return (long) senders.cardinality() * messageLength;
    }

    private static double[] ofLength(double[] buffer, int length) {
        return buffer.length == length ? buffer : new double[length];
    }

    @Override
    public void reduce(int sums, double[] total, Contribution contribution) {
        Crossings plan = plans.startingIn(round);
        partialSums.begin(plan.walk(), sums, total.length, contribution);
        for (Crossings.Batch batch : plan.up()) {
            passPartialSums(batch, total.length);
        }
        int root = plan.route().root();
        if (root >= first && root < end) {
            partialSums.sum(root, total);
        }
        partialSums.end();
        for (Crossings.Batch batch : plan.down()) {
            long when = round + batch.round();
            if (batch.isIncoming()) {
                new BatchReader(peers, batch.node(), FrameKind.TOTAL, when, total.length).read(total);
            } else {
                new BatchWriter(peers, batch.node(), FrameKind.TOTAL, when, total.length).write(total);
            }
        }
        round += plan.route().rounds();
    }

    private void passPartialSums(Crossings.Batch batch, int length) {
        long when = round + batch.round();
        long numbers = (long) batch.agents().size() * length;
        if (batch.isIncoming()) {
            BatchReader reader = new BatchReader(peers, batch.node(), FrameKind.PARTIAL_SUMS, when, numbers);
            for (int agent : batch.agents()) {
                reader.read(partialSums.inboxFor(agent));
            }
        } else {
            BatchWriter writer = new BatchWriter(peers, batch.node(), FrameKind.PARTIAL_SUMS, when, numbers);
            outgoing = ofLength(outgoing, length);
            for (int agent : batch.agents()) {
                partialSums.sum(agent, outgoing);
                writer.write(outgoing);
            }
        }
    }

    @Override
    public void close() {
        peers.close();
    }
}
