package org.cutsurf.verifier;

import java.math.BigDecimal;
import org.cutsurf.api.problem.Interval;

/** Adds intervals without rounding, so that a sum over many agents is as tight as its terms. */
final class ExactSum {
    private BigDecimal lower = BigDecimal.ZERO;
    private BigDecimal upper = BigDecimal.ZERO;
    private boolean boundedBelow = true;
    private boolean boundedAbove = true;

    void add(Interval term) {
        boundedBelow &= Double.isFinite(term.lower());
        boundedAbove &= Double.isFinite(term.upper());
        lower = boundedBelow ? lower.add(new BigDecimal(term.lower())) : lower;
        upper = boundedAbove ? upper.add(new BigDecimal(term.upper())) : upper;
    }

    Interval enclosure() {
        return new Interval(
                boundedBelow ? 0 - roundedUp(lower.negate()) : Double.NEGATIVE_INFINITY,
                boundedAbove ? roundedUp(upper) : Double.POSITIVE_INFINITY);
    }

    private static double roundedUp(BigDecimal exact) {
        double rounded = Math.max(-Double.MAX_VALUE, exact.doubleValue());
        while (Double.isFinite(rounded) && new BigDecimal(rounded).compareTo(exact) < 0) {
            rounded = Math.nextUp(rounded);
        }
        return rounded;
    }
}
