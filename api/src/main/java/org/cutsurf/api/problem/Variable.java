package org.cutsurf.api.problem;

import org.cutsurf.api.BadInputException;

/**
 * One component of a decision x. A bound of 1e20 or more in size is no bound, as in other solvers.
 *
 * @param name as results show it, for instance {@code charge[3]}
 * @param lower the lower bound, or negative infinity
 * @param upper the upper bound, or positive infinity
 * @param auxiliary whether it was added in rewriting the problem, and is no part of the user's decision
 */
public record Variable(String name, double lower, double upper, boolean auxiliary) {
    /** The size from which a bound that leaves room around zero counts as missing. */
    public static final double NO_BOUND = 1e20;

    /** Refuses bounds between which no number lies. */
    public Variable {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new BadInputException("no value of '" + name + "' lies in [" + lower + ", " + upper + "]");
        }
        lower = lower <= -NO_BOUND && lower < upper ? Double.NEGATIVE_INFINITY : lower;
        upper = upper >= NO_BOUND && lower < upper ? Double.POSITIVE_INFINITY : upper;
    }

    /** Creates a variable of the user's decision. */
    public Variable(String name, double lower, double upper) {
        this(name, lower, upper, false);
    }
}
