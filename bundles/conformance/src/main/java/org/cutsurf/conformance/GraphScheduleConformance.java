package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a {@link GraphSchedule} and its {@link Topology} owe, for networks of several sizes. */
public abstract class GraphScheduleConformance extends StrategyConformance<GraphSchedule> {
    /** How many starting rounds are tried where a schedule does not repeat sooner. */
    private static final int ROUNDS = 40;

    /** Creates the suite. */
    protected GraphScheduleConformance() {
        super(Kind.SCHEDULE);
    }

    /** Returns a plan that the schedule accepts for these agents. */
    protected NetworkPlan plan(List<String> agents) {
        return NetworkPlan.named(strategy().name());
    }

    /** An agent hears other agents only, each once, in ascending order. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 13})
    public void listsNeighboursInOrder(int size) {
        Topology topology = topology(size);
        assertThat(topology.size()).as("size").isEqualTo(size);
        for (int round = 0; round < ROUNDS; round++) {
            for (int agent = 0; agent < size; agent++) {
                assertThat(heard(topology, round, agent))
                        .as("whom agent %d hears in round %d", agent, round)
                        .isSorted()
                        .doesNotHaveDuplicates()
                        .doesNotContain(agent)
                        .allMatch(sender -> sender >= 0 && sender < size);
            }
        }
    }

    /** Each node builds its own topology and asks about rounds in its own order, yet all must see the same links. */
    @ParameterizedTest
    @ValueSource(ints = {2, 8, 13})
    public void isTheSameOnEveryNode(int size) {
        Topology first = topology(size);
        Topology second = topology(size);
        List<List<List<Integer>>> forwards = IntStream.range(0, ROUNDS)
                .mapToObj(round -> graph(first, round))
                .toList();
        for (int round = ROUNDS - 1; round >= 0; round--) {
            assertThat(graph(second, round))
                    .as("round %d on another node", round)
                    .isEqualTo(forwards.get(round));
        }
    }

    /** Sums are routed along the links of one period, so those must come again. A period of 0 promises nothing. */
    @ParameterizedTest
    @ValueSource(ints = {2, 8, 13})
    public void repeatsWithItsPeriod(int size) {
        Topology topology = topology(size);
        assertThat(topology.period()).as("period").isNotNegative();
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(graph(topology, (long) round + topology.period()))
                    .as("one period after round %d", round)
                    .isEqualTo(graph(topology, round));
        }
    }

    /** The union of the graphs of any window is strongly connected. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 13})
    public void connectsEveryWindow(int size) {
        Topology topology = topology(size);
        assertThat(topology.window()).as("window").isPositive();
        for (int start = 0; start < ROUNDS; start++) {
            BitSet[] news = ownNews(size);
            // Replaying one window once for each agent follows every path of its union.
            for (int replay = 0; replay < size; replay++) {
                news = spread(topology, news, start, topology.window());
            }
            assertThat(news)
                    .as("who is reached in the window from round %d", start)
                    .allMatch(known -> known.cardinality() == size);
        }
    }

    /** The distributed stop tests count on news having reached everybody by then. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 13})
    public void spreadsNewsAsFastAsItSays(int size) {
        Topology topology = topology(size);
        for (int start = 0; start < ROUNDS; start++) {
            assertThat(spread(topology, ownNews(size), start, topology.spreadRounds()))
                    .as("who has heard whom, %d rounds after round %d", topology.spreadRounds(), start)
                    .allMatch(known -> known.cardinality() == size);
        }
    }

    /** The optimum does not depend on who hears whom. */
    @Test
    public void carriesASolve() {
        Problem problem = SixAgents.problem(plan(SixAgents.names()));
        SixAgents.assertSolved(solver().solve(problem, choosingIt()), SixAgents.CERTIFIED_ACCURACY);
    }

    private Topology topology(int size) {
        List<String> agents =
                IntStream.rangeClosed(1, size).mapToObj(k -> "a" + k).toList();
        return strategy().create(agents, plan(agents), settings());
    }

    private static List<List<Integer>> graph(Topology topology, long round) {
        return IntStream.range(0, topology.size())
                .mapToObj(agent -> heard(topology, round, agent))
                .toList();
    }

    private static List<Integer> heard(Topology topology, long round, int agent) {
        return IntStream.range(0, topology.inDegree(round, agent))
                .mapToObj(position -> topology.inNeighbour(round, agent, position))
                .toList();
    }

    private static BitSet[] ownNews(int size) {
        BitSet[] news = new BitSet[size];
        for (int agent = 0; agent < size; agent++) {
            news[agent] = new BitSet();
            news[agent].set(agent);
        }
        return news;
    }

    private static BitSet[] spread(Topology topology, BitSet[] start, long firstRound, long rounds) {
        BitSet[] news = start;
        for (long round = firstRound; round < firstRound + rounds; round++) {
            BitSet[] next = new BitSet[news.length];
            for (int agent = 0; agent < news.length; agent++) {
                next[agent] = (BitSet) news[agent].clone();
                for (int sender : heard(topology, round, agent)) {
                    next[agent].or(news[sender]);
                }
            }
            news = next;
        }
        return news;
    }
}
