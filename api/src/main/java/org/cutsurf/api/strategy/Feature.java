package org.cutsurf.api.strategy;

/** Something in a problem that not every strategy can handle. See {@link Strategy#supports}. */
public enum Feature {
    /**
     * Agents with variables of their own, or constraints on totals. It concerns methods, inner solvers, cut policies
     * and termination detectors: points then differ in length from agent to agent.
     */
    PRIVATE_VARIABLES,

    /** An uncertainty set that is no box, ball, budget, polytope or list. It concerns the lower-level solver. */
    REGIONS
}
