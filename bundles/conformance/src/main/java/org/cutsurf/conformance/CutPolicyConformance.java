package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.junit.jupiter.api.Test;

/** What a {@link CutPolicy} owes. It is driven through real iterations, by the inner solver of the settings. */
public abstract class CutPolicyConformance extends WholeSolveConformance<CutPolicy> {
    /** More than any policy should need for the six agents. */
    private static final int ITERATIONS = 12;

    /** Creates the suite. */
    protected CutPolicyConformance() {
        super(Kind.CUTS);
    }

    /** Without a cut, the inner solver would not see an agent's cost at all. */
    @Test
    public void cutsEveryCostAtTheStart() {
        inSession(session -> {
            strategy().start(session);
            assertThat(session.restriction().parts())
                    .as("the agents whose cost has a cut")
                    .allMatch(part -> !part.cost().orElseThrow().cuts().isEmpty());
            assertValidCuts(session);
        });
    }

    /** Each change leaves valid cuts, and cuts off a point that was found to violate a constraint. */
    @Test
    public void cutsOffViolations() {
        inSession(session -> {
            CutPolicy.Run policy = strategy().start(session);
            InnerSolver.Run inner = session.strategy(InnerSolver.class).start(session);
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                // A rough solve might stay clear of every violation.
                session.restriction().setAccuracy(0);
                Findings findings = session.examine(inner.solve());
                Map<Cut, Double> before = Probe.margins(session);
                List<Iteration.Move> moves = policy.moves(findings);
                assertThat(moves.size()).as("moves").isIn(0, session.network().hosted());
                assertThat(Probe.margins(session))
                        .as("the restriction after moves()")
                        .isEqualTo(before);
                session.record(moves);
                policy.cutOrRelax(findings);
                assertValidCuts(session);
                if (findings.violation() > 0 && !findings.parts().isEmpty()) {
                    assertCutOff(session, findings);
                    return;
                }
            }
            throw new AssertionError("the restriction was never loose enough for a violation to be found");
        });
    }

    private static void assertCutOff(Session session, Findings findings) {
        for (int agent = 0; agent < findings.parts().size(); agent++) {
            double[] point = findings.iterate().points().get(agent);
            if (!findings.parts().get(agent).feasible()) {
                assertThat(session.restriction()
                                .parts()
                                .get(agent)
                                .constraints()
                                .get(0)
                                .cuts())
                        .as("a cut of agent %d that excludes %s", agent, Arrays.toString(point))
                        .anyMatch(cut -> cut.form().value(point) > 0);
            }
        }
    }

    /** A cut outside the set would cut off feasible points, and a negative margin would let in infeasible ones. */
    private static void assertValidCuts(Session session) {
        for (Restriction.Part part : session.restriction().parts()) {
            for (Requirement requirement : part.requirements()) {
                Uncertainty set = requirement.source().uncertainty();
                assertThat(requirement.cuts())
                        .as("the cuts of %s", requirement.source().text())
                        .allMatch(cut -> set.contains(cut.scenario()), "lies in the set")
                        .allMatch(cut -> cut.margin() >= 0, "has a margin of zero or more");
            }
        }
    }
}
