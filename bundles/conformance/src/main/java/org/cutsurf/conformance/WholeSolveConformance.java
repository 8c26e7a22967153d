package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Strategy;
import org.junit.jupiter.api.Test;

/**
 * What a strategy owes that takes part in the outer loop: with it, a solve reaches the optimum.
 *
 * @param <S> the service interface
 */
public abstract class WholeSolveConformance<S extends Strategy> extends StrategyConformance<S> {
    WholeSolveConformance(Kind kind) {
        super(kind);
    }

    /** Returns how far from the optimum, in any variable, an answer may lie. */
    protected double accuracy() {
        return SixAgents.CERTIFIED_ACCURACY;
    }

    /** The example of Fu and Wu has its optimum at (0, sqrt(7)/4). Two solves at once must not share any state. */
    @Test
    public void solvesTwiceAtOnce() {
        Solver solver = solver();
        List<Result> results = Threads.atOnce(
                List.of(SixAgents.problem(), SixAgents.problem()), problem -> solver.solve(problem, choosingIt()));
        SixAgents.assertSolved(results.get(0), accuracy());
        assertThat(results.get(1).solution())
                .as("the second solution")
                .isEqualTo(results.get(0).solution());
    }

    /** Runs a test in a real session of the six agents, whose restriction has no cuts yet. */
    final void inSession(Consumer<Session> test) {
        Probe.run(solver(), choosingIt(), Monitor.NONE, test);
    }
}
