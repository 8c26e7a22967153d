package org.cutsurf.formats.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.sets.Sets;

/**
 * Numbers of one row that vary together. Each is its stated value times {@code 1 + share * error}, and the errors lie
 * in one set.
 *
 * @param terms the positions in the row's support whose coefficients vary
 * @param share of those coefficients
 * @param limitShare of the row's limit, or the objective's constant; 0 if that is exact
 * @param set gives the set for a number of errors
 */
record Deviation(int[] terms, double share, double limitShare, IntFunction<UncertaintySet> set) {
    /** Returns errors of at most 1 each, whose sizes add up to at most the budget if there is one. */
    static IntFunction<UncertaintySet> within(OptionalDouble budget) {
        return count -> budget.isPresent() && budget.getAsDouble() < count
                ? Sets.budget(count, budget.getAsDouble())
                : Sets.box(filled(count, -1), filled(count, 1));
    }

    static IntFunction<UncertaintySet> ball(double radius) {
        return count -> Sets.ball(new double[count], radius);
    }

    private static double[] filled(int count, double value) {
        double[] numbers = new double[count];
        Arrays.fill(numbers, value);
        return numbers;
    }
}
