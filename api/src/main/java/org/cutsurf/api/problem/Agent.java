package org.cutsurf.api.problem;

import java.util.List;
import java.util.Optional;

/**
 * All that one agent knows, and no other.
 *
 * @param name unique in the network
 * @param cost to be minimised (see {@link Sense}), if the agent has one
 * @param constraints each at most zero in every scenario
 * @param equalities the agent's own linear equalities
 */
public record Agent(
        String name, Optional<RobustFunction> cost, List<RobustFunction> constraints, List<Equality> equalities) {
    /** Copies the lists. */
    public Agent {
        constraints = List.copyOf(constraints);
        equalities = List.copyOf(equalities);
    }
}
