package org.cutsurf.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SolveCommandTest {
    private static final long PAUSE_NANOS = 5_000_000;

    private final Bench bench = new Bench();
    private final List<Settings> nominalSolves = new ArrayList<>();

    @TempDir
    Path folder;

    private String problem;

    @BeforeEach
    void install() throws IOException {
        problem = Files.writeString(folder.resolve("toy.json"), "the problem").toString();
        bench.services.put(NominalComparison.Analyst.class, (NominalComparison.Analyst) (toy, settings, monitor) -> {
            nominalSolves.add(settings);
            return new NominalComparison(
                    Status.OPTIMAL, OptionalDouble.of(1.6), Map.of(), List.of(), OptionalDouble.empty());
        });
    }

    @Test
    void writesBothFilesAndNothingElse() {
        Bench.Run run = bench.run("solve", problem, "--output", in("r.json"), "--report", in("r.html"));
        assertThat(run.out()).startsWith("toy: optimal").doesNotContain("Price of robustness");
        assertThat(folder.resolve("r.json")).hasContent("{\"problem\": \"toy\"}");
        assertThat(folder.resolve("r.html")).hasContent("page, nominal true");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("toy.json", "r.json", "r.html");
    }

    @ParameterizedTest
    @CsvSource({
        "toy.json, an input",
        "link.json, an input",
        "hard.json, an input",
        "sites.CSV, a table",
        "., a folder",
        "nowhere/r.json, does not exist",
        "r.html, the same file"
    })
    @EnabledOnOs({OS.LINUX, OS.MAC}) // Windows lets few users make links.
    void refusesAnOutputBeforeSolving(String name, String cause) throws IOException {
        Files.createSymbolicLink(folder.resolve("link.json"), Path.of(problem));
        Files.createLink(folder.resolve("hard.json"), Path.of(problem));
        Files.writeString(folder.resolve("sites.CSV"), "name");
        Bench.Run run = bench.run("solve", problem, "--output", in(name), "--report", in("r.html"));
        assertThat(run.err()).contains(cause);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(bench.solves).isEmpty();
        assertThat(Path.of(problem)).hasContent("the problem");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC}) // Windows has no POSIX modes.
    void replacesAFileThroughItsLinkAndKeepsItPrivate() throws IOException {
        Path old = Files.writeString(folder.resolve("old.json"), "old");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), old);
        bench.run("solve", problem, "--output", link.toString());
        assertThat(link).isSymbolicLink();
        assertThat(old).content().contains("toy");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-------");
    }

    @Test
    void keepsTheOldFileIfTheSolveThrows() throws IOException {
        Path old = Files.writeString(folder.resolve("old.json"), "old");
        bench.solving = monitor -> {
            throw new BadInputException("no such strategy");
        };
        bench.run("solve", problem, "--output", old.toString());
        assertThat(old).hasContent("old");
    }

    @Test
    void printsTheAnswerEvenIfItsFolderHasGone() throws IOException {
        Path gone = Files.createDirectory(folder.resolve("gone"));
        bench.solving = monitor -> {
            assertThat(gone.toFile().delete()).isTrue();
            return new Results(Status.OPTIMAL).build();
        };
        Bench.Run run = bench.run("solve", problem, "--output", in("gone/r.json"));
        assertThat(run.out()).startsWith("toy: optimal");
        assertThat(run.err()).contains("cannot write");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void thePriceOfRobustnessStaysOutOfTheJson() {
        // 2 against 1.6 is 0.4, a quarter of 1.6.
        assertThat(bench.run("solve", problem, "--nominal").out()).contains("0.4 (25%)");
        Bench.Run run = bench.run("solve", problem, "--nominal", "--json");
        assertThat(run.out()).doesNotContain("25%");
        assertThat(run.err()).contains("25%");
    }

    @ParameterizedTest
    @CsvSource({"4, 7", "10.5, 1"})
    void theNominalSolveGetsTheTimeLeftAndATenth(double spent, long allowed) {
        Results result = new Results(Status.LIMIT);
        result.seconds = spent;
        bench.solving = monitor -> result.build();
        bench.run("solve", problem, "--nominal", "--time-limit", "10");
        assertThat(nominalSolves).containsExactly(Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(allowed)));
    }

    @Test
    void anInterruptEndsWithTheBestAnswerAndNoFurtherSolve() {
        Thread command = Thread.currentThread();
        bench.solving = monitor -> {
            command.interrupt();
            while (!monitor.isCancelled()) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            return new Results(Status.LIMIT).point(3, 1).build();
        };
        Bench.Run run = bench.run("solve", problem, "--report", in("r.html"));
        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(run.out()).contains("toy: limit", "objective  3");
        assertThat(folder.resolve("r.html")).hasContent("page, nominal false");
    }

    @Test
    void aSecondInterruptGivesUpASolveThatWillNotEnd() {
        Thread command = Thread.currentThread();
        CompletableFuture<Result> never = new CompletableFuture<>();
        bench.solving = monitor -> {
            command.interrupt();
            while (!monitor.isCancelled()) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(command::interrupt);
            return never.join();
        };
        Bench.Run run = bench.run("solve", problem);
        never.cancel(false);
        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(run.err()).contains("cutsurf: interrupted");
    }

    @Test
    void varyingAModelReachesTheReaderAndShowsWhatSafetyCosts() {
        bench.readerNotice = Optional.of("a negative UP frees the lower bound");
        Bench.Run run = bench.run("solve", "m.mps", "--vary", "0.07%", "--budget=3");
        assertThat(bench.variation).contains(new Variation(0.0007, OptionalDouble.of(3)));
        assertThat(run.err()).contains("a negative UP");
        assertThat(run.out()).contains("0.4 (25%)");
        bench.run("solve", "m.mps", "--vary", "1%", "--quiet");
        assertThat(nominalSolves).hasSize(1);
    }

    @Test
    void verifyTakesTheVariationFromTheResultAndSaysSo() {
        bench.stored.variation = Optional.of(new Variation(0.001, OptionalDouble.of(3)));
        bench.services.put(Verifier.class, (Verifier) parts -> new Verifier.Verdict(List.of(), List.of(), List.of()));
        assertThat(bench.run("verify", "m.mps", "r.json").out()).contains("vary by 0.1%", "budget of 3");
        assertThat(bench.variation).isEqualTo(bench.stored.variation);
    }

    @Test
    void aReportOnACertainProblemTakesNoSecondSolve() {
        bench.uncertainty = Uncertainty.NONE;
        bench.run("solve", problem, "--report", in("r.html"));
        assertThat(nominalSolves).isEmpty();
    }

    @Test
    void replacesAnEarlierSolutionButNoOtherTable() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "agent,variable,value\n,x,1\n");
        Files.writeString(folder.resolve("sites.csv"), "name\nnorth\n");
        assertThat(bench.run("solve", problem, "--solution", in("s.csv")).exitCode())
                .isZero();
        assertThat(folder.resolve("s.csv")).hasContent("agent,variable,value");
        assertThat(bench.run("solve", problem, "--solution", in("sites.csv")).exitCode())
                .isEqualTo(2);
        assertThat(folder.resolve("sites.csv")).hasContent("name\nnorth");
    }

    @Test
    void anUnprovenAnswerInPrivateVariablesAloneIsAnAnswer() {
        bench.solving = monitor -> new Results(Status.UNPROVEN)
                .owner("a", Map.of("x", 1.0), Map.of())
                .build();
        assertThat(bench.run("solve", problem).exitCode()).isZero();
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }
}
