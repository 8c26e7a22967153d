package org.cutsurf.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ClusterReader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.network.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exit codes and the split of the streams are those of docs/commands.md. */
class DispatcherTest {
    private final Bench bench = new Bench();

    @ParameterizedTest
    @CsvSource({
        "OPTIMAL, true, 0", "LOCALLY_FEASIBLE, true, 0", "UNPROVEN, true, 0", "UNPROVEN, false, 4",
        "INFEASIBLE, false, 3", "UNBOUNDED, true, 3", "LIMIT, true, 4", "FAILED, true, 1"
    })
    void exitsByStatus(Status status, boolean hasPoint, int exitCode) {
        bench.solving = monitor -> (hasPoint ? new Results(status).point(2, 1) : new Results(status)).build();
        Bench.Run run = bench.run("solve", "toy.yaml");
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.out()).startsWith("toy: " + status.label());
    }

    @Test
    void passesEveryOptionToTheSolver() {
        bench.run(
                "solve",
                "--method",
                "paper",
                "toy.yaml",
                "--gap=1e-3",
                "--time-limit",
                "2.5",
                "--use",
                "llp=ode",
                "--set",
                "step=1/sqrt(t)",
                "--set=reduction=3",
                "--set",
                "reduction=2");
        assertThat(bench.solves)
                .containsExactly(new Settings(
                        "paper",
                        1e-3,
                        Optional.of(Duration.ofMillis(2500)),
                        Map.of("llp", "ode"),
                        Map.of("step", "1/sqrt(t)", "reduction", "2")));
    }

    @Test
    void takesOneDashForTwoAndAnyNameForAFile() {
        assertThat(bench.run("solve", "-gap=0.01", "-quiet", "--quiet", "@toy").out())
                .isEmpty();
        bench.run("solve", "--", "-json");
        assertThat(bench.filesRead).map(Path::toString).containsExactly("@toy", "-json");
        assertThat(bench.solves).containsExactly(Settings.DEFAULT.withGap(0.01), Settings.DEFAULT);
    }

    @Test
    void optionsOverrideTheConfiguration() {
        bench.configuration.putAll(Map.of("method", "paper ", "gap", "0.01"));
        bench.run("solve", "toy.yaml");
        bench.run("solve", "toy.yaml", "--method", "certified", "--gap", "1e-6");
        assertThat(bench.solves)
                .containsExactly(Settings.DEFAULT.withMethod("paper").withGap(0.01), Settings.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove f                      | did you mean 'solve'?
            solve                        | the problem file is missing
            solve f g                    | expected one problem file
            solve f --jsn                | did you mean '--json'?
            solve f --js                 | unknown option '--js'
            solve f --gap                | --gap needs a value
            solve f --gap --json         | --gap needs a value
            solve f --gap 0,01           | --gap must be a number
            solve f --gap NaN            | --gap must be a number
            solve f --gap 2              | between 0 and 1
            solve f --gap 0.1 --gap 0.2  | more than once
            solve f --time-limit 1d      | --time-limit must be a number
            solve f --time-limit -1      | must not be negative
            solve f --use interval       | expected --use KIND=NAME
            solve f --set step=          | expected --set KEY=VALUE
            solve f --bundles extra      | cutsurf shell --bundles
            solve f --vary 0.1           | a percentage such as 0.1%
            solve f --vary 0,1%          | --vary must be a number
            solve f --vary -1%           | zero or more
            solve f --budget 3           | --budget needs --vary
            verify f                     | one such pair for each node
            strategies all               | unexpected argument 'all'
            node f --name west           | --cluster CLUSTER.yaml is missing
            node f --nominal             | 'node' does not take --nominal
            f.yaml --json                | use 'cutsurf solve f.yaml'
            --gap=0.1 solve f            | options follow the command
            solve f --json=yes           | --json takes no value
            solve f -o r.json            | see 'cutsurf solve --help'
            solve f --output --jsno      | --output needs a value
            """)
    void refusesMisuseBeforeSolving(String line, String cause) {
        Bench.Run run = bench.run(line.split(" "));
        assertThat(run.err()).startsWith("cutsurf: ").contains(cause);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(bench.solves).isEmpty();
    }

    @Property(seed = "7", tries = 300)
    void anyCommandLineEndsInAResultOrAMessage(@ForAll("commandLines") List<String> words) {
        Bench.Run run = new Bench().run(words.toArray(new String[0]));
        assertThat(run.exitCode()).as(run.err()).isIn(0, 2);
        assertThat(run.out() + run.err()).doesNotContain("\033");
    }

    @Provide
    Arbitrary<List<String>> commandLines() {
        return Arbitraries.of(
                        "f",
                        "",
                        "-",
                        "--",
                        "=",
                        "a=b",
                        "--gap",
                        "--gap=",
                        "1e-3",
                        "1e999",
                        "-1",
                        "--time-limit",
                        "--use",
                        "--set",
                        "--json",
                        "--json=1",
                        "--quiet",
                        "-h",
                        "-hx",
                        "--method",
                        "\033[2J",
                        "a\0b")
                .list()
                .ofMaxSize(5)
                .map(rest -> Stream.concat(Stream.of("solve"), rest.stream()).toList());
    }

    @Test
    void jsonIsAloneOnStandardOutput() {
        bench.solving = monitor -> {
            monitor.notice("waiting for east");
            return new Results(Status.OPTIMAL).build();
        };
        Bench.Run run = bench.run("solve", "toy.yaml", "--json");
        assertThat(run.out()).isEqualToIgnoringNewLines("{\"problem\": \"toy\"}");
        assertThat(run.err()).contains("waiting for east");
        assertThat(bench.run("solve", "toy.yaml", "--quiet")).isEqualTo(new Bench.Run(0, "", ""));
    }

    @Test
    void aQuietFailureStillSaysWhy() {
        bench.solving = monitor -> new Results(Status.FAILED).build();
        assertThat(bench.run("solve", "toy.yaml", "--quiet").err()).contains("failed: the message");
    }

    @Test
    void leavesALocatedMessageAsACompilersIs() {
        bench.solving = monitor -> {
            throw new BadInputException("grid.yaml:12:9: unknown name 'x3'");
        };
        assertThat(bench.run("solve", "grid.yaml").err()).startsWith("grid.yaml:12:9: ");
    }

    @Test
    void reportsLackOfMemoryAndBugsWithoutATrace() {
        bench.solving = monitor -> {
            throw new OutOfMemoryError();
        };
        assertThat(bench.run("solve", "toy.yaml").err()).contains("out of memory", "-Xmx");
        bench.solving = monitor -> {
            throw new IllegalStateException("oops");
        };
        Bench.Run run = bench.run("solve", "toy.yaml");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("internal error", "oops").doesNotContain("at org.");
    }

    @Test
    void namesTheBundleOfAMissingService() {
        Bench.Run run = bench.run("verify", "toy.yaml", "toy.json");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("cutsurf-verifier");
    }

    @Test
    void verifiesPairsAndExitsByTheVerdict() {
        bench.services.put(Verifier.class, (Verifier) parts -> new Verifier.Verdict(
                List.of("feasible"),
                parts.size() == 2 ? List.of() : List.of("a node is missing"),
                List.of("convexity")));
        Bench.Run both = bench.run("verify", "w.yaml", "w.json", "e.yaml", "e.json");
        assertThat(bench.filesRead).map(Path::toString).containsExactly("w.json", "w.yaml", "e.json", "e.yaml");
        assertThat(both.exitCode()).isZero();
        assertThat(both.out()).containsSubsequence("'optimal' holds", "feasible", "Assumed", "convexity");

        Bench.Run one = bench.run("verify", "w.yaml", "w.json");
        assertThat(one.exitCode()).isEqualTo(1);
        assertThat(one.out()).contains("does not hold", "a node is missing");
    }

    @Test
    void aNodeReadsOnlyItsOwnAgents() {
        List<Boolean> plaintext = new ArrayList<>();
        bench.services.put(ClusterReader.class, (ClusterReader) (file, node, allowed) -> {
            plaintext.add(allowed);
            return new Cluster(
                    List.of(
                            new Cluster.Node("west", "127.0.0.1", 7801, List.of("a1")),
                            new Cluster.Node("east", "127.0.0.1", 7802, List.of("a2"))),
                    node);
        });
        bench.run("node", "toy.yaml", "--cluster", "c.yaml", "--name", "west", "--allow-plaintext");
        bench.run("node", "toy.yaml", "--cluster", "c.yaml", "--name", "east");
        assertThat(bench.wanted).accepts("a2").rejects("a1");
        assertThat(bench.cluster.map(Cluster::self)).contains("east");
        assertThat(plaintext).containsExactly(true, false);
    }

    @Test
    void theManualNamesEveryCommandAndOption() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("cutsurf.root"), "docs", "commands.md"));
        for (Command command : Dispatcher.COMMANDS) {
            assertThat(manual).contains("cutsurf " + command.name());
            assertThat(bench.run("--help").out()).contains(command.description());
            for (Flag flag : command.flags()) {
                assertThat(manual).contains(flag.usage());
                assertThat(bench.run(command.name(), "--help").out()).contains(flag.usage());
            }
        }
    }
}
