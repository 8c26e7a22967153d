package org.cutsurf.llp;

/** How much a maximiser makes of a function's structure in y. */
enum Approach {
    /** Nothing: it searches and branches in all coordinates. */
    BLIND,
    /** All that it finds. */
    STRUCTURED,
    /** All that it finds, and it refuses a function that is not concave. */
    CONCAVE_ONLY
}
