package org.cutsurf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.ResultFormat;

/** Starts real nodes on free loopback ports, and leaves no process behind. */
final class Testbed implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("cutsurf.root"));
    static final Path EXAMPLE = ROOT.resolve("examples/cluster");
    static final Path PROBLEMS = ROOT.resolve("features/acceptance/src/test/resources/problems");
    static final List<String> NODES = List.of("west", "north", "east");

    static final Path SIX_AGENTS = PROBLEMS.resolve("six-agents.yaml");

    /** Loose tolerances keep the run to some thousands of rounds. */
    static final Settings SHORT_PAPER_RUN = Settings.DEFAULT
            .withMethod("paper")
            .set("restriction", "0.5")
            .set("step", "3/t")
            .set("inner-consensus", "0.2")
            .set("inner-change", "1e-2")
            .set("inner-cost-change", "0.1")
            .set("outer-consensus", "1")
            .set("outer-change", "1")
            .set("outer-cost-change", "20");

    private static final String SCRIPT = ROOT.resolve("cutsurf").toString();

    /** Only a hang takes this long, however busy the machine is. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final Path folder;
    private final Map<String, String> agents = new LinkedHashMap<>();
    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Tap> taps = new HashMap<>();
    private final List<Process> processes = new CopyOnWriteArrayList<>();
    private String options = "";

    Testbed(Path folder) {
        this.folder = folder;
    }

    static String[] shortPaperRun() {
        return Stream.concat(
                        Stream.of("--method", "paper"),
                        SHORT_PAPER_RUN.values().entrySet().stream()
                                .flatMap(value -> Stream.of("--set", value.toString())))
                .toArray(String[]::new);
    }

    /** Gives the first nodes their agents, each as a list with commas, or as nothing for a node without a list. */
    Testbed hosting(String... agentsByNode) {
        for (String own : agentsByNode) {
            String node = NODES.get(agents.size());
            agents.put(node, own);
            ports.put(node, freePort());
        }
        return this;
    }

    /** Sets further lines of the cluster file. */
    Testbed with(String lines) {
        options = lines;
        return this;
    }

    /** Looks below the ports that systems hand to outgoing connections, so that none takes it in the meantime. */
    int freePort() {
        for (int attempt = 0; attempt < 100; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                if (!ports.containsValue(port)) {
                    return probe.getLocalPort();
                }
            } catch (IOException taken) {
                // Try another.
            }
        }
        throw new AssertionError("no free port");
    }

    int port(String node) {
        return ports.get(node);
    }

    /** Makes the other nodes reach this one through a tap. */
    Tap tap(String node) throws IOException {
        taps.put(node, new Tap(port(node)));
        return taps.get(node);
    }

    String clusterFile(String self) {
        StringBuilder text = new StringBuilder("nodes:\n");
        agents.forEach((node, own) -> {
            int port = taps.containsKey(node) && !node.equals(self)
                    ? taps.get(node).port()
                    : port(node);
            text.append("  " + node + ": {address: '127.0.0.1:" + port
                    + (own.isEmpty() ? "'}\n" : "', agents: [" + own + "]}\n"));
        });
        return text + options;
    }

    Run node(String name, Path problem, String... arguments) {
        return nodeIn(clusterFile(name), name, problem, arguments);
    }

    Run nodeIn(String clusterText, String name, Path problem, String... arguments) {
        try {
            Path cluster = Files.writeString(folder.resolve(name + "-cluster.yaml"), clusterText);
            List<String> command = new ArrayList<>(List.of(SCRIPT, "node", problem.toString()));
            command.addAll(List.of("--cluster", cluster.toString(), "--name", name, "--json"));
            command.addAll(List.of(arguments));
            return start(name, command);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Starts a node of the six-agent example, from the file with its own agents. */
    Run exampleNode(String name, String... arguments) {
        return node(name, EXAMPLE.resolve(name + ".yaml"), arguments);
    }

    /** Takes a problem file and a result for each node. */
    Run verify(Path... pairs) throws IOException {
        return start(
                "verify",
                Stream.concat(Stream.of(SCRIPT, "verify"), Stream.of(pairs).map(Path::toString))
                        .toList());
    }

    List<Run> all(Function<String, Run> starter) {
        return agents.keySet().stream().map(starter).toList();
    }

    Run start(String name, List<String> command) throws IOException {
        Path out = folder.resolve(name + ".out");
        Path err = folder.resolve(name + ".err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.directory(folder.toFile())
                .environment()
                .putAll(Map.of(
                        "CUTSURF", SCRIPT,
                        "CUTSURF_NO_BUILD", "1",
                        "CUTSURF_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx256m"));
        Process process = builder.start();
        processes.add(process);
        return new Run(process, out, err);
    }

    static Result inOneProcess(String problem, Settings settings) {
        return inOneProcess(PROBLEMS.resolve(problem + ".yaml"), settings);
    }

    static Result inOneProcess(Path problem, Settings settings) {
        ProblemReader reader =
                ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();
        return Solver.load().solve(reader.read(problem), settings);
    }

    /** Doubles compare by their bits here, and results keep all digits. */
    static void assertSameAnswer(List<Run> nodes, Result alone) {
        List<Result.AgentReport> agents = new ArrayList<>();
        for (Run node : nodes) {
            Result result = node.result();
            assertThat(result.status()).as(result.message()).isEqualTo(alone.status());
            assertThat(result.solution()).isEqualTo(alone.solution());
            assertThat(result.objective()).isEqualTo(alone.objective());
            assertThat(result.bound()).isEqualTo(alone.bound());
            assertThat(result.effort().rounds()).isEqualTo(alone.effort().rounds());
            agents.addAll(result.agents());
        }
        assertThat(agents).isEqualTo(alone.agents());
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
        for (Tap tap : taps.values()) {
            tap.close();
        }
    }

    record Run(Process process, Path out, Path err) {
        int exitCode() {
            return process.onExit()
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .exitValue();
        }

        Result result() {
            assertThat(exitCode()).as(errors()).isNotEqualTo(2);
            return ServiceLoader.load(ResultFormat.class)
                    .findFirst()
                    .orElseThrow()
                    .read(out);
        }

        String output() {
            return text(out);
        }

        String errors() {
            return text(err);
        }

        void awaitNotice(String notice) throws InterruptedException {
            long start = System.nanoTime();
            while (!errors().contains(notice) && process.isAlive() && System.nanoTime() - start < PATIENCE.toNanos()) {
                Thread.sleep(50);
            }
            assertThat(errors()).contains(notice);
        }

        void signal(String name) throws IOException, InterruptedException {
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                    .start()
                    .waitFor();
        }

        private static String text(Path file) {
            try {
                return Files.readString(file);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
