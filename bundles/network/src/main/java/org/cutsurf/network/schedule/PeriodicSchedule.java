package org.cutsurf.network.schedule;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.network.route.Router;
import org.osgi.service.component.annotations.Component;

/** The links that the problem lists for each round, repeated. */
@Component(service = GraphSchedule.class, property = "name=periodic")
@ServiceProvider(value = GraphSchedule.class, resolution = Resolution.OPTIONAL)
public final class PeriodicSchedule implements GraphSchedule {
    private static final int[] NOBODY = {};

    @Override
    public String name() {
        return "periodic";
    }

    @Override
    public String description() {
        return "the links that the problem lists for each round, repeated";
    }

    @Override
    public Topology create(List<String> agents, NetworkPlan plan, Settings settings) {
        if (plan.rounds().isEmpty()) {
            throw refusal(
                    plan,
                    "the schedule 'periodic' needs the links of each round, and the problem lists none; write them as"
                            + " network: {schedule: [[a -> b], [b -> a]]}");
        }
        if ((long) plan.rounds().size() * agents.size() > Router.MOST_AGENT_ROUNDS) {
            throw refusal(
                    plan,
                    "the schedule is too long: its rounds times the number of agents must be at most "
                            + Router.MOST_AGENT_ROUNDS);
        }
        Map<String, Integer> indices = new HashMap<>();
        for (String agent : agents) {
            indices.put(agent, indices.size());
        }
        int[][][] senders = new int[plan.rounds().size()][][];
        List<NetworkPlan.Link> union = new ArrayList<>();
        for (int round = 0; round < senders.length; round++) {
            senders[round] = sendersByAgent(plan.rounds().get(round), indices, plan);
            union.addAll(plan.rounds().get(round));
        }
        Topology topology = new Listed(senders, Diameter.atMost(sendersByAgent(union, indices, plan)));
        try {
            new Router(agents, topology).requireConnected();
        } catch (BadInputException unreachable) {
            throw refusal(plan, String.valueOf(unreachable.getMessage()));
        }
        return topology;
    }

    /** Drops repeated links, and links from an agent to itself: it always knows its own state. */
    private static int[][] sendersByAgent(
            List<NetworkPlan.Link> links, Map<String, Integer> indices, NetworkPlan plan) {
        int[][] pairs = new int[links.size()][];
        int[] degree = new int[indices.size()];
        for (int k = 0; k < pairs.length; k++) {
            NetworkPlan.Link link = links.get(k);
            pairs[k] = new int[] {index(link.from(), indices, plan), index(link.to(), indices, plan)};
            degree[pairs[k][1]]++;
        }
        int[][] senders = new int[degree.length][];
        for (int agent = 0; agent < senders.length; agent++) {
            senders[agent] = degree[agent] == 0 ? NOBODY : new int[degree[agent]];
        }
        for (int[] pair : pairs) {
            senders[pair[1]][--degree[pair[1]]] = pair[0];
        }
        for (int agent = 0; agent < senders.length; agent++) {
            senders[agent] = distinctOthers(senders[agent], agent);
        }
        return senders;
    }

    private static int[] distinctOthers(int[] senders, int agent) {
        Arrays.sort(senders);
        int count = 0;
        for (int sender : senders) {
            if (sender != agent && (count == 0 || senders[count - 1] != sender)) {
                senders[count++] = sender;
            }
        }
        return count == senders.length ? senders : Arrays.copyOf(senders, count);
    }

    private static int index(String agent, Map<String, Integer> indices, NetworkPlan plan) {
        Integer index = indices.get(agent);
        if (index == null) {
            throw refusal(plan, "the schedule links '" + agent + "', but there is no such agent");
        }
        return index;
    }

    static BadInputException refusal(NetworkPlan plan, String cause) {
        return new BadInputException(plan.origin().isEmpty() ? cause : plan.origin() + ": " + cause);
    }

    private record Listed(int[][][] senders, int diameter) implements Topology {
        @Override
        public int size() {
            return senders[0].length;
        }

        @Override
        public int inDegree(long round, int agent) {
            return senders[(int) (round % senders.length)][agent].length;
        }

        @Override
        public int inNeighbour(long round, int agent, int position) {
            return senders[(int) (round % senders.length)][agent][position];
        }

        @Override
        public int period() {
            return senders.length;
        }

        @Override
        public int window() {
            return senders.length;
        }

        @Override
        public long spreadRounds() {
            return (long) window() * diameter;
        }
    }
}
