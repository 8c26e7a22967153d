package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an {@link InnerSolver} owes. The restrictions are those of the six agents, each cut at y = 1. */
public abstract class InnerSolverConformance extends WholeSolveConformance<InnerSolver> {
    /** With this margin each agent's own set has points, but the two outermost have none in common. */
    private static final double JOINTLY_INFEASIBLE = 3.8;

    /** With this margin each agent's own set is empty. */
    private static final double EMPTY = 5;

    /** Creates the suite. */
    protected InnerSolverConformance() {
        super(Kind.INNER);
    }

    /** Each solve takes the restriction as it then stands, leaves it alone, and ends with each agent in the box. */
    @Test
    public void followsTheRestriction() {
        inSession(session -> {
            InnerSolver.Run run = start(session);
            for (double margin : new double[] {0.1, 1, 0.01}) {
                setMargins(session, margin);
                Map<Cut, Double> before = Probe.margins(session);
                long rounds = session.network().rounds();
                Iterate iterate = run.solve();
                assertThat(iterate.outcome()).as("outcome at margin %s", margin).isEqualTo(Iterate.Outcome.SOLVED);
                assertThat(iterate.points())
                        .hasSize(session.network().hosted())
                        .allSatisfy(point -> assertThat(point)
                                .as("a point at margin %s", margin)
                                .containsExactly(SixAgents.restrictedOptimum(margin), within(accuracy())));
                assertThat(Probe.margins(session)).as("the restriction").isEqualTo(before);
                assertThat(session.network().rounds()).as("rounds played").isGreaterThan(rounds);
            }
        });
    }

    /** A solver that proves bounds ends at one point, with multipliers that give the optimum without margins. */
    @Test
    public void provesBoundsIfItSaysSo() {
        inSession(session -> {
            Iterate iterate = start(session).solve();
            assertThat(iterate.multipliers().isPresent())
                    .as("multipliers are given")
                    .isEqualTo(strategy().provesBounds());
            if (strategy().provesBounds()) {
                double distance = 1 - SixAgents.restrictedOptimum(0)[1];
                assertThat(iterate.points())
                        .allMatch(point -> Arrays.equals(point, iterate.points().get(0)));
                assertThat(session.examine(iterate).bound())
                        .as("the bound that follows from the multipliers")
                        .isCloseTo(38 + 6 * distance * distance, within(accuracy()));
            }
        });
    }

    /** An infeasible restriction is reported, and the next solve is none the worse for it. */
    @ParameterizedTest
    @ValueSource(doubles = {JOINTLY_INFEASIBLE, EMPTY})
    public void reportsAnInfeasibleRestriction(double margin) {
        inSession(session -> {
            InnerSolver.Run run = start(session);
            setMargins(session, margin);
            assertThat(run.solve().outcome()).as("outcome").isEqualTo(Iterate.Outcome.INFEASIBLE);
            setMargins(session, 0.1);
            assertThat(run.solve().outcome()).as("outcome after relaxing").isEqualTo(Iterate.Outcome.SOLVED);
        });
    }

    /** A cancellation interrupts the solve under way. */
    @Test
    public void stopsWhenCancelled() {
        Cancellation monitor = new Cancellation();
        Probe.run(solver(), choosingIt(), monitor, session -> {
            InnerSolver.Run run = start(session);
            monitor.cancel();
            assertThat(run.solve().outcome()).as("outcome").isEqualTo(Iterate.Outcome.INTERRUPTED);
        });
    }

    private InnerSolver.Run start(Session session) {
        double[] anchor = new double[2];
        for (Restriction.Part part : session.restriction().parts()) {
            part.cost().orElseThrow().cutAll(new double[0], anchor);
            part.constraints().forEach(disc -> disc.cutAll(new double[] {1}, anchor));
        }
        return strategy().start(session);
    }

    private static void setMargins(Session session, double margin) {
        for (Restriction.Part part : session.restriction().parts()) {
            part.constraints().forEach(disc -> disc.cuts().forEach(cut -> cut.setMargin(margin)));
        }
    }
}
