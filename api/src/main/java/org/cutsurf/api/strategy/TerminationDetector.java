package org.cutsurf.api.strategy;

import org.osgi.annotation.versioning.ConsumerType;

/** Decides when the outer loop has done enough. Kind {@code termination}. Stopping early never improves a status. */
@ConsumerType
public interface TerminationDetector extends Strategy {
    /**
     * Tells whether the detector waits for a bound and one common answer, and so works only with an inner solver that
     * {@link InnerSolver#provesBounds}. If not, each agent answers with its own candidate.
     */
    boolean needsBounds();

    /** Prepares for one solve. */
    Run start(Session session);

    /** The detector's state during one solve. */
    @FunctionalInterface
    @ConsumerType
    interface Run {
        /** Tells whether to stop, the same on every process. Called once in each iteration. Collective. */
        boolean isSatisfiedBy(Findings findings);
    }
}
