package org.cutsurf.network.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Topology;
import org.cutsurf.network.Layouts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterTest {
    /** Plays flooding, and returns after how many rounds each agent knows of all and each is known to all. */
    private static int[][] flood(Topology topology, long start) {
        int size = topology.size();
        int[] knowsAll = new int[size];
        int[] knownToAll = new int[size];
        List<BitSet> known = Stream.generate(BitSet::new).limit(size).toList();
        IntStream.range(0, size).forEach(agent -> known.get(agent).set(agent));
        for (long round = start; known.stream().anyMatch(news -> news.cardinality() < size); round++) {
            List<BitSet> before =
                    known.stream().map(news -> (BitSet) news.clone()).toList();
            for (int agent = 0; agent < size; agent++) {
                int origin = agent;
                knowsAll[agent] += before.get(agent).cardinality() < size ? 1 : 0;
                knownToAll[agent] += before.stream().allMatch(news -> news.get(origin)) ? 0 : 1;
                for (int position = 0; position < topology.inDegree(round, agent); position++) {
                    known.get(agent).or(before.get(topology.inNeighbour(round, agent, position)));
                }
            }
        }
        return new int[][] {knowsAll, knownToAll};
    }

    // Nothing is quicker than flooding, which serves as the second method.
    @Property(tries = 200, seed = "4")
    void routesAreValidAndAsQuickAsFlooding(
            @ForAll @IntRange(max = 4) int kind,
            @ForAll @IntRange(min = 1, max = 40) int size,
            @ForAll @IntRange(max = 50) int start) {
        Topology topology = Layouts.of(Layouts.KINDS.get(kind), size, start);
        Route route = new Router(Layouts.names(size), topology).route(start);
        for (int rank = 1; rank < size; rank++) {
            int agent = route.up().member(rank);
            int parent = route.up().parent(agent);
            int source = route.down().parent(agent);
            assertThat(Layouts.hasLink(topology, start + route.sendingRound(agent), agent, parent))
                    .isTrue();
            assertThat(Layouts.hasLink(topology, start + route.hearingRound(agent), source, agent))
                    .isTrue();
            assertThat(route.sendingRound(agent)).isBetween(0, route.sendingRound(parent) - 1);
            assertThat(route.hearingRound(agent)).isBetween(route.hearingRound(source) + 1, route.rounds() - 1);
        }
        int[][] flooding = flood(topology, start);
        IntStream roots = topology.period() > 0 ? IntStream.range(0, size) : IntStream.of(0);
        int best = roots.map(root -> flooding[0][root] + flood(topology, start + flooding[0][root])[1][root])
                .min()
                .orElseThrow();
        assertThat(route.rounds()).isEqualTo(best);
        assertThat((long) IntStream.of(flooding[0]).max().orElseThrow()).isLessThanOrEqualTo(topology.spreadRounds());
    }

    /** A third party's schedule: a line, in which each agent hears one neighbour. */
    private record Line(int size, int period, int direction) implements Topology {
        @Override
        public int inDegree(long round, int agent) {
            return agent + direction >= 0 && agent + direction < size ? 1 : 0;
        }

        @Override
        public int inNeighbour(long round, int agent, int position) {
            return agent + direction;
        }

        @Override
        public int window() {
            return 1;
        }

        @Override
        public long spreadRounds() {
            return size;
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1,a2,a1", "1,1,a2,a1", "0,-1,a1,a2", "1,-1,a1,a2"})
    void refusesAnyScheduleThatLeavesAnAgentOut(int period, int direction, String agent, String origin) {
        Router router = new Router(Layouts.names(4), new Line(4, period, direction));
        assertThatThrownBy(router::requireConnected)
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("agent '" + agent + "' cannot be reached from agent '" + origin + "'");
    }

    @Test
    void refusesAScheduleThatBreaksItsContract() {
        assertThatThrownBy(() -> new Router(Layouts.names(4), new Line(5, 1, 1)))
                .hasMessageContaining("the size 5");
        assertThatThrownBy(() -> new Router(Layouts.names(4), new Line(4, 1, 0)))
                .hasMessageContaining("must be other agents");
    }
}
