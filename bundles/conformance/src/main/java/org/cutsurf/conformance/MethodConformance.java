package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Strategy;
import org.junit.jupiter.api.Test;

/** What a {@link Method} owes. */
public abstract class MethodConformance extends WholeSolveConformance<Method> {
    /** Creates the suite. */
    protected MethodConformance() {
        super(Kind.METHOD);
    }

    /** Its preset names strategies that exist. */
    @Test
    public void presetsInstalledStrategies() {
        Solver solver = solver();
        strategy()
                .preset()
                .forEach((kind, name) -> assertThat(solver.strategies(kind))
                        .as("the installed strategies of kind %s", kind.label())
                        .extracting(Strategy::name)
                        .contains(name));
    }

    /** It records each iteration, and its agents learn of one another through the network alone. */
    @Test
    public void reportsItsProgress() {
        List<Iteration> heard = new ArrayList<>();
        Result result = solver().solve(SixAgents.problem(), choosingIt(), new Monitor() {
            @Override
            public void iterated(Iteration iteration) {
                heard.add(iteration);
            }
        });
        assertThat(heard).as("the recorded iterations").isNotEmpty().isEqualTo(result.history());
        assertThat(result.effort().rounds()).as("rounds").isPositive();
    }

    /** A cancelled solve ends at its limit, and does not run on to the answer. */
    @Test
    public void stopsWhenCancelled() {
        Cancellation monitor = new Cancellation();
        monitor.cancel();
        Result result = solver().solve(SixAgents.problem(), choosingIt(), monitor);
        assertThat(result.status()).as("status (%s)", result.message()).isEqualTo(Status.LIMIT);
    }
}
