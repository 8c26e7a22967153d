package org.cutsurf.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.Topology;
import org.cutsurf.network.peers.FrameKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterNetworkTest {
    /** Mixes reductions and rounds of messages, and returns all totals, what each agent heard, and the rounds. */
    private static Outcome play(Network network, int length) {
        try (network) {
            List<Double> totals = new ArrayList<>();
            double[][] state = new double[network.hosted()][2];
            for (int agent = 0; agent < state.length; agent++) {
                state[agent][0] = network.globalIndex(agent);
            }
            for (int step = 0; step < 3; step++) {
                double[] total = new double[length];
                network.reduce(
                        length - 1,
                        total,
                        (agent, partial) -> Layouts.addAwkwardTerms(network.globalIndex(agent), partial, length - 1));
                totals.add((double) Arrays.hashCode(total));
                double[][] messages = Stream.of(state).map(double[]::clone).toArray(double[][]::new);
                network.exchange(
                        messages,
                        (agent, sender, message) ->
                                state[agent][1] = 3 * state[agent][1] + message[0] + message[1] + sender);
            }
            return new Outcome(totals, Stream.of(state).map(own -> own[1]).toList(), network.rounds());
        }
    }

    private record Outcome(List<Double> totals, List<Double> heard, long rounds) {}

    private static Nodes assertSameAsOneProcess(Topology topology, int length, int... sizes) {
        Outcome alone = play(new Networks().open(Layouts.names(topology.size()), topology), length);
        Nodes nodes = new Nodes(sizes);
        List<Outcome> outcomes = nodes.run(node -> play(nodes.join(node, topology), length));
        for (Outcome outcome : outcomes) {
            assertThat(outcome.totals()).isEqualTo(alone.totals());
            assertThat(outcome.rounds()).isEqualTo(alone.rounds());
        }
        assertThat(outcomes.stream().flatMap(outcome -> outcome.heard().stream()))
                .isEqualTo(alone.heard());
        return nodes;
    }

    @Property(tries = 80, seed = "2")
    void anySplitGivesTheBitsOfOneProcess(
            @ForAll @IntRange(max = 4) int kind,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = 1, max = 70) Integer> sizes,
            @ForAll @IntRange(max = 99) int seed) {
        int[] split = sizes.stream().mapToInt(Integer::intValue).toArray();
        assertSameAsOneProcess(
                Layouts.of(Layouts.KINDS.get(kind), IntStream.of(split).sum(), seed), 6, split);
    }

    // 300 agents with 60,000 numbers each are too many for the table, and a total takes several frames.
    @ParameterizedTest
    @ValueSource(strings = {"exponential", "ring", "periodic"})
    void soDoesALongTotal(String kind) {
        assertSameAsOneProcess(Layouts.of(kind, 300, 3), 60_000, 200, 1, 99);
    }

    // The whole tree has branches, though the node with one agent has none.
    @Test
    void soDoManyAgentsOnUnequalNodes() {
        assertSameAsOneProcess(Layouts.of("exponential", 1000, 3), 6, 700, 1, 299);
    }

    // With one agent on each node, every message is a frame on the transport.
    @ParameterizedTest
    @ValueSource(strings = {"exponential", "ring", "complete", "random", "periodic"})
    void everyMessageUsesALinkOfItsRound(String kind) {
        Topology topology = Layouts.of(kind, 9, 5);
        Nodes nodes = assertSameAsOneProcess(topology, 6, 1, 1, 1, 1, 1, 1, 1, 1, 1);
        Set<FrameKind> batches = Set.of(FrameKind.MESSAGES, FrameKind.PARTIAL_SUMS, FrameKind.TOTAL);
        Map<FrameKind, Integer> counts = new EnumMap<>(FrameKind.class);
        for (Nodes.Sent sent : nodes.sent) {
            FrameKind frameKind = FrameKind.of(sent.frame()).orElseThrow();
            if (batches.contains(frameKind)) {
                long round = ByteBuffer.wrap(sent.frame()).getLong(1);
                assertThat(Layouts.hasLink(topology, round, sent.from(), sent.to()))
                        .as("%d > %d in round %d", sent.from(), sent.to(), round)
                        .isTrue();
                counts.merge(frameKind, 1, Integer::sum);
            }
        }
        // Three reductions, each along two trees of eight links.
        assertThat(counts).containsEntry(FrameKind.PARTIAL_SUMS, 24).containsEntry(FrameKind.TOTAL, 24);
    }

    @Test
    void sendsOneFrameForEachRoundAndPairOfNodes() {
        Nodes nodes = assertSameAsOneProcess(Layouts.of("complete", 40, 1), 6, 20, 20);
        assertThat(nodes.sent)
                .filteredOn(sent -> sent.frame()[0] == FrameKind.MESSAGES.code())
                .hasSize(3 * 2);
    }
}
