package org.cutsurf.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.Topology;
import org.junit.jupiter.api.Test;

class RollCallTest {
    private final Nodes nodes = new Nodes(1, 1, 1);

    private static Topology exponential(List<String> agents) {
        return Layouts.of("exponential", agents.size(), 1);
    }

    // The middle node's names take several frames.
    @Test
    void everyNodeLearnsAllAgentsInTheNodesOrder() {
        List<List<String>> own = List.of(
                List.of("Zürich", "北"),
                IntStream.range(0, 20_000).mapToObj(k -> "car" + k).toList(),
                List.of("a"));
        List<String> all = own.stream().flatMap(List::stream).toList();
        assertThat(nodes.failures(node -> {
                    try (Network network = nodes.joinUnlisted(node, own.get(node), RollCallTest::exponential)) {
                        double[] count = new double[1];
                        network.reduce(1, count, (agent, partial) -> partial[0] += 1);
                        assertThat(count).containsExactly(20_003);
                        assertThat(network.agents()).isEqualTo(all);
                        assertThat(network.globalIndex(0))
                                .isEqualTo(all.indexOf(own.get(node).get(0)));
                    }
                }))
                .containsOnly("ended");
    }

    @Test
    void everyNodeNamesAnAgentThatTwoOfThemHave() {
        assertThat(nodes.failures(node -> nodes.joinUnlisted(node, List.of("a" + node % 2), RollCallTest::exponential)))
                .allMatch(failure -> failure.contains("node 'n0' and node 'n2' both have the agent 'a0'"));
    }

    @Test
    void refusesANameThatWouldSteerATerminal() {
        assertThat(nodes.failures(node -> nodes.joinUnlisted(
                        node, List.of(node == 1 ? "\u001b[2J" : "a" + node), RollCallTest::exponential)))
                .containsOnly("BadInputException: node 'n1' has an agent whose name is not printable text");
    }

    @Test
    void theSchedulesAreComparedOnceTheAgentsAreKnown() {
        assertThat(nodes.failures(node -> nodes.joinUnlisted(
                        node, List.of("a" + node), all -> Layouts.of(node == 1 ? "ring" : "complete", 3, 1))))
                .allMatch(failure -> failure.startsWith("BadInputException") && failure.endsWith("on the schedule"));
    }
}
