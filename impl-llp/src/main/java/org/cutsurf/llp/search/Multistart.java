package org.cutsurf.llp.search;

import java.util.List;
import org.cutsurf.api.strategy.WorstCases.Peak;

/** Looks for the local maxima over the free coordinates, at one decision after another. */
interface Multistart {
    /** Adds at least one peak of the case whose nominal scenario is given. */
    void explore(Landscape landscape, double[] nominal, List<Peak> peaks);

    /** Returns the peak above a member, which is sought within a share of the set's width around it. */
    Peak climb(Landscape landscape, double[] start, double reach);

    /** Hears that a proof has found a peak that the samples missed. */
    default void noteMiss() {}
}
