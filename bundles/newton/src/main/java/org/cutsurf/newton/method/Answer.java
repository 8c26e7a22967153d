package org.cutsurf.newton.method;

/**
 * What a path has to show.
 *
 * @param values for each block, its unknowns in the user's units
 * @param gap between the cost and the estimated bound, in the user's units; infinite if the point is not feasible
 * @param costUnit the size of a typical term of the cost
 */
public record Answer(Standing standing, double[][] values, double gap, double costUnit) {
    /** What an answer is worth, from least to most. */
    public enum Standing {
        /** A function overflowed, or was not a number. */
        UNDEFINED,
        /** Just the last iterate. */
        UNFINISHED,
        /** Nearly optimal, but some row is missed by more than its tolerance. */
        NEAR,
        /** Feasible, but some slope leads towards a missing bound. */
        FEASIBLE,
        /** Feasible, with a valid bound that is not near enough. */
        BOUNDED,
        /** All that was asked for. */
        OPTIMAL,
        /** The multipliers show that the rows cannot be met. */
        INFEASIBLE,
        /** The variables have grown beyond all measure, and their direction is that of a ray. */
        DIVERGED,
        /** Some agent wants to stop. */
        INTERRUPTED;

        /** Tells whether it is worth at least as much as another. */
        public boolean isAtLeast(Standing other) {
            return compareTo(other) >= 0;
        }
    }

    /** Returns the better of two, and the other if they are equal. */
    public Answer orBetter(Answer other) {
        int order = standing.compareTo(other.standing);
        return order > 0 || (order == 0 && gap < other.gap) ? this : other;
    }
}
