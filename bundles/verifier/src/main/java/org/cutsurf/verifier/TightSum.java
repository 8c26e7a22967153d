package org.cutsurf.verifier;

import org.cutsurf.api.problem.Interval;

/** Adds intervals and keeps the error of each addition, so that a long sum is as tight as its terms. */
final class TightSum {
    private double negatedLower;
    private double negatedLowerError;
    private double upper;
    private double upperError;

    void add(Interval term) {
        negatedLowerError = Interval.sumUp(negatedLowerError, errorOfSum(negatedLower, -term.lower()));
        negatedLower -= term.lower();
        upperError = Interval.sumUp(upperError, errorOfSum(upper, term.upper()));
        upper += term.upper();
    }

    /** Knuth's exact error of a rounded sum; not a number after an overflow, which then rounds up to infinity. */
    private static double errorOfSum(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    Interval enclosure() {
        return new Interval(0 - Interval.sumUp(negatedLower, negatedLowerError), Interval.sumUp(upper, upperError));
    }
}
