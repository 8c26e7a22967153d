package org.cutsurf.api.strategy;

import java.util.List;
import org.cutsurf.api.problem.ConvexForm;

/**
 * The dual side of an iterate, taken at its common point. The session turns it into a bound by its own arithmetic, so
 * poor multipliers give a weak bound and never a false one. If the outcome is infeasible, costs are left out of it.
 *
 * @param parts one for each hosted agent
 * @param couplings one for each of the problem's couplings, the same on every process
 */
public record Multipliers(List<Part> parts, double[] couplings) {
    /** Creates those of a problem without couplings. */
    public Multipliers(List<Part> parts) {
        this(parts, new double[0]);
    }

    /**
     * One agent's multipliers.
     *
     * @param cuts for each of its {@link Restriction.Part#requirements}, the weights of its cuts in order
     * @param equalities one for each of its equalities
     */
    public record Part(List<List<Weight>> cuts, double[] equalities) {}

    /**
     * The multiplier of one cut.
     *
     * @param cut the cut
     * @param multiplier zero or more
     * @param scenario the cut's own, with the worst point of each set that it covers
     * @param choices those of the cut's {@link ConvexForm}
     */
    public record Weight(Cut cut, double multiplier, double[] scenario, double[] choices) {}
}
