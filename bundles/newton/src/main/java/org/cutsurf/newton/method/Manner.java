package org.cutsurf.newton.method;

/** The ways to follow a path, from the quickest to the surest. */
enum Manner {
    /** From the last solution. It is dropped as soon as it looks worse than starting afresh. */
    WARM(60, 8, 1e-10),

    /** From Mehrotra's start, with a shift that keeps the factor accurate on degenerate problems. */
    COLD(250, 15, 1e-8),

    /** The same, with a shift that does not hold back an ill-conditioned problem. */
    SHARP(250, 15, 1e-13),

    /** From far inside, in small steps. */
    CAUTIOUS(400, 40, 1e-10);

    final int mostSteps;

    /** How many steps in a row may pass without progress. */
    final int idleSteps;

    /** The shift of the Newton system's diagonal at the first step. */
    final double firstShift;

    Manner(int mostSteps, int idleSteps, double firstShift) {
        this.mostSteps = mostSteps;
        this.idleSteps = idleSteps;
        this.firstShift = firstShift;
    }
}
