package org.cutsurf.api.strategy;

import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves the restricted problem over the network. Kind {@code inner}. */
@ConsumerType
public interface InnerSolver extends Strategy {
    /** Tells whether all agents end at the very same point, with {@link Multipliers}. */
    boolean provesBounds();

    /**
     * Tells whether the solver keeps to the restriction's box, whose working bounds are then widened when they are in
     * the way. One that does not keeps to the variables' own bounds, and offers {@link Iterate#rays} when it diverges.
     */
    default boolean needsBox() {
        return true;
    }

    /** Returns the further kinds of strategy that this solver uses, each with its default name. */
    default Map<Kind, String> preset() {
        return Map.of();
    }

    /**
     * Prepares for one solve.
     *
     * @throws BadInputException if a setting is wrong, or another chosen strategy does not suit this one
     */
    Run start(Session session);

    /** The solver's state during one solve. */
    @FunctionalInterface
    @ConsumerType
    interface Run {
        /** Solves the session's restriction as it now stands. Collective. */
        Iterate solve();
    }
}
