package org.cutsurf.newton;

/** The layout of the sum that tells how large the problem is at a starting point. */
final class Survey {
    static final int COST_SIZE = 0;

    /** How much the costs' tangents can change within the box. */
    static final int COST_SWING = 1;

    /** What it would cost, at the last prices, to meet the new cuts. */
    static final int VIOLATION_COST = 2;

    static final int DEGREE = 3;

    /** How many functions overflow at the point. */
    static final int UNDEFINED = 4;

    static final int LENGTH = 5;

    private Survey() {}
}
