package org.cutsurf.newton.method;

/** How hard a path works on its smallest equations, which must each hold relative to their own terms. */
enum Polish {
    NONE,

    /** They get smaller shifts, and solutions are refined beyond the rounding of the greatest entries. */
    FINE,

    /** A residual that is rounding counts as zero too, so that the noise of large equations stops disturbing them. */
    QUIET;

    /** Returns what is due when so many iterates have been near enough to optimal, and have failed the tests. */
    static Polish after(int failures) {
        return failures > 3 ? QUIET : failures > 1 ? FINE : NONE;
    }
}
