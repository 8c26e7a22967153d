package org.cutsurf.example;

import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.conformance.KnownMaximum;
import org.cutsurf.conformance.LowerLevelSolverConformance;

class BisectionSolverTest extends LowerLevelSolverConformance {
    @Override
    protected LowerLevelSolver strategy() {
        return new BisectionSolver();
    }

    @Override
    protected boolean treats(KnownMaximum known) {
        return known.isOnInterval();
    }
}
