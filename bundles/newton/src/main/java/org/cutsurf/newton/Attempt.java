package org.cutsurf.newton;

/** The ways to go at a restricted problem, from the quickest to the surest. Each is tried if the one before stalls. */
enum Attempt {
    /** From the last solution. It is dropped as soon as it looks worse than starting afresh. */
    WARM(60, 10, 3),

    /** From far inside. */
    COLD(200, 15, 3),

    /**
     * Without the cost, and with constraints that may overrun. Curved constraints that miss one another narrowly send
     * the other attempts after a root that does not exist; this one converges, to a proof if there is one.
     */
    ELASTIC(100, 20, 20),

    /** From far inside again, in small steps. */
    CAUTIOUS(500, 60, 6);

    final int mostSteps;

    /** How many steps in a row may pass without progress. */
    final int patience;

    /** How many steps may go to ridding a proof of infeasibility of the constraints that take no part in it. */
    final int cleaningSteps;

    Attempt(int mostSteps, int patience, int cleaningSteps) {
        this.cleaningSteps = cleaningSteps;
        this.mostSteps = mostSteps;
        this.patience = patience;
    }
}
