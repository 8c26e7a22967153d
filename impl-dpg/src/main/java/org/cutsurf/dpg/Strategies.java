package org.cutsurf.dpg;

import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.InnerStopTest;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.api.strategy.TerminationDetector;
import org.cutsurf.dpg.termination.ZerothOrderDetector;

/**
 * The strategies that the projected gradient method calls into.
 *
 * @param projection projects onto an agent's own set
 * @param detector the one to name if the stop test throws
 * @param stopTest ends an inner solve
 */
record Strategies(ProjectionSolver projection, TerminationDetector detector, InnerStopTest stopTest) {
    /** Returns the chosen ones. A detector without an inner stop test gets the paper's. */
    static Strategies of(Session session) {
        ProjectionSolver projection = session.strategy(ProjectionSolver.class);
        TerminationDetector chosen = session.strategy(TerminationDetector.class);
        if (chosen instanceof InnerStopTest own) {
            return new Strategies(projection, chosen, own);
        }
        ZerothOrderDetector fallback = new ZerothOrderDetector();
        return new Strategies(projection, fallback, fallback);
    }

    /** Prepares the projection onto one agent's set. */
    ProjectionSolver.Projector projector(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
        return StrategyException.guard(projection, () -> projection.prepare(part, lower, upper, settings));
    }

    /** Returns how many counters the stop test sends. */
    int counters() {
        return StrategyException.guard(detector, stopTest::counters);
    }
}
