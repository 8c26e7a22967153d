package org.cutsurf.api.strategy;

import org.cutsurf.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Projects onto one agent's own set, for the projected gradient method. Kind {@code projection}. */
@ConsumerType
public interface ProjectionSolver extends Strategy {
    /** Prepares for one agent's part of a restriction as it now stands, within a box. */
    Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings);

    /** Projects one point after another onto the same set. Used by one thread at a time; may keep state. */
    @FunctionalInterface
    @ConsumerType
    interface Projector {
        /**
         * Moves (x, u) to the nearest point at which x meets the box, the cuts and the equalities, and u is at least
         * the cost.
         *
         * @param point x and then u; overwritten
         * @return false if the set is empty
         */
        boolean project(double[] point);
    }
}
