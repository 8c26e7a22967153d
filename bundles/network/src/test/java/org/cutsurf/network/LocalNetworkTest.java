package org.cutsurf.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.api.network.Network;
import org.cutsurf.network.sum.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalNetworkTest {
    private static Network open(String kind, int size, int threads) {
        return new LocalNetwork(Layouts.names(size), Layouts.of(kind, size, 1), new Workers(threads));
    }

    /** Gauss's sum of 1 to m, which is exact in any order, and the greatest of -1 to -m. */
    private static void assertSumsAndMaxima(Network network) {
        double[] total = new double[3];
        network.reduce(2, total, (agent, partial) -> {
            partial[0] += agent + 1;
            partial[1] += 1;
            partial[2] = Math.max(partial[2], -1 - agent);
        });
        double size = network.hosted();
        assertThat(total).containsExactly(size * (size + 1) / 2, size, -1);
    }

    @Property(tries = 150, seed = "1")
    void countsEveryAgentOnce(@ForAll @IntRange(max = 4) int kind, @ForAll @IntRange(min = 1, max = 150) int size) {
        Network network = open(Layouts.KINDS.get(kind), size, 2);
        for (int reduction = 0; reduction < 3; reduction++) {
            assertSumsAndMaxima(network);
            network.exchange(new double[size][0], (agent, sender, message) -> {});
        }
    }

    // Up and down take ceil(log2 m) rounds each, m - 1 each on a one-way ring, and one each on a complete graph.
    @ParameterizedTest
    @CsvSource({"exponential,1,0", "exponential,1000,20", "exponential,10000,28", "ring,10000,19998", "complete,10000,2"
    })
    void takesTheRoundsThatTheGraphNeeds(String kind, int size, long rounds) {
        Network network = open(kind, size, 2);
        assertSumsAndMaxima(network);
        assertThat(network.rounds()).isEqualTo(rounds);
    }

    // By hand: a1 > a2 > a5 > a6 and a3 > a4 > a5 take three rounds, and a6 > a1 > a2, a4 > a3, a5 three more.
    @Test
    void findsTheBestRootOfThePapersGraph() {
        Network network = new Networks().open(Layouts.names(6), Layouts.sixAgents());
        assertSumsAndMaxima(network);
        assertThat(network.rounds()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"exponential,8", "ring,8", "random,8", "exponential,30000", "periodic,60000", "complete,60000"})
    void givesTheSameBitsOnAnyNumberOfThreads(String kind, int length) {
        List<double[]> totals = new ArrayList<>();
        for (int threads : new int[] {1, 2, 5}) {
            double[] total = new double[length];
            Network network = open(kind, 300, threads);
            for (int reduction = 0; reduction < 2; reduction++) {
                network.reduce(length - 2, total, (agent, partial) -> {
                    LockSupport.parkNanos(agent % 8 == 0 ? 50_000 : 0);
                    Layouts.addAwkwardTerms(agent, partial, length - 2);
                });
            }
            totals.add(total);
        }
        assertThat(totals.get(1)).isEqualTo(totals.get(0));
        assertThat(totals.get(2)).isEqualTo(totals.get(0));
    }

    @Test
    void foldsALongTotalWithFewBuffers() {
        int length = 125_000;
        Set<double[]> buffers = Collections.newSetFromMap(new IdentityHashMap<>());
        double[] total = new double[length];
        double[] expected = new double[length];
        Network.Contribution terms = (agent, partial) -> {
            partial[agent * 250] += agent;
            partial[length - 1] += 1;
        };
        IntStream.range(0, 500).forEach(agent -> terms.addTo(agent, expected));
        Network network = open("exponential", 500, 1);
        for (int reduction = 0; reduction < 2; reduction++) {
            network.reduce(length, total, (agent, partial) -> {
                buffers.add(partial);
                terms.addTo(agent, partial);
            });
            assertThat(total).isEqualTo(expected);
        }
        assertThat(buffers.size()).isLessThanOrEqualTo(9);
    }

    @Test
    void deliversEachRoundsMessagesInOrder() {
        Network network = new Networks().open(Layouts.names(6), Layouts.sixAgents());
        double[][] messages = {{1}, {2}, {3}, {4}, {5}, {6}};
        List<String> heard = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            network.exchange(messages, (agent, sender, message) -> heard.add((int) message[0] + ">" + (agent + 1)));
        }
        assertThat(heard).containsExactly("1>2", "1>4", "3>4", "5>6", "6>1", "2>3", "2>5", "4>5");
        assertThat(network.rounds()).isEqualTo(2);
    }

    // Each agent waits for the other, so neither may be run alone as a sample.
    @Test
    void twoAgentsThatHaveProvenHeavyWorkAtOnceInEverySum() {
        Network network = open("exponential", 2, 2);
        network.forEachAgent(agent -> meet(new CountDownLatch(1)));
        for (int reduction = 0; reduction < 3; reduction++) {
            CountDownLatch twoAtOnce = new CountDownLatch(2);
            network.reduce(1, new double[100_000], (agent, partial) -> meet(twoAtOnce));
        }
    }

    @Test
    void sharesTheRestOnceASampleHasProvenSlow() {
        CountDownLatch twoAtOnce = new CountDownLatch(2);
        open("ring", 40, 2).forEachAgent(agent -> meet(agent == 0 ? new CountDownLatch(1) : twoAtOnce));
    }

    private static void meet(CountDownLatch latch) {
        try {
            latch.countDown();
            assertThat(latch.await(30, TimeUnit.SECONDS)).isTrue();
            Thread.sleep(1);
        } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
        }
    }

    @Test
    void passesOnTheExceptionOfTheFirstAgentThatThrowsAndRecovers() {
        RuntimeException first = new IllegalStateException("first");
        Network network = open("exponential", 100, 4);
        assertThatThrownBy(() -> network.reduce(2, new double[3], (agent, partial) -> {
                    partial[0] += 1;
                    LockSupport.parkNanos(agent == 40 ? 20_000_000 : 100_000);
                    if (agent >= 40) {
                        throw agent == 40 ? first : new IllegalStateException("later");
                    }
                }))
                .isSameAs(first);
        assertSumsAndMaxima(network);
    }
}
