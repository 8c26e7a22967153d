package org.cutsurf.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.network.schedule.CompleteSchedule;
import org.cutsurf.network.schedule.ExponentialSchedule;
import org.cutsurf.network.schedule.PeriodicSchedule;
import org.cutsurf.network.schedule.RandomSchedule;
import org.cutsurf.network.schedule.RingSchedule;

/** Topologies and contributions for tests. */
public final class Layouts {
    public static final List<String> KINDS = List.of("exponential", "ring", "complete", "random", "periodic");

    private Layouts() {}

    public static List<String> names(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(index -> "a" + index).toList();
    }

    /** Each round is written as {@code "a1>a2 a3>a4"}. */
    public static NetworkPlan plan(String... rounds) {
        List<List<NetworkPlan.Link>> links = Stream.of(rounds)
                .map(round -> Stream.of(round.split(" "))
                        .filter(link -> !link.isEmpty())
                        .map(link -> link.split(">", 2))
                        .map(ends -> new NetworkPlan.Link(ends[0], ends[1]))
                        .toList())
                .toList();
        return new NetworkPlan("periodic", links, Map.of(), "grid.yaml:7:3");
    }

    /** The period-2 graph of the paper's example. */
    public static Topology sixAgents() {
        NetworkPlan plan = plan("a1>a2 a3>a4 a5>a6 a1>a4", "a2>a3 a4>a5 a6>a1 a2>a5");
        return new PeriodicSchedule().create(names(6), plan, Settings.DEFAULT);
    }

    public static Topology of(String kind, int size, long seed) {
        GraphSchedule schedule = switch (kind) {
            case "exponential" -> new ExponentialSchedule();
            case "ring" -> new RingSchedule();
            case "complete" -> new CompleteSchedule();
            case "random" -> new RandomSchedule();
            default -> new PeriodicSchedule();
        };
        NetworkPlan plan = kind.equals("periodic") ? scatteredRing(size, new Random(seed)) : NetworkPlan.named(kind);
        return schedule.create(names(size), plan, Settings.DEFAULT.set("seed", Long.toString(seed)));
    }

    /** A ring and as many chords, each link in a round of its own choice. */
    private static NetworkPlan scatteredRing(int size, Random random) {
        List<List<NetworkPlan.Link>> rounds = Stream.<List<NetworkPlan.Link>>generate(ArrayList::new)
                .limit(1 + random.nextInt(5))
                .toList();
        List<String> names = names(size);
        for (int agent = 0; agent < size; agent++) {
            for (int to : new int[] {(agent + 1) % size, random.nextInt(size)}) {
                rounds.get(random.nextInt(rounds.size())).add(new NetworkPlan.Link(names.get(agent), names.get(to)));
            }
        }
        return new NetworkPlan("periodic", rounds, Map.of(), "");
    }

    public static boolean hasLink(Topology topology, long round, int from, int to) {
        return IntStream.range(0, topology.inDegree(round, to))
                .anyMatch(position -> topology.inNeighbour(round, to, position) == from);
    }

    /** Adds terms of very different sizes, twice to an entry, so that any change of order shows in the bits. */
    public static void addAwkwardTerms(int agent, double[] partial, int sums) {
        Random random = new Random(31L * agent + 7);
        for (int term = 0; term < 12; term++) {
            int entry = term % 2 == 0 ? term % 3 : random.nextInt(sums);
            partial[entry] += random.nextGaussian() * Math.pow(10, random.nextInt(8));
        }
        for (int k = sums; k < partial.length; k++) {
            partial[k] = Math.max(partial[k], -random.nextDouble());
        }
    }
}
