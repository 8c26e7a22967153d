package org.cutsurf.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.network.Transport;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.network.peers.FrameKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClusterFaultsTest {
    private static final Topology RING = Layouts.of("ring", 3, 1);

    private final Nodes nodes = new Nodes(1, 1, 1);

    private static void count(Network network) {
        double[] total = new double[1];
        network.reduce(1, total, (agent, partial) -> partial[0] += 1);
        assertThat(total).containsExactly(3);
    }

    private void countTwice(int node) {
        try (Network network = nodes.join(node, RING)) {
            count(network);
            count(network);
        }
    }

    private static Stream<Object[]> mismatches() {
        Problem usual = Nodes.PROBLEM;
        Settings settings = Settings.DEFAULT;
        List<Equality> fixed = List.of(new Equality("x == 1", new int[] {0}, new double[] {1}, 1));
        return Stream.of(
                new Object[] {RING, Nodes.problem(new Variable("x", 0, 2), List.of()), settings, "the variables"},
                new Object[] {RING, Nodes.problem(new Variable("x", 0, 1), fixed), settings, "the shared constraints"},
                new Object[] {RING, Nodes.withTotal("smoke", 9, Optional.empty()), settings, "the totals"},
                new Object[] {RING, Nodes.withTotal("load", 8, Optional.empty()), settings, "the constraints on totals"
                },
                new Object[] {
                    RING,
                    Nodes.withTotal("load", 9, Optional.of(new Variation(0.01, OptionalDouble.empty()))),
                    settings,
                    "the variation of the coefficients"
                },
                new Object[] {RING, Nodes.withWeight(2), settings, "the constraints on totals"},
                new Object[] {Layouts.of("complete", 3, 1), usual, settings, "the schedule"},
                new Object[] {RING, usual, settings.withGap(0.1).withMethod("paper"), "the method, the gap"},
                new Object[] {RING, usual, settings.use("llp", "ode"), "the llp strategy"},
                new Object[] {RING, usual, settings.set("step", "1/t"), "the setting 'step'"});
    }

    @ParameterizedTest
    @MethodSource("mismatches")
    void everyNodeNamesAMismatch(Topology topology, Problem problem, Settings settings, String topics) {
        List<String> failures = nodes.failures(node -> (node == 1
                        ? nodes.join(node, topology, problem, settings, Monitor.NONE)
                        : nodes.join(node, RING))
                .close());
        assertThat(failures.get(0)).isEqualTo("BadInputException: node 'n1' disagrees with node 'n0' on " + topics);
        assertThat(failures).allMatch(failure -> failure.endsWith(topics));
    }

    @Test
    void namesAnotherProtocolVersion() {
        nodes.wire = sent -> Optional.of(
                sent.from() == 2 && sent.frame()[0] == FrameKind.GREETING.code()
                        ? new byte[] {1, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, -1}
                        : sent.frame());
        assertThat(nodes.failures(this::countTwice).subList(0, 2))
                .allMatch(failure -> failure.endsWith("on the protocol version (9 there, 2 here)"));
    }

    @Test
    void greetingsOweNothingToTheAgentsModels() {
        Agent owner = new Agent(
                "a1",
                Optional.empty(),
                List.of(),
                List.of(new Equality("own == 1", new int[] {1}, new double[] {1}, 1)),
                List.of(new Variable("own", 0, 2)),
                List.of(),
                List.of(),
                List.of());
        List<String> failures = nodes.failures(node -> {
            Problem problem = Nodes.PROBLEM.withAgents(node == 0 ? List.of(owner) : List.of());
            nodes.join(node, RING, problem, Settings.DEFAULT, Monitor.NONE).close();
        });
        assertThat(failures).containsOnly("ended");
    }

    @Test
    void timeLimitsMayDiffer() {
        List<String> failures = nodes.failures(node -> {
            Settings settings = Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(node));
            try (Network network = nodes.join(node, RING, Nodes.PROBLEM, settings, Monitor.NONE)) {
                count(network);
            }
        });
        assertThat(failures).containsOnly("ended");
    }

    @Test
    void saysWhomItWaitsForAndHonoursACancellation() {
        List<String> notices = new CopyOnWriteArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }

            @Override
            public boolean isCancelled() {
                return !notices.isEmpty();
            }
        };
        assertThatThrownBy(() -> nodes.join(0, RING, Nodes.PROBLEM, Settings.DEFAULT, impatient))
                .isInstanceOf(NetworkException.class)
                .hasMessageStartingWith("interrupted while waiting for nodes 'n1'");
        assertThat(notices).containsExactly("waiting for nodes 'n1' (localhost:2), 'n2' (localhost:3)");
    }

    @Test
    void givesUpOnANodeThatNeverJoins() {
        Nodes pair = new Nodes(2, 1);
        pair.joinTimeout = Duration.ofMillis(100);
        assertThatThrownBy(() -> pair.join(0, RING)).hasMessage("node 'n1' (localhost:2) did not join within 0.1 s");
    }

    @Test
    void aNodeMayBeRestartedUntilAllHaveJoined() {
        CompletableFuture<Boolean> patient = Nodes.start(() -> {
            countTwice(0);
            return true;
        });
        Monitor leavesOnceMet = new Monitor() {
            @Override
            public boolean isCancelled() {
                return List.copyOf(nodes.sent).stream().anyMatch(sent -> sent.from() == 0);
            }
        };
        assertThatThrownBy(() -> nodes.join(1, RING, Nodes.PROBLEM, Settings.DEFAULT, leavesOnceMet))
                .isInstanceOf(NetworkException.class);
        long greeted = greetings(0, 1);
        List<String> failures = nodes.failures(node -> {
            // The last node comes only when the first has answered the restarted one.
            while (node == 2 && greetings(0, 1) <= greeted) {
                LockSupport.parkNanos(5_000_000);
            }
            if (node > 0) {
                countTwice(node);
            }
        });
        assertThat(failures).containsOnly("ended");
        assertThat(Nodes.outcome(patient)).isTrue();
    }

    @Test
    void aNodeThatIsRestartedDuringTheRunIsToldSoThoughTheOthersAreBusy() {
        Nodes pair = new Nodes(2, 1);
        CompletableFuture<Network> survivor = Nodes.start(() -> pair.join(0, RING));
        pair.join(1, RING);
        try (Network busy = Nodes.outcome(survivor)) {
            pair.kill(1);
            String restarted = "node 'n1' was restarted in the middle of the run";
            assertThatThrownBy(() -> pair.join(1, RING)).hasMessage(restarted);
            assertThatThrownBy(() -> count(busy)).hasMessage(restarted);
        }
    }

    private long greetings(int from, int to) {
        return List.copyOf(nodes.sent).stream()
                .filter(sent -> sent.from() == from && sent.to() == to && sent.frame()[0] == FrameKind.GREETING.code())
                .count();
    }

    @Test
    void allSurvivorsNameASilentNode() {
        nodes.timeout = Duration.ofMillis(800);
        nodes.wire = sent ->
                Optional.of(sent.frame()).filter(frame -> sent.from() != 1 || frame[0] == FrameKind.GREETING.code());
        assertThat(nodes.failures(this::countTwice))
                .containsOnly("NetworkException: node 'n1' was silent for longer than the cluster's timeout");
    }

    @Test
    void aNodeThatComputesForLongIsNotSilent() {
        nodes.timeout = Duration.ofMillis(800);
        List<String> failures = nodes.failures(node -> {
            try (Network network = nodes.join(node, RING)) {
                long until = System.nanoTime() + (node == 1 ? 1_500_000_000 : 0);
                while (System.nanoTime() - until < 0) {
                    LockSupport.parkNanos(50_000_000);
                }
                count(network);
            }
        });
        assertThat(failures).containsOnly("ended");
    }

    @Test
    void allSurvivorsNameANodeThatLeavesEarly() {
        List<String> failures = nodes.failures(node -> {
            if (node == 1) {
                nodes.join(node, RING).close();
            } else {
                countTwice(node);
            }
        });
        String left = "NetworkException: node 'n1' left before the run had ended";
        assertThat(failures).containsExactly(left, "ended", left);
    }

    @Test
    void noticesANodeThatIsOutOfStep() {
        List<String> failures = nodes.failures(node -> {
            try (Network network = nodes.join(node, RING)) {
                network.reduce(1, new double[node == 1 ? 2 : 1], (agent, partial) -> {});
            }
        });
        assertThat(failures).allMatch(failure -> failure.startsWith("NetworkException: node 'n1' is out of step"));
    }

    // A frame of one number has 25 bytes.
    @Property(tries = 40, seed = "3")
    void aFrameOfTheWrongLengthEndsEveryNode(@ForAll @IntRange(max = 49) int choice) {
        int length = choice == 25 ? Transport.LONGEST_FRAME + 1 : choice;
        AtomicBoolean isFirst = new AtomicBoolean(true);
        Nodes fresh = new Nodes(1, 1, 1);
        fresh.wire = sent -> Optional.of(
                sent.from() == 1 && sent.frame()[0] == FrameKind.PARTIAL_SUMS.code() && isFirst.getAndSet(false)
                        ? Arrays.copyOf(sent.frame(), length)
                        : sent.frame());
        List<String> failures = fresh.failures(node -> {
            try (Network network = fresh.join(node, RING)) {
                count(network);
            }
        });
        assertThat(failures).containsOnly("NetworkException: node 'n1' sent a malformed frame");
    }

    @Test
    void listsTheTransportsIfTheWantedOneIsMissing() {
        Cluster cluster = nodes.cluster(0).withTransport("pigeon");
        assertThatThrownBy(() -> new Networks().join(cluster, RING, Nodes.PROBLEM, Settings.DEFAULT, Monitor.NONE))
                .hasMessage("there is no transport 'pigeon'; installed: memory");
    }
}
