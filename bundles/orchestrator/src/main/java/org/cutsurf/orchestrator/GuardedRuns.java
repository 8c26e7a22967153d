package org.cutsurf.orchestrator;

import static org.cutsurf.api.strategy.StrategyException.guard;

import java.util.List;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.TerminationDetector;

/** The loop's three strategies, started for one solve. Whatever one of them throws carries its name. */
final class GuardedRuns {
    private final InnerSolver inner;
    private final CutPolicy policy;
    private final TerminationDetector detector;
    private final InnerSolver.Run innerRun;
    private final CutPolicy.Run policyRun;
    private final TerminationDetector.Run detectorRun;

    GuardedRuns(Session session) {
        inner = session.strategy(InnerSolver.class);
        policy = session.strategy(CutPolicy.class);
        detector = session.strategy(TerminationDetector.class);
        policyRun = guard(policy, () -> policy.start(session));
        detectorRun = guard(detector, () -> detector.start(session));
        innerRun = guard(inner, () -> inner.start(session));
    }

    Iterate solveRestriction() {
        return guard(inner, innerRun::solve);
    }

    List<Iteration.Move> moves(Findings findings) {
        return guard(policy, () -> policyRun.moves(findings));
    }

    boolean isSatisfiedBy(Findings findings) {
        return guard(detector, () -> detectorRun.isSatisfiedBy(findings));
    }

    boolean cutOrRelax(Findings findings) {
        return guard(policy, () -> policyRun.cutOrRelax(findings));
    }
}
