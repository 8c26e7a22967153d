package org.cutsurf.cuttingplane;

import java.util.List;

/** What an agent has to say after a pass. They are flooded as a maximum, so a later one overrules an earlier one. */
enum Verdict {
    /** Throughout the pass it agreed with its neighbours, and found nothing to add. */
    SETTLED,
    /** It is still moving. */
    MOVING,
    /** Its planes have no common point in the box. */
    EMPTY,
    /** Its process has run out of time or rounds, or was cancelled. */
    INTERRUPTED;

    private static final List<Verdict> BY_CODE = List.of(values());

    static Verdict decode(double code) {
        return BY_CODE.get((int) code);
    }

    double code() {
        return BY_CODE.indexOf(this);
    }

    Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
