package org.cutsurf.orchestrator.proof;

import java.util.Map;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;

/** Adds up the problem's totals at an answer, each contribution at its worst case. */
public final class Totals {
    private Totals() {}

    /** Returns them by name; none if the verdict has no answer. Collective. */
    public static Map<String, Double> of(Session session, Verdict verdict) {
        Problem problem = session.problem();
        if (problem.totals().isEmpty() || verdict.answer.isEmpty()) {
            return Map.of();
        }
        double[] totals = new double[problem.totals().size()];
        session.network().reduce(totals.length, totals, (agent, sum) -> {
            double[] x = verdict.answer.get().agents().get(agent).orElseThrow().point();
            for (Contribution contribution : problem.agents().get(agent).contributions()) {
                double greatest = greatest(session, contribution.function(), x);
                sum[contribution.total()] += contribution.negated() ? -greatest : greatest;
            }
        });
        return Results.named(problem.totals(), totals);
    }

    private static double greatest(Session session, RobustFunction term, double[] x) {
        if (term.isCertain()) {
            return term.function().value(x, new double[0]);
        }
        LowerLevelSolver solver = session.strategy(LowerLevelSolver.class);
        return StrategyException.guard(
                solver,
                () -> solver.prepare(term, session.settings()).search(x).worst().value());
    }
}
