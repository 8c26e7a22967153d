package org.cutsurf.acceptance.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.acceptance.paper.SixAgents.BEST_COST;
import static org.cutsurf.acceptance.paper.SixAgents.BEST_X2;
import static org.cutsurf.acceptance.paper.SixAgents.EXACT;
import static org.cutsurf.acceptance.paper.SixAgents.PAPER;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Fu and Wu's example. The iterations and cases are the paper's; the points are closed forms. */
class SixAgentsTest {
    private static final List<String> CASES =
            List.of("222222", "111111", "111111", "333333", "233332", "333333", "333333", "333333");

    @Test
    void projectedGradientTakesThePapersEightIterations() {
        Result result = SixAgents.solve(PAPER);

        assertThat(result.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
        assertThat(SixAgents.cases(result)).isEqualTo(CASES);
        assertThat(result.history())
                .extracting(iteration -> iteration.objective().isPresent())
                .containsExactly(false, false, false, true, true, true, true, true);
        assertThat(result.effort().rounds()).isLessThanOrEqualTo(2_000_000);
        assertThat(result.spread()).isBetween(1e-9, 0.02);
        assertEachIsFeasibleAndNearTheOptimum(result);
    }

    @Test
    void consensusAloneStopsAtTheFourthIteration() {
        Result result = SixAgents.solve(PAPER.use("termination", "consensus"));

        assertThat(SixAgents.cases(result)).isEqualTo(CASES.subList(0, 4));
        // With the margin 1 the outer cuts read 0.75^2 + 2*x2 - 2 = -1.
        assertThat(SixAgents.distance(result, 0.21875)).isLessThan(0.02);
    }

    @Test
    void cuttingPlanesLeaveTheFirstAndTheLastAgentInfeasible() {
        Result result = SixAgents.solve(Settings.DEFAULT.withMethod("cutting-plane"));

        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(IntStream.range(0, 6).filter(agent -> SixAgents.worstValue(result, agent) > 0))
                .containsExactly(0, 5);
        assertThat(result.objective().orElseThrow()).isCloseTo(BEST_COST, within(1e-4));
    }

    @Test
    void endsLocallyFeasibleOnARandomSchedule() {
        Result result = Problems.SOLVER.solve(SixAgents.onRandomLinks(), PAPER);

        assertThat(result.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
        assertEachIsFeasibleAndNearTheOptimum(result);
    }

    @Test
    void newtonGivesTheExactTable() {
        Result result = SixAgents.solve(EXACT);

        assertThat(result.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
        assertThat(SixAgents.cases(result)).isEqualTo(CASES);
        assertThat(result.history().subList(0, 5))
                .extracting(iteration -> iteration.moves().get(0).margin())
                .containsExactly(100.0, 100.0, 10.0, 1.0, 0.1);
        // A cut at y with the margin eps gives x2 = (y^2 + 1 - 0.75^2 - eps) / 2y, and the second cut is at y =
        // 0.66875.
        double[] expected = DoubleStream.of(0.1, 0.01, 0.001)
                .map(margin -> SixAgents.cost((0.66875 * 0.66875 + 0.4375 - margin) / (2 * 0.66875)))
                .toArray();
        assertThat(result.history().subList(5, 8).stream()
                        .mapToDouble(iteration -> iteration.objective().orElseThrow())
                        .toArray())
                .containsExactly(expected, within(1e-5));
        assertThat(result.history().get(3).objective().orElseThrow()).isCloseTo(SixAgents.cost(0.21875), within(2e-4));
    }

    /** The restriction is feasible once the margin is at most 3.4375, which fixes the counts of case I. */
    @ParameterizedTest
    @CsvSource({"1, 2, 10, 0", "100, 2, 17, 7", "1e5, 2, 27, 17", "100, 100, 6, 1"})
    void countsTheIterationsOfTheSweeps(String margin, String factor, int iterations, int inCaseOne) {
        Result result = SixAgents.solve(EXACT.set("restriction", margin).set("reduction", factor));

        assertThat(SixAgents.cases(result))
                .hasSize(iterations)
                .filteredOn("111111"::equals)
                .hasSize(inCaseOne);
    }

    @Test
    void thePapersCutsReachAProvenOptimumWithNewtonAndTheGap() {
        Result result = SixAgents.solve(EXACT.use("termination", "gap"));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isBetween(BEST_COST, BEST_COST * (1 + 1e-6));
    }

    @Test
    void theOdeAndOjAlgoGiveTheSameShortRunButProveNothing() {
        Settings loose = PAPER.set("step", "3/t").set("inner-change", "1e-3").set("inner-cost-change", "1e-2");
        Result usual = SixAgents.solve(loose);
        Result mixed = SixAgents.solve(loose.use("llp", "ode").use("projection", "ojalgo"));

        assertThat(usual.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
        assertThat(mixed.status()).isEqualTo(Status.UNPROVEN);
        assertThat(SixAgents.cases(mixed)).isEqualTo(SixAgents.cases(usual));
        assertThat(mixed.objective().orElseThrow()).isCloseTo(usual.objective().orElseThrow(), within(1e-4));
    }

    private static void assertEachIsFeasibleAndNearTheOptimum(Result result) {
        assertThat(SixAgents.distance(result, BEST_X2)).isLessThan(0.02);
        assertThat(IntStream.range(0, 6)).allMatch(agent -> SixAgents.worstValue(result, agent) <= 0);
    }
}
