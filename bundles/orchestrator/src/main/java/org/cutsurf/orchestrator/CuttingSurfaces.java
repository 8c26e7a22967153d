package org.cutsurf.orchestrator;

import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Session;

/** The outer loop of Fu and Wu. A method built on it is nothing but a choice of strategies. */
abstract class CuttingSurfaces implements Method {
    @Override
    public final Ending solve(Session session) {
        GuardedRuns strategies = new GuardedRuns(session);
        while (true) {
            Findings findings = session.examine(strategies.solveRestriction());
            session.record(strategies.moves(findings));
            Findings.Conclusion conclusion = findings.conclusion();
            if (conclusion == Findings.Conclusion.SETTLED) {
                return Ending.FINISHED;
            }
            if (conclusion == Findings.Conclusion.INTERRUPTED) {
                return Ending.INTERRUPTED;
            }
            if (strategies.isSatisfiedBy(findings) && conclusion == Findings.Conclusion.OPEN) {
                return Ending.FINISHED;
            }
            if (!strategies.cutOrRelax(findings)) {
                return Ending.STALLED;
            }
        }
    }
}
