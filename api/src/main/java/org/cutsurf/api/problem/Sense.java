package org.cutsurf.api.problem;

/** Whether the user wants the objective low or high. */
public enum Sense {
    /** The objective is the sum of the costs. */
    MINIMIZE,
    /** The costs are stored negated, and results turn their sign back. */
    MAXIMIZE;

    /** Converts a cost to the user's objective, or back. */
    public double apply(double value) {
        return this == MINIMIZE ? value : 0 - value;
    }
}
