package org.cutsurf.acceptance.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.acceptance.paper.SixAgents.PAPER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's method and its baseline beyond the example. Optima of named problems are those of expected.json. */
class OtherProblemsTest {
    private static final Settings PLANES = Settings.DEFAULT.withMethod("cutting-plane");

    /** The outer stop test lets each agent's cost change by 0.1, and that is about what the method achieves. */
    private static final double OUTER_TOLERANCE = 0.15;

    @ParameterizedTest
    @CsvSource({
        "tichatschke-nebeling, 3.221175",
        "sipow-1, -1",
        "line-over-parabola, 0.666667",
        "tan-3, 0.649042",
        "chebyshev-power, 0.03125",
        "fir-lowpass, 0.039735",
        "free-variables, 0.649042",
        "narrow-spike, 3.951120",
        "kink-abs, 1.2",
        "kink-max, 4",
        "kink-norm, 8",
        "squared-hinge, 1",
        "ball-lp, -23.317156",
        "drug-production, -8294.566839",
        "outages, 275",
        "polytope, 26.4",
        "watson-7, 1",
        "zero-guarantee, 0"
    })
    void endsLocallyFeasibleNearTheOptimum(String name, double optimum) {
        Result result = Problems.SOLVER.solve(Problems.named(name), PAPER);

        assertThat(result.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(OUTER_TOLERANCE));
    }

    /** These take millions of rounds; the experiments run them at full length. */
    @ParameterizedTest
    @ValueSource(strings = {"watson-5", "enclosing-circle", "tan-8"})
    void endsAtTheLimitOfRoundsWithoutAClaim(String name) {
        Result result = Problems.SOLVER.solve(Problems.named(name), PAPER.set("max-rounds", "2e4"));

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.effort().rounds()).isBetween(20_000L, 20_100L);
    }

    /**
     * On the line a + b = 2 the worst cost is (|a| + 0.5)^2 + b^2, least at a = 0.75; the last agent wants a <= 0.5.
     */
    @ParameterizedTest
    @ValueSource(strings = {"exponential", "ring", "complete"})
    void takesUncertainCostsEqualitiesAndAgentsWithoutACost(String schedule, @TempDir Path folder) throws IOException {
        Problem problem = Problems.written(folder, """
                variables: {a: [-3, 3], b: [0, 3]}
                constraints: [a + b == 2]
                agents:
                  - {minimize: (a + y)^2, uncertain: {y: [-0.5, 0.5]}}
                  - {minimize: b^2}
                  - {constraints: [a*y <= 0.5], uncertain: {y: [0, 1]}}
                """);
        for (Settings settings : List.of(PAPER, PLANES)) {
            Result result = Problems.SOLVER.solve(problem, settings.use("schedule", schedule));

            assertThat(result.solution().get("a")).isCloseTo(0.5, within(0.02));
            assertThat(result.solution().get("b")).isCloseTo(1.5, within(0.02));
            assertThat(result.objective().orElseThrow()).isCloseTo(3.25, within(0.05));
        }
    }

    /** x - log(x) is least at 1, and both methods meet the bound at which it is undefined. */
    @Test
    void copesWithACostThatIsUndefinedAtABound(@TempDir Path folder) throws IOException {
        Problem problem = Problems.written(folder, "{variables: {x: [0, 10]}, agents: [{minimize: x - log(x)}]}");
        for (Settings settings : List.of(PAPER, PLANES)) {
            assertThat(Problems.SOLVER.solve(problem, settings).objective().orElseThrow())
                    .isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void widensAWorkingBoundThatEmptiesAnAgentsSet() {
        for (Settings settings : List.of(PAPER, PLANES)) {
            Result result = Problems.SOLVER.solve(Problems.named("far-away"), settings);

            assertThat(result.objective().orElseThrow()).isCloseTo(2e10, within(1e3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"infeasible-alone", "empty-cone"})
    void neitherMethodClaimsAnythingOfAnInfeasibleProblem(String name) {
        for (Settings settings : List.of(PAPER, PLANES)) {
            assertThat(Problems.SOLVER.solve(Problems.named(name), settings).status())
                    .isEqualTo(Status.UNPROVEN);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "watson-5, 4.301184",
        "tan-8, 0.615653",
        "enclosing-circle, 30.25",
        "fir-lowpass, 0.039735",
        "kink-norm, 8",
        "ball-lp, -23.317156",
        "worst-case-cost, 0.354341",
        "narrow-spike, 3.951120",
        "polytope, 26.4"
    })
    void cuttingPlanesComeNearTheOptimumButProveNothing(String name, double optimum) {
        Result result = Problems.SOLVER.solve(Problems.named(name), PLANES);

        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(1e-4));
    }

    @Test
    void cuttingPlanesHeedTheLimitOfRounds() {
        assertThat(SixAgents.solve(PLANES.set("max-rounds", "10")).status()).isEqualTo(Status.LIMIT);
    }
}
