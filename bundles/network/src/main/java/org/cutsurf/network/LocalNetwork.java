package org.cutsurf.network;

import java.util.List;
import org.cutsurf.api.network.Topology;
import org.cutsurf.network.route.PlanCache;
import org.cutsurf.network.route.Route;
import org.cutsurf.network.sum.Walk;
import org.cutsurf.network.sum.Workers;

/** A network whose agents all live in this process, so that a message along a link is a buffer handed on. */
final class LocalNetwork extends HostedAgents {
    private final PlanCache<Plan> plans;

    LocalNetwork(List<String> agents, Topology topology, Workers workers) {
        super(agents, topology, 0, agents.size(), workers);
        plans = new PlanCache<>(router, route -> new Plan(route, new Walk(route.up(), first, end)));
    }

    @Override
    public void exchange(double[][] messages, Inbox inbox) {
        deliver(messages, inbox);
    }

    @Override
    public void reduce(int sums, double[] total, Contribution contribution) {
        Plan plan = plans.startingIn(round);
        partialSums.begin(plan.walk(), sums, total.length, contribution);
        partialSums.sum(plan.route().root(), total);
        partialSums.end();
        // The way down changes no bit, so its rounds are counted and all agents read the one copy.
        round += plan.route().rounds();
    }

    @Override
    public void close() {}

    private record Plan(Route route, Walk walk) {}
}
