package org.cutsurf.llp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.search.Landscape;
import org.cutsurf.llp.search.Peaks;

/** Maximises a maximum piece by piece, since the pieces may have structure that the whole lacks. */
final class PiecewiseMaximizer implements LowerLevelSolver.Maximizer {
    private final UncertainFunction whole;
    private final List<LowerLevelSolver.Maximizer> pieces;

    PiecewiseMaximizer(UncertainFunction whole, List<LowerLevelSolver.Maximizer> pieces) {
        this.whole = whole;
        this.pieces = pieces;
    }

    @Override
    public WorstCases search(double[] x) {
        return merge(x, pieces.stream().map(piece -> piece.search(x)).toList());
    }

    @Override
    public WorstCases prove(double[] x, WorstCases found, double threshold, BooleanSupplier stop) {
        if (found.worst().value() > threshold) {
            return found;
        }
        return merge(
                x,
                pieces.stream()
                        .map(piece -> piece.prove(x, piece.search(x), threshold, stop))
                        .toList());
    }

    private WorstCases merge(double[] x, List<WorstCases> parts) {
        List<Peak> peaks = new ArrayList<>();
        double bound = Double.NEGATIVE_INFINITY;
        for (WorstCases part : parts) {
            bound = Math.max(bound, part.upperBound());
            for (Peak peak : part.peaks()) {
                if (peaks.stream().noneMatch(known -> Arrays.equals(known.scenario(), peak.scenario()))) {
                    double value = Math.max(peak.value(), whole.value(x, peak.scenario()));
                    peaks.add(new Peak(peak.scenario(), Landscape.heightOf(value)));
                }
            }
        }
        peaks.sort(Peaks::highestFirst);
        return new WorstCases(peaks, Math.max(bound, peaks.get(0).value()));
    }
}
