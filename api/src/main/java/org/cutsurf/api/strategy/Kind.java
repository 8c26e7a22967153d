package org.cutsurf.api.strategy;

import org.cutsurf.api.network.GraphSchedule;

/** The places in the solver where a {@link Strategy} fits. */
public enum Kind {
    /** The whole method. */
    METHOD("method", Method.class),
    /** Solves the restricted problem. */
    INNER("inner", InnerSolver.class),
    /** Chooses cuts and margins. */
    CUTS("cuts", CutPolicy.class),
    /** Finds worst cases. */
    LLP("llp", LowerLevelSolver.class),
    /** Projects onto an agent's own set. */
    PROJECTION("projection", ProjectionSolver.class),
    /** Decides when to stop. */
    TERMINATION("termination", TerminationDetector.class),
    /** Decides who hears whom. */
    SCHEDULE("schedule", GraphSchedule.class);

    private final String label;
    private final Class<? extends Strategy> service;

    Kind(String label, Class<? extends Strategy> service) {
        this.label = label;
        this.service = service;
    }

    /** Returns the name used in {@code --use KIND=NAME} and in results. */
    public String label() {
        return label;
    }

    /** Returns the interface under which strategies of this kind are registered. */
    public Class<? extends Strategy> service() {
        return service;
    }
}
