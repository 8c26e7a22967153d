package org.cutsurf.api;

/** What a result claims. */
public enum Status {
    /** One decision, proven feasible, whose objective is within the gap of a proven bound. */
    OPTIMAL("optimal"),
    /** Each agent's decision is proven to meet that agent's own constraints. */
    LOCALLY_FEASIBLE("locally-feasible"),
    /** The method ended, but a proof is missing; the message says which. */
    UNPROVEN("unproven"),
    /** It is proven that no decision meets all constraints. */
    INFEASIBLE("infeasible"),
    /** The objective improves without limit along a feasible ray. */
    UNBOUNDED("unbounded"),
    /** Time or rounds ran out, or the solve was cancelled. */
    LIMIT("limit"),
    /** A peer was lost, a strategy threw, or the arithmetic broke down. */
    FAILED("failed");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    /** Returns the name used in files and summaries. */
    public String label() {
        return label;
    }
}
