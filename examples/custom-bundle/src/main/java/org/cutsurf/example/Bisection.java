package org.cutsurf.example;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;

/** Maximises one function over a range. */
record Bisection(UncertainFunction function, Interval range, long cells) implements LowerLevelSolver.Maximizer {
    private static final int SAMPLES = 100;

    /** Each zoom narrows the search fifty-fold, so five leave less than 1e-8 of the range. */
    private static final int ZOOMS = 5;

    @Override
    public WorstCases search(double[] x) {
        Profile profile = function.atDecision(x);
        Peak best = peakAt(range.lower(), profile);
        double from = range.lower();
        double to = range.upper();
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            double step = (to - from) / SAMPLES;
            for (int k = 0; k <= SAMPLES; k++) {
                Peak sample = peakAt(Math.min(from + k * step, to), profile);
                best = sample.value() > best.value() ? sample : best;
            }
            from = Math.max(best.scenario()[0] - step, range.lower());
            to = Math.min(best.scenario()[0] + step, range.upper());
        }
        // Samples prove nothing about what lies between them.
        return new WorstCases(List.of(best), Double.POSITIVE_INFINITY);
    }

    @Override
    public WorstCases prove(double[] x, WorstCases found, double threshold, BooleanSupplier stop) {
        if (found.worst().value() > threshold) {
            return found;
        }
        Profile profile = function.atDecision(x);
        Deque<Interval> open = new ArrayDeque<>(List.of(range));
        for (long visited = 0; !open.isEmpty(); visited++) {
            if (visited == cells || stop.getAsBoolean()) {
                return found;
            }
            Interval cell = open.remove();
            Interval values = profile.enclose(new double[] {cell.lower()}, new double[] {cell.upper()});
            if (values.upper() <= threshold) {
                continue;
            }
            double middle = cell.lower() + (cell.upper() - cell.lower()) / 2;
            Peak sample = peakAt(middle, profile);
            if (sample.value() > threshold) {
                return new WorstCases(List.of(sample), Double.POSITIVE_INFINITY);
            }
            open.add(new Interval(cell.lower(), middle));
            open.add(new Interval(middle, cell.upper()));
        }
        return new WorstCases(found.peaks(), threshold);
    }

    private static Peak peakAt(double y, Profile profile) {
        double[] scenario = {y};
        return new Peak(scenario, profile.value(scenario));
    }
}
