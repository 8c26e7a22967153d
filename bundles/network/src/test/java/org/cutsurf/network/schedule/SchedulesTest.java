package org.cutsurf.network.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.network.Layouts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulesTest {
    private static Topology periodic(int size, NetworkPlan plan) {
        return new PeriodicSchedule().create(Layouts.names(size), plan, Settings.DEFAULT);
    }

    private static Topology random(int size, Map<String, Double> planned, Settings settings) {
        NetworkPlan plan = new NetworkPlan("random", List.of(), planned, "grid.yaml:7:3");
        return new RandomSchedule().create(Layouts.names(size), plan, settings);
    }

    private static List<Integer> senders(Topology topology, long round, int agent) {
        return IntStream.range(0, topology.inDegree(round, agent))
                .mapToObj(position -> topology.inNeighbour(round, agent, position))
                .toList();
    }

    // S * D by hand. With 8 agents the shifts are 1, 2 and 4, and 7 needs all three.
    @ParameterizedTest
    @CsvSource({
        "exponential,8,9",
        "exponential,6,6",
        "ring,7,6",
        "complete,7,1",
        "random,7,24",
        "ring,1,0",
        "random,1,0"
    })
    void boundsTheSpreadOfNews(String kind, int size, long rounds) {
        assertThat(Layouts.of(kind, size, 1).spreadRounds()).isEqualTo(rounds);
    }

    // The longest shortest path is a3 > a4 > a5 > a6 > a1 > a2, so S = 2 and D = 5.
    @Test
    void findsTheDiameterOfThePapersGraph() {
        assertThat(Layouts.sixAgents().spreadRounds()).isEqualTo(10);
    }

    @Test
    void boundsTheDiameterOfALargeStar() {
        String star = IntStream.rangeClosed(2, 500)
                .mapToObj(leaf -> "a1>a" + leaf + " a" + leaf + ">a1")
                .collect(Collectors.joining(" "));
        assertThat(periodic(500, Layouts.plan(star)).spreadRounds()).isEqualTo(2);
    }

    @Test
    void dropsRepeatedLinksAndLoops() {
        Topology topology = periodic(3, Layouts.plan("a3>a1 a2>a1 a3>a1 a1>a1", "", "a1>a2 a1>a3"));
        assertThat(senders(topology, 3, 0)).containsExactly(1, 2);
        assertThat(senders(topology, 4, 0)).isEmpty();
    }

    @Test
    void refusesAPeriodicPlanThatCannotWork() {
        assertThatThrownBy(() -> periodic(3, Layouts.plan("a1>a2 a3>a1", "a2>a1")))
                .hasMessage("grid.yaml:7:3: the network is not strongly connected: agent 'a3' cannot be reached from"
                        + " agent 'a1'");
        assertThatThrownBy(() -> periodic(2, Layouts.plan("a1>a9")))
                .hasMessage("grid.yaml:7:3: the schedule links 'a9', but there is no such agent");
        assertThatThrownBy(() -> periodic(2, NetworkPlan.DEFAULT))
                .hasMessageStartingWith("the schedule 'periodic' needs the links of each round");
    }

    // The count of links is binomial, with a standard deviation of 0.0007 in the share; the cycle adds at most 1/396.
    @Test
    void drawsLinksWithTheGivenProbability() {
        Topology topology = random(100, Map.of("probability", 0.3), Settings.DEFAULT);
        int links = 0;
        for (int round = 0; round < 40; round++) {
            for (int agent = 0; agent < 100; agent++) {
                List<Integer> senders = senders(topology, round, agent);
                assertThat(senders).isSorted().doesNotHaveDuplicates().doesNotContain(agent);
                links += senders.size();
            }
        }
        assertThat(links / (40.0 * 100 * 99)).isCloseTo(0.3, within(0.005));
    }

    @Test
    void connectsAllAgentsInEveryWindow() {
        Topology topology = random(12, Map.of("probability", 0.01, "window", 3.0), Settings.DEFAULT);
        for (int start = 0; start < 30; start++) {
            StringBuilder union = new StringBuilder();
            for (int round = start; round < start + 3; round++) {
                for (int agent = 0; agent < 12; agent++) {
                    for (int sender : senders(topology, round, agent)) {
                        union.append(" a" + (sender + 1) + ">a" + (agent + 1));
                    }
                }
            }
            // The periodic schedule refuses a graph that is not strongly connected.
            assertThat(periodic(12, Layouts.plan(union.toString())).spreadRounds())
                    .isLessThan(12);
        }
    }

    @Test
    void aSettingOverridesThePlan() {
        Topology planned = random(50, Map.of("seed", 7.0), Settings.DEFAULT);
        Topology set = random(50, Map.of("seed", 8.0), Settings.DEFAULT.set("seed", "7"));
        Topology other = random(50, Map.of("seed", 8.0), Settings.DEFAULT);
        Function<Topology, List<List<Integer>>> links = topology -> IntStream.range(0, 50)
                .mapToObj(agent -> senders(topology, 5, agent))
                .toList();
        assertThat(links.apply(set)).isEqualTo(links.apply(planned)).isNotEqualTo(links.apply(other));
    }

    @Test
    void refusesRandomParametersOutOfRange() {
        assertThatThrownBy(() -> random(3, Map.of("probability", 1.5), Settings.DEFAULT))
                .hasMessage(
                        "grid.yaml:7:3: the random schedule's 'probability' must be a number from 0 to 1, but is '1.5'");
        assertThatThrownBy(() -> random(3, Map.of(), Settings.DEFAULT.set("window", "two")))
                .hasMessageStartingWith("the random schedule's 'window' must be a whole number");
    }
}
