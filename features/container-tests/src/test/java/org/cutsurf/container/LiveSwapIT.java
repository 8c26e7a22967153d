package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongSupplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.container.faulty.Usurper;
import org.cutsurf.container.projection.CountedProjection;
import org.cutsurf.container.schedule.StarSchedule;
import org.cutsurf.container.termination.Impatient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** Strategies come and go in one running Felix, under one Solver service. */
class LiveSwapIT {
    private static Felix felix;
    private static Solver solver;
    private static Problem sixAgents;

    @BeforeAll
    static void boot(@TempDir Path storage) throws Exception {
        felix = Felix.sharingTheApi(storage);
        solver = felix.service(Solver.class);
        sixAgents = felix.service(ProblemReader.class).read(Built.SIX_AGENTS);
    }

    @AfterAll
    static void stop() throws Exception {
        felix.stop();
    }

    @Test
    void swapsInTheExampleBundle() throws Exception {
        ProblemReader reader = felix.service(ProblemReader.class);
        Settings example = Settings.DEFAULT.use("llp", "example");

        whileInstalled(Built.EXAMPLE_BUNDLE, example, "interval", () -> {
            assertOptimal(solver.solve(sixAgents, example), Built.SIX_AGENTS_OPTIMUM);
            Problem mast = reader.read(Built.EXAMPLE_PROBLEM);
            assertOptimal(solver.solve(mast), Built.EXAMPLE_OPTIMUM);
            assertOptimal(solver.solve(mast, example), Built.EXAMPLE_OPTIMUM);
            // With too few cells the example's proof gives up, which shows that it was the one at work.
            assertThat(solver.solve(sixAgents, example.set("example-cells", "1"))
                            .status())
                    .isEqualTo(Status.UNPROVEN);
            return null;
        });

        assertThatThrownBy(() -> reader.read(Built.EXAMPLE_PROBLEM))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("in-range");
    }

    @Test
    void swapsInAProjectionSolver() throws Exception {
        // A small first margin and loose tolerances keep the run short.
        Settings paper = Settings.DEFAULT
                .withMethod("paper")
                .set("restriction", "0.1")
                .set("inner-change", "1e-3")
                .set("inner-cost-change", "0.1")
                .set("inner-consensus", "0.02");
        Settings counted = paper.use("projection", "counted");

        whileInstalled(TestBundles.holding(CountedProjection.class), counted, "dual-newton", () -> {
            Result result = solver.solve(sixAgents, counted);
            assertThat(result.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
            assertThat(result.solution().get("x2")).isCloseTo(Math.sqrt(7) / 4, within(0.03));
            assertThat(felix.service(LongSupplier.class).getAsLong())
                    .isGreaterThan(result.effort().rounds());
            return null;
        });
    }

    @Test
    void swapsInATerminationDetector() throws Exception {
        Settings impatient = Settings.DEFAULT.use("termination", "impatient");

        whileInstalled(TestBundles.holding(Impatient.class), impatient, "gap", () -> {
            Result result = solver.solve(sixAgents, impatient);
            assertThat(result.effort().iterations()).isOne();
            assertThat(result.status()).as("stopping early earns no claim").isNotEqualTo(Status.OPTIMAL);
            return null;
        });
    }

    @Test
    void swapsInAGraphSchedule() throws Exception {
        Settings star = Settings.DEFAULT.use("schedule", "star");

        whileInstalled(TestBundles.holding(StarSchedule.class), star, "ring", () -> {
            Result result = solver.solve(sixAgents, star);
            assertOptimal(result, Built.SIX_AGENTS_OPTIMUM);
            assertThat(result.strategies()).containsEntry("schedule", "star");
            assertThat(result.effort().rounds())
                    .isLessThan(solver.solve(sixAgents).effort().rounds());
            return null;
        });
    }

    @Test
    void theHigherRankingWinsAndItsExceptionIsNamed() throws Exception {
        Bundle bundle = felix.install(TestBundles.holding(Usurper.class));
        Result result = solver.solve(sixAgents);
        felix.remove(bundle);

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("llp strategy 'auto'", "out of order");
        assertOptimal(solver.solve(sixAgents), Built.SIX_AGENTS_OPTIMUM);
    }

    @Test
    void eightSolvesAtOnceAnswerAsOneByOne() throws Exception {
        List<Callable<Result>> solves = new ArrayList<>();
        for (String llp : List.of("auto", "interval")) {
            for (String schedule : List.of("periodic", "exponential", "ring", "complete")) {
                solves.add(() ->
                        solver.solve(sixAgents, Settings.DEFAULT.use("llp", llp).use("schedule", schedule)));
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(solves.size());
        List<Future<Result>> atOnce = threads.invokeAll(solves);
        threads.shutdown();

        for (int k = 0; k < solves.size(); k++) {
            Result alone = solves.get(k).call();
            assertOptimal(alone, Built.SIX_AGENTS_OPTIMUM);
            assertThat(atOnce.get(k).get())
                    .usingRecursiveComparison()
                    .ignoringFields("effort.seconds")
                    .isEqualTo(alone);
        }
    }

    /**
     * Solves before and after a bundle's stay. Outside it, its strategy is refused and the built-in ones are listed.
     */
    private static void whileInstalled(Path jar, Settings needingIt, String builtIn, Callable<?> test)
            throws Exception {
        assertWorksWithout(needingIt, builtIn);
        Bundle bundle = felix.install(jar);
        try {
            test.call();
        } finally {
            felix.remove(bundle);
        }
        assertWorksWithout(needingIt, builtIn);
    }

    private static void assertWorksWithout(Settings needingIt, String builtIn) {
        assertOptimal(solver.solve(sixAgents), Built.SIX_AGENTS_OPTIMUM);
        assertThatThrownBy(() -> solver.solve(sixAgents, needingIt))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(needingIt.uses().values().iterator().next(), builtIn);
    }

    static void assertOptimal(Result result, double optimum) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(Settings.DEFAULT.allowedGap(optimum)));
    }
}
