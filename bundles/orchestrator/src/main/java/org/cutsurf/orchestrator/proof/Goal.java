package org.cutsurf.orchestrator.proof;

/** What a method hopes to end with, which decides what is worth proving on the way. */
public enum Goal {
    /** One point that is feasible for all, within the gap of a bound. */
    COMMON_OPTIMUM,
    /** For each agent, the latest point that was feasible for it. */
    OWN_CANDIDATES,
    /** Wherever the agents happen to be. */
    LAST_POINTS
}
