package org.cutsurf.llp.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Layout;
import org.cutsurf.llp.search.Landscape;
import org.cutsurf.llp.search.Peaks;
import org.cutsurf.llp.search.ProjectedAscent;
import org.cutsurf.llp.search.Search;

/**
 * Decides whether a function stays at or below a threshold on its whole set, at one decision.
 *
 * @param landscape the function at that decision
 * @param search told of each violation that it had missed
 * @param concave whether the function is proven jointly concave in all coordinates that are not listed
 * @param boxes how many boxes may be examined
 */
public record Proof(Landscape landscape, Search search, boolean concave, long boxes) {
    /** A box with more free coordinates counts as several, so that giving up takes about as long in any dimension. */
    private static final double COORDINATES_PER_BOX = 4;

    /** Returns the peaks found before and any new ones, with the best bound reached. */
    public WorstCases decide(WorstCases found, double threshold, BooleanSupplier stop) {
        Layout layout = landscape.layout();
        if (layout.free().isEmpty() && layout.cases() == 1) {
            // The function is a plane, so its tangent at the worst case is the closed form.
            double[] worst = found.worst().scenario();
            double bound = TangentBound.over(layout.affine(), landscape.profile(), worst, worst);
            if (bound <= threshold) {
                return new WorstCases(
                        found.peaks(), Math.max(bound, found.worst().value()));
            }
        }
        double weight = Math.max(1, layout.freeCoordinates().length / COORDINATES_PER_BOX);
        // Each case of a list takes a box, however easy it is, so a long list brings its own allowance.
        BoxQueue queue = new BoxQueue(threshold, (long) (boxes / weight + Math.min(layout.cases(), boxes)), stop);
        BranchAndBound branching =
                new BranchAndBound(landscape, search, queue, found.worst().scenario());
        long index = 0;
        for (; index < layout.cases() && !queue.isSpent(); index++) {
            double[] nominal = layout.nominal(index);
            if (!(concave
                    && queue.closes(
                            tangentBound(layout.cases() == 1 ? found.worst().scenario() : nominal)))) {
                branching.run(nominal);
            }
        }
        double bound = index == layout.cases() ? queue.bound() : Double.POSITIVE_INFINITY;
        List<Peak> peaks = found.peaks();
        if (!queue.violations().isEmpty()) {
            peaks = new ArrayList<>(peaks);
            peaks.addAll(queue.violations());
            peaks = Peaks.ranked(peaks, layout, peaks.size());
        }
        // No bound lies below a value found, not even by rounding or at the rim of a flat polytope.
        return new WorstCases(peaks, Math.max(bound, peaks.get(0).value()));
    }

    private double tangentBound(double[] start) {
        double[] y = new ProjectedAscent(landscape)
                .climb(start, 1, ProjectedAscent.THOROUGH)
                .scenario();
        return TangentBound.over(landscape.layout().unlisted(), landscape.profile(), y, y);
    }
}
