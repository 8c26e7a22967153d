package org.cutsurf.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One pass of a method's outer loop. Objectives and bounds are in the user's sense.
 *
 * @param number counted from 1
 * @param rounds the rounds of the schedule used so far
 * @param objective the total at the agents' candidates; empty until every agent has one
 * @param trialObjective the total at this pass's points, feasible or not; empty if there were none
 * @param bound the best bound so far
 * @param violation the greatest constraint value found at this pass's points
 * @param cuts how many cuts this process's agents held during the pass
 * @param moves what each of this process's agents did next, if the cut policy reports that
 */
public record Iteration(
        int number,
        long rounds,
        OptionalDouble objective,
        OptionalDouble trialObjective,
        OptionalDouble bound,
        OptionalDouble violation,
        int cuts,
        List<Move> moves) {
    /** Copies the list. */
    public Iteration {
        moves = List.copyOf(moves);
    }

    /** The three cases of Fu and Wu. */
    public enum Case {
        /** The restricted problem was infeasible, so the margin shrinks. */
        I,
        /** A constraint was violated, so its worst case becomes a cut. */
        II,
        /** The point was feasible for the agent, so it becomes the candidate and the margin shrinks. */
        III
    }

    /**
     * What one agent did.
     *
     * @param taken its case
     * @param margin the margin that it held during the pass
     */
    public record Move(Case taken, double margin) {}
}
