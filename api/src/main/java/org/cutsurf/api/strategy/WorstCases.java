package org.cutsurf.api.strategy;

import java.util.List;
import org.cutsurf.api.problem.Uncertainty;

/**
 * What is known of a function's maximum over its set, at one decision.
 *
 * @param peaks the local maxima found, the highest first; at least one
 * @param upperBound proven to hold on the whole set; positive infinity if nothing is proven
 */
public record WorstCases(List<Peak> peaks, double upperBound) {
    /** Returns the highest peak. */
    public Peak worst() {
        return peaks.get(0);
    }

    /**
     * A scenario with the function's value in it.
     *
     * @param scenario a member of the set, as {@link Uncertainty#contains} judges it
     * @param value the value there
     */
    public record Peak(double[] scenario, double value) {}
}
