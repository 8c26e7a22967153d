package org.cutsurf.modeling.function;

import org.cutsurf.api.problem.Interval;

/**
 * A number that was computed from a formula's data.
 *
 * @param rounded what floating point gives
 * @param exact holds what real arithmetic gives
 */
record Coefficient(double rounded, Interval exact) {
    static final Coefficient ONE = of(1);

    static Coefficient of(double value) {
        return new Coefficient(value, Interval.of(value));
    }

    Coefficient plus(Coefficient other) {
        return new Coefficient(rounded + other.rounded, exact.plus(other.exact));
    }

    Coefficient times(Coefficient other) {
        return new Coefficient(rounded * other.rounded, exact.times(other.exact));
    }

    Coefficient over(Coefficient divisor) {
        double quotient = rounded / divisor.rounded;
        boolean isExact = error() == 0
                && divisor.error() == 0
                && Interval.of(quotient).times(divisor.rounded).equals(exact);
        return isExact ? of(quotient) : new Coefficient(quotient, exact.dividedBy(divisor.exact));
    }

    /** Returns how far the exact number may lie from the rounded one. */
    double error() {
        return Math.max(Interval.sumUp(exact.upper(), -rounded), Interval.sumUp(rounded, -exact.lower()));
    }
}
