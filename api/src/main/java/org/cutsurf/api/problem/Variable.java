package org.cutsurf.api.problem;

import org.cutsurf.api.BadInputException;

/**
 * One component of the common decision x.
 *
 * @param name as results show it, for instance {@code charge[3]}
 * @param lower the lower bound, or negative infinity
 * @param upper the upper bound, or positive infinity
 */
public record Variable(String name, double lower, double upper) {
    /** Refuses bounds between which no number lies. */
    public Variable {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new BadInputException("no value of '" + name + "' lies in [" + lower + ", " + upper + "]");
        }
    }
}
