package org.cutsurf.llp.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Layout;
import org.cutsurf.llp.search.Landscape;
import org.cutsurf.llp.search.Search;

/**
 * Proves a function of one inner quantity by keeping that quantity within a range on which the outer function meets the
 * threshold. The inner quantity is often affine or quadratic, and then the proof takes one step in any dimension.
 *
 * @param landscape the whole function
 * @param nesting its two layers
 * @param uncertainty its set
 * @param boxes how many boxes each end of the range may take
 */
public record NestedProof(Landscape landscape, Profile.Nesting nesting, Uncertainty uncertainty, long boxes) {
    /** Enough halvings to fix an end of the range to the last bit. */
    private static final int HALVINGS = 60;

    /** Tells whether branching is dear enough on a set for this proof to be tried first. */
    public static boolean mayPay(Layout layout) {
        int free = layout.freeCoordinates().length;
        return free > 2 || (free == 2 && layout.free().size() == 1);
    }

    /** Returns a proof or a violation; nothing if it finds neither. */
    public Optional<WorstCases> decide(WorstCases found, double threshold, BooleanSupplier stop) {
        Layout layout = landscape.layout();
        Interval widest = nesting.inner().enclose(layout.lower(), layout.upper());
        double start = nesting.inner().value(found.worst().scenario());
        if (!widest.isFinite() || !(outerBound(start, start) <= threshold)) {
            return Optional.empty();
        }
        double[] ends = {widest.upper(), widest.lower()};
        for (int side = 0; side < ends.length; side++) {
            double end = farthest(start, ends[side], threshold);
            if (end != ends[side]) {
                double limit = side == 0 ? end : -end;
                WorstCases inner = confine(side == 0 ? nesting.inner() : nesting.negatedInner(), limit, stop);
                if (!(inner.upperBound() <= limit)) {
                    return violation(found, inner.worst().scenario(), threshold);
                }
                ends[side] = end;
            }
        }
        double bound = Math.max(outerBound(start, ends[0]), outerBound(start, ends[1]));
        return Optional.of(
                new WorstCases(found.peaks(), Math.max(bound, found.worst().value())));
    }

    /** Returns how far the inner quantity may go towards a limit before the outer function may pass the threshold. */
    private double farthest(double start, double limit, double threshold) {
        double good = outerBound(start, limit) <= threshold ? limit : start;
        double bad = limit;
        for (int halving = 0; halving < HALVINGS && good != bad; halving++) {
            double middle = good + (bad - good) / 2;
            if (outerBound(start, middle) <= threshold) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private double outerBound(double from, double to) {
        return nesting.outer()
                .enclose(new double[] {Math.min(from, to)}, new double[] {Math.max(from, to)})
                .upper();
    }

    private WorstCases confine(Profile inner, double limit, BooleanSupplier stop) {
        Landscape side = new Landscape(inner, new Layout(uncertainty, inner::isAffineIn));
        Search search = new Search(side.layout());
        boolean concave = side.layout().freeCoordinates().length > 1 && side.isConcave();
        WorstCases found = new WorstCases(search.peaks(side, concave), Double.POSITIVE_INFINITY);
        return found.worst().value() > limit
                ? found
                : new Proof(side, search, concave, boxes).decide(found, limit, stop);
    }

    private Optional<WorstCases> violation(WorstCases found, double[] scenario, double threshold) {
        List<Peak> peaks = new ArrayList<>(found.peaks());
        peaks.add(0, new Peak(scenario, Landscape.heightOf(landscape.profile().value(scenario))));
        return peaks.get(0).value() > threshold
                ? Optional.of(new WorstCases(peaks, Double.POSITIVE_INFINITY))
                : Optional.empty();
    }
}
