package org.cutsurf.network;

import java.util.List;
import java.util.function.IntConsumer;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.Topology;
import org.cutsurf.network.route.LinkTable;
import org.cutsurf.network.route.Neighbours;
import org.cutsurf.network.route.Router;
import org.cutsurf.network.sum.PartialSums;
import org.cutsurf.network.sum.Workers;

/** What every network has: a run of consecutive agents that this process hosts, and the count of rounds. */
abstract class HostedAgents implements Network {
    final Router router;
    final PartialSums partialSums;
    final int first;
    final int end;
    long round;

    private final List<String> agents;
    private final Topology topology;
    private final Workers workers;
    private IntConsumer work = agent -> {};
    private final Workers.Job job = (lane, agent) -> work.accept(agent);

    HostedAgents(List<String> agents, Topology topology, int first, int end, Workers workers) {
        this.agents = List.copyOf(agents);
        this.topology = topology;
        this.first = first;
        this.end = end;
        this.workers = workers;
        router = new Router(this.agents, topology);
        router.requireConnected();
        partialSums = new PartialSums(agents.size(), end - first, workers);
    }

    @Override
    public final List<String> agents() {
        return agents;
    }

    @Override
    public final int hosted() {
        return end - first;
    }

    @Override
    public final int globalIndex(int agent) {
        return first + agent;
    }

    @Override
    public final Topology topology() {
        return topology;
    }

    @Override
    public final long rounds() {
        return round;
    }

    @Override
    public final void forEachAgent(IntConsumer agentWork) {
        work = agentWork;
        workers.run(end - first, job);
    }

    /** Ends a round: hands each hosted agent the messages of its senders, which are indexed globally. */
    final void deliver(double[][] messages, Inbox inbox) {
        if (router.table().isPresent()) {
            deliverByTable(router.table().get(), messages, inbox);
        } else {
            Neighbours senders = router.senders();
            for (int agent = first; agent < end; agent++) {
                int count = senders.count(round, agent);
                for (int position = 0; position < count; position++) {
                    int sender = senders.get(round, agent, position);
                    inbox.receive(agent - first, sender, messages[sender]);
                }
            }
        }
        round++;
    }

    private void deliverByTable(LinkTable table, double[][] messages, Inbox inbox) {
        int[] starts = table.starts();
        int[] senders = table.entries();
        int row = table.firstRow(round) + first;
        for (int agent = 0; agent < end - first; agent++, row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                inbox.receive(agent, senders[at], messages[senders[at]]);
            }
        }
    }
}
