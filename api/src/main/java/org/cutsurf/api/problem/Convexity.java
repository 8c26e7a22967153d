package org.cutsurf.api.problem;

/** What is known of a function's convexity in x, from best to worst. A function shown not to be convex is refused. */
public enum Convexity {
    /** Proven within the variables' bounds, for every scenario. */
    PROVEN,
    /** The user vouches for it. */
    DECLARED,
    /** Neither proven nor refuted, so no bound that rests on the function is a proof. */
    UNKNOWN;

    /** Returns what is known of two functions together. */
    public Convexity and(Convexity other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
