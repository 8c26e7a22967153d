package org.cutsurf.api.problem;

import java.util.OptionalDouble;
import org.cutsurf.api.BadInputException;

/**
 * The uncertainty that {@code --vary} and {@code --budget} give to a model file's inequalities.
 *
 * @param share by how much of itself each coefficient that is no whole number may be off: 0.001 for 0.1%
 * @param budget the most that the relative errors of one row add up to, as a multiple of the share
 */
public record Variation(double share, OptionalDouble budget) {
    /** Refuses a share or a budget that is negative or not finite. */
    public Variation {
        if (!(share >= 0 && Double.isFinite(share))) {
            throw new BadInputException("coefficients must vary by a share of zero or more, not " + share);
        }
        if (!(budget.orElse(0) >= 0 && Double.isFinite(budget.orElse(0)))) {
            throw new BadInputException("the budget must be zero or more, not " + budget.orElse(0));
        }
    }
}
