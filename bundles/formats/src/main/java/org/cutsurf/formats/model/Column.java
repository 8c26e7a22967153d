package org.cutsurf.formats.model;

/** A variable of a model. Unless the file says otherwise, it is zero or more. */
final class Column {
    final String name;
    final int index;
    double lower;
    double upper = Double.POSITIVE_INFINITY;
    boolean lowerIsStated;

    /** The line that last bounded it, or else the first that named it. */
    int line;

    Column(String name, int index, int line) {
        this.name = name;
        this.index = index;
        this.line = line;
    }

    void setLower(double bound) {
        lower = bound;
        lowerIsStated = true;
    }

    /** Tells whether its upper bound is negative while its lower one is left at 0, which solvers read differently. */
    boolean isNegativeByUpperBoundAlone() {
        return upper < 0 && !lowerIsStated;
    }
}
