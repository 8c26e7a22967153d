package org.cutsurf.acceptance.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.network.peers.FrameKind;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole solves with each agent on a node of its own, so that every message between two agents is a recorded frame. */
class MessagesTest {
    private static final Path PROBLEMS =
            Path.of(System.getProperty("cutsurf.root"), "features/acceptance/src/test/resources/problems");
    private static final Set<FrameKind> BATCHES = Set.of(FrameKind.MESSAGES, FrameKind.PARTIAL_SUMS, FrameKind.TOTAL);

    /** A batch's numbers follow its kind, its round and their count. */
    static final int FIRST_NUMBER = 17;

    private static final Solver SOLVER = Solver.load();

    static Problem read(Path file) {
        return ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow().read(file);
    }

    /** Loose tolerances keep the paper's method to some thousands of rounds. */
    private static Settings shortRunOf(String method) {
        Settings settings = Settings.DEFAULT.withMethod(method);
        if (!method.equals("paper")) {
            return settings;
        }
        return settings.set("restriction", "0.5")
                .set("step", "3/t")
                .set("inner-consensus", "0.2")
                .set("inner-change", "1e-2")
                .set("inner-cost-change", "0.1")
                .set("outer-consensus", "1")
                .set("outer-change", "1")
                .set("outer-cost-change", "20");
    }

    /** Also checks that the nodes end just as one process does, whose messages cannot be watched. */
    static List<Result> solveApart(Problem problem, Settings settings) {
        RecordingTransport.FRAMES.clear();
        List<Cluster.Node> nodes = new ArrayList<>();
        problem.agents()
                .forEach(agent -> nodes.add(
                        new Cluster.Node(agent.name(), "localhost", nodes.size() + 1, List.of(agent.name()))));
        List<CompletableFuture<Result>> running = nodes.stream()
                .map(node -> new Cluster(nodes, node.name()).withTransport("recording"))
                .map(cluster -> CompletableFuture.supplyAsync(
                        () -> SOLVER.solve(problem, settings, Monitor.NONE, cluster), task -> new Thread(task).start()))
                .toList();
        List<Result> results = running.stream()
                .map(node -> node.orTimeout(2, TimeUnit.MINUTES).join())
                .toList();
        Result alone = SOLVER.solve(problem, settings);
        for (Result result : results) {
            assertThat(result.status()).as(result.message()).isEqualTo(alone.status());
            assertThat(result.solution()).isEqualTo(alone.solution());
            assertThat(result.objective()).isEqualTo(alone.objective());
            assertThat(result.bound()).isEqualTo(alone.bound());
        }
        assertThat(results.stream().flatMap(result -> result.agents().stream())).isEqualTo(alone.agents());
        return results;
    }

    static List<RecordingTransport.Frame> batches() {
        return List.copyOf(RecordingTransport.FRAMES).stream()
                .filter(frame -> BATCHES.contains(FrameKind.of(frame.bytes()).orElseThrow()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "certified,periodic",
        "certified,exponential",
        "certified,ring",
        "certified,complete",
        "certified,random",
        "paper,periodic",
        "cutting-plane,periodic"
    })
    void everyMessageOfASolveUsesALinkOfItsRound(String method, String schedule) {
        Problem problem = read(PROBLEMS.resolve("six-agents.yaml"));
        Settings settings = shortRunOf(method).use("schedule", schedule);
        long rounds = solveApart(problem, settings).get(0).effort().rounds();
        Topology topology = SOLVER.strategies(Kind.SCHEDULE).stream()
                .filter(strategy -> strategy.name().equals(schedule))
                .map(GraphSchedule.class::cast)
                .findFirst()
                .orElseThrow()
                .create(problem.agents().stream().map(Agent::name).toList(), problem.network(), settings);
        long last = -1;
        for (RecordingTransport.Frame frame : batches()) {
            long round = ByteBuffer.wrap(frame.bytes()).getLong(1);
            IntStream senders = IntStream.range(0, topology.inDegree(round, frame.to()))
                    .map(position -> topology.inNeighbour(round, frame.to(), position));
            assertThat(senders)
                    .as("senders of %d in round %d", frame.to(), round)
                    .contains(frame.from());
            last = Math.max(last, round);
        }
        assertThat(rounds)
                .isEqualTo(last + 1)
                .isEqualTo(SOLVER.solve(problem, settings).effort().rounds());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "infeasible-jointly", "infeasible-alone", "enclosing-circle"})
    void otherProblemsEndAsInOneProcess(String name) {
        Problem problem = read(PROBLEMS.resolve(name + ".yaml"));
        assertThat(solveApart(problem, Settings.DEFAULT))
                .extracting(Result::status)
                .isSubsetOf(Status.OPTIMAL, Status.INFEASIBLE);
    }

    // A node with nothing to add must still join every sum, whatever path the others' data makes the solve take.
    @ParameterizedTest
    @CsvSource({
        "free-variables,OPTIMAL",
        "worst-case-cost,OPTIMAL",
        "outages,OPTIMAL",
        "no-slater,OPTIMAL",
        "far-away,OPTIMAL",
        "infeasible-alone,INFEASIBLE",
        "unbounded,UNBOUNDED"
    })
    void aNodeWithoutCostOrConstraintsKeepsInStep(String name, Status status) {
        Problem read = read(PROBLEMS.resolve(name + ".yaml"));
        List<Agent> agents = new ArrayList<>(read.agents());
        agents.add(0, new Agent("idle", Optional.empty(), List.of(), List.of()));
        Problem problem = new Problem(
                name,
                read.sense(),
                read.variables(),
                read.constraints(),
                read.equalities(),
                agents,
                NetworkPlan.DEFAULT);
        assertThat(solveApart(problem, Settings.DEFAULT))
                .extracting(Result::status)
                .containsOnly(status);
    }

    // The sets have odd ends, so that no scenario is a number that a method might send for another reason.
    @ParameterizedTest
    @ValueSource(strings = {"certified", "paper", "cutting-plane"})
    void noMessageHoldsTextOrAScenario(String method, @TempDir Path folder) throws IOException {
        String text = Files.readString(PROBLEMS.resolve("six-agents.yaml"))
                .replace("y: [-1, 1]", "y: [-0.37, 1.59]")
                .replace("2*y*x2 - y^2", "2*sin(y)*x2 - sin(y)^2")
                .replaceAll("\\by\\b", "bearing");
        Problem problem = read(Files.writeString(folder.resolve("secret.yaml"), text));
        Set<Double> scenarios = solveApart(problem, shortRunOf(method)).stream()
                .flatMap(result -> result.agents().stream())
                .flatMap(agent -> agent.constraints().stream())
                .flatMap(constraint -> Stream.concat(
                        constraint.cuts().stream().flatMap(List::stream), constraint.worstCase().values().stream()))
                .collect(Collectors.toSet());
        assertThat(scenarios).isNotEmpty();

        Set<Double> sent = new HashSet<>();
        for (RecordingTransport.Frame frame : batches()) {
            for (int at = FIRST_NUMBER; at < frame.bytes().length; at += Double.BYTES) {
                sent.add(ByteBuffer.wrap(frame.bytes()).getDouble(at));
            }
        }
        assertThat(sent).hasSizeGreaterThan(100);
        assertThat(scenarios).noneMatch(sent::contains);
        String traffic = List.copyOf(RecordingTransport.FRAMES).stream()
                .map(frame -> new String(frame.bytes(), StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining());
        assertThat(Stream.of("bearing", "sin(b", "x1^2", "(x1 ", "(x2 ")).noneMatch(traffic::contains);
    }
}
