package org.cutsurf.api.strategy;

import java.util.List;
import java.util.Optional;

/**
 * What examining an iterate showed. Costs are in the minimising sense. The totals are the same on every process.
 *
 * @param iterate what was examined
 * @param parts one for each hosted agent; empty unless the outcome is a solution
 * @param cost the total of the worst costs found at the points; infinite without parts
 * @param violation the greatest constraint value found anywhere in the network
 * @param bound the best lower bound so far, or negative infinity
 * @param incumbent the least total cost so far at a common point that no agent could fault, or infinity
 * @param conclusion what follows for the loop
 */
public record Findings(
        Iterate iterate,
        List<Part> parts,
        double cost,
        double violation,
        double bound,
        double incumbent,
        Conclusion conclusion) {

    /** What an examination means for the loop. */
    public enum Conclusion {
        /** The stop test and the cut policy decide how to go on. */
        OPEN,
        /** A working bound was in the way and has been widened, so it is too early to stop. */
        WIDENED,
        /** The problem is infeasible or unbounded, or the working bounds can go no further. */
        SETTLED,
        /** Some agent {@link Session#wantsToStop}. */
        INTERRUPTED
    }

    /**
     * What one agent found at its own point.
     *
     * @param worstCases for each of its {@link Restriction.Part#requirements}
     * @param feasible whether it found no constraint violated
     * @param candidate the paper's z: its latest point that it could not fault, this one included
     */
    public record Part(List<WorstCases> worstCases, boolean feasible, Optional<Candidate> candidate) {}

    /**
     * A point that one agent could not fault.
     *
     * @param point the decision
     * @param cost that agent's worst cost there
     */
    public record Candidate(double[] point, double cost) {}
}
