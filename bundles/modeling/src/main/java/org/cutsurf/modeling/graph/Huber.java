package org.cutsurf.modeling.graph;

import org.cutsurf.api.problem.Interval;

/** Encloses {@link Op#HUBER} and its derivatives. */
public final class Huber {
    private static final Interval ONE = Interval.of(1);

    private Huber() {}

    /** Encloses the value. */
    public static Interval value(Interval u) {
        Interval size = u.abs();
        return size.min(ONE).square().plus(size.minus(ONE).max(Interval.ZERO).times(2));
    }

    /** Encloses the slope. */
    public static Interval slope(Interval u) {
        return u.min(ONE).max(ONE.negated()).times(2);
    }

    /** Encloses the second derivative; where it jumps, that of both sides. */
    public static Interval curvature(Interval u) {
        return new Interval(u.magnitude() < 1 ? 2 : 0, u.abs().lower() > 1 ? 0 : 2);
    }
}
