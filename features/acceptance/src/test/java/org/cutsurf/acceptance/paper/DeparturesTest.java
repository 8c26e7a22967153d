package org.cutsurf.acceptance.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.acceptance.paper.SixAgents.EXACT;
import static org.cutsurf.acceptance.paper.SixAgents.PAPER;

import java.io.IOException;
import java.nio.file.Path;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The places where the paper cannot be followed to the letter, numbered as in docs/paper.md. The tests of impl-dpg
 * cover 2, 3 and 5 again, with each agent in a thread of its own.
 */
class DeparturesTest {
    /** With the margin 0.1 the outer cuts read 0.75^2 + 2*x2 - 2 = -0.1. */
    private static final double RESTRICTED_X2 = 0.66875;

    private static final FirstSolve FEASIBLE = FirstSolve.of(SixAgents.problem(), "0.1", PAPER);

    @Test
    void firstTheChangeIsTakenAcrossAPeriod() {
        Settings endless = PAPER.set("inner-change", "1e-300");
        FirstSolve atTheEnd = stoppedAfter(FEASIBLE.lastRound(), endless);

        assertThat(FEASIBLE.outcome()).isEqualTo(Iterate.Outcome.SOLVED);
        // The tolerance is 1e-6, and the period 2.
        assertThat(atTheEnd.distance(stoppedAfter(FEASIBLE.lastRound() + 1, endless)))
                .isGreaterThan(1e-5);
        assertThat(atTheEnd.distance(stoppedAfter(FEASIBLE.lastRound() + 2, endless)))
                .isLessThan(1e-6);
    }

    /** Only the last agent's candidate moves, by 0.9 and then by 0.09; the first agent is five links from it. */
    @Test
    void secondTheOuterTestListensToTheNeighboursCounters(@TempDir Path folder) throws IOException {
        Problem problem = Problems.written(folder, """
                variables: {x: [0, 10]}
                agents:
                  - {each: k in 1..5}
                  - {minimize: -10*x, uncertain: {y: [0, 1]}, constraints: [10*x <= 20 + y]}
                network: ring
                """);
        Result result = Problems.SOLVER.solve(
                problem, EXACT.set("starting-cuts", "0").set("restriction", "1").set("outer-change", "1"));

        // The cost of the last agent alone changes by more than 0.1 in the second iteration.
        assertThat(result.history()).hasSize(3);
        assertThat(result.objective().orElseThrow()).isCloseTo(-19.99, within(1e-4));
    }

    @Test
    void thirdAllStopInOneRoundAsSoonAsAllCanHaveHeard() {
        assertThat(stoppedAfter(100, PAPER).lastRound())
                .isEqualTo(100 + topology(SixAgents.problem()).spreadRounds());
    }

    @Test
    void fourthNewsTakesSTimesMMinusOneRoundsWithoutAPeriod() {
        FirstSolve empty = FirstSolve.of(SixAgents.onRandomLinks(), "5", PAPER.set("step", "1/t"));

        assertThat(empty.rounds()).isEqualTo(1 + 4 * (6 - 1));
    }

    @Test
    void fifthOneEmptySetPutsAllInCaseOne() {
        Settings oneEmpty = PAPER.set("starting-cuts", "1")
                .set("restriction", "1, 1, 5, 1, 1, 1")
                .set("max-rounds", "200");
        Result result = SixAgents.solve(oneEmpty);

        assertThat(SixAgents.cases(result).get(0)).isEqualTo("111111");
    }

    @Test
    void fifthRunningOutOfRoundsNeverProvesInfeasibility() {
        Settings impatient = PAPER.set("inner-rounds", "50").set("starting-cuts", "1");
        Result result = SixAgents.solve(impatient);

        assertThat(SixAgents.cases(result)).hasSizeGreaterThan(3).containsOnly("111111");
        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
    }

    @Test
    void sixthCaseTwoLetsTheOuterTestPassTooEarly() {
        Result result = SixAgents.solve(EXACT.set("reduction", "1.5"));

        assertThat(SixAgents.cases(result)).last().isEqualTo("233332");
        assertThat(result.objective().orElseThrow() - SixAgents.BEST_COST).isGreaterThan(0.2);
    }

    @Test
    void seventhTheDefaultStepConvergesLongBeforeThePapers() {
        Settings papers = PAPER.set("step", "1/sqrt(t)").set("inner-rounds", String.valueOf(FEASIBLE.rounds()));

        assertThat(FEASIBLE.distance(RESTRICTED_X2)).isLessThan(0.01);
        assertThat(FirstSolve.of(SixAgents.problem(), "0.1", papers).outcome()).isEqualTo(Iterate.Outcome.INFEASIBLE);
    }

    /** At x2 = -1 a cut reads (x1 - p)^2 <= 4 - eps: nothing for eps = 5, and two discs 0.6 apart for 3.8. */
    @Test
    void eighthOnlyASmallerMarginLeavesOwnSetsThatShareNoPoint() {
        Settings patient = PAPER.set("step", "30/t").set("inner-rounds", "20000");
        FirstSolve empty = FirstSolve.of(SixAgents.problem(), "5", patient);
        FirstSolve disjoint = FirstSolve.of(SixAgents.problem(), "3.8", patient);

        assertThat(empty.rounds()).isEqualTo(1 + topology(SixAgents.problem()).spreadRounds());
        assertThat(disjoint.outcome()).isEqualTo(Iterate.Outcome.INFEASIBLE);
        assertThat(disjoint.rounds()).isGreaterThan(20_000);
        assertThat(disjoint.disagreement()).isGreaterThan(1.5 - 2 * Math.sqrt(0.2) - 1e-9);
    }

    @Test
    void theFullInnerTestEndsNearerThanConsensusAlone() {
        FirstSolve consensus = FirstSolve.of(SixAgents.problem(), "0.1", PAPER.use("termination", "consensus"));

        assertThat(FEASIBLE.distance(RESTRICTED_X2)).isLessThan(consensus.distance(RESTRICTED_X2));
    }

    private static FirstSolve stoppedAfter(long rounds, Settings settings) {
        return FirstSolve.of(SixAgents.problem(), "0.1", settings.set("max-rounds", String.valueOf(rounds)));
    }

    private static Topology topology(Problem problem) {
        GraphSchedule named = (GraphSchedule) Problems.SOLVER.strategies(Kind.SCHEDULE).stream()
                .filter(schedule -> schedule.name().equals(problem.network().schedule()))
                .findFirst()
                .orElseThrow();
        return named.create(problem.agents().stream().map(Agent::name).toList(), problem.network(), PAPER);
    }
}
