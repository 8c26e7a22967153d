package org.cutsurf.orchestrator.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.WorstCases;

/**
 * Guesses where the optimum will touch a constraint.
 *
 * <p>While cuts bracket a touching point, the violated peak lies midway between them, so cutting there only halves the
 * bracket. The cuts' multipliers say more: their weighted mean is the touching point to second order. A small copy of the
 * bracket around that mean closes it in a few iterations.
 */
final class Brackets {
    /** The size of the new bracket, relative to the old. */
    private static final double SHRINK = 0.1;

    /** A cut with less than this share of the weight around a peak is no part of its bracket. */
    private static final double LEAST_SHARE = 0.05;

    /** Where to cut between the peak and a cut that is all of its bracket, as shares of the way from that cut. */
    private static final double[] NEAR_ONE_CUT = {0.3, 0.08};

    private Brackets() {}

    static List<double[]> narrowed(
            Uncertainty uncertainty,
            List<WorstCases.Peak> peaks,
            List<WorstCases.Peak> violated,
            List<Multipliers.Weight> weights) {
        List<double[]> scenarios = new ArrayList<>();
        if (violated.isEmpty() || uncertainty.dimension() == 0) {
            return scenarios;
        }
        int[] nearest = new int[weights.size()];
        Arrays.setAll(nearest, k -> nearestPeak(peaks, weights.get(k).scenario()));
        for (WorstCases.Peak peak : violated) {
            int index = peaks.indexOf(peak);
            List<Multipliers.Weight> around = new ArrayList<>();
            for (int k = 0; k < nearest.length; k++) {
                if (nearest[k] == index) {
                    around.add(weights.get(k));
                }
            }
            narrow(peak.scenario(), around, scenarios);
        }
        scenarios.removeIf(scenario -> !uncertainty.contains(scenario));
        return scenarios;
    }

    private static int nearestPeak(List<WorstCases.Peak> peaks, double[] scenario) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < peaks.size(); k++) {
            double squares = 0;
            for (int i = 0; i < scenario.length; i++) {
                double difference = scenario[i] - peaks.get(k).scenario()[i];
                squares += difference * difference;
            }
            if (squares < least) {
                least = squares;
                nearest = k;
            }
        }
        return nearest;
    }

    private static void narrow(double[] peak, List<Multipliers.Weight> around, List<double[]> scenarios) {
        double total = 0;
        for (Multipliers.Weight weight : around) {
            total += weight.multiplier();
        }
        double least = LEAST_SHARE * total;
        around.removeIf(weight -> weight.multiplier() <= least);
        if (around.size() == 1) {
            // One cut has all the weight, so the touching point is much nearer to it than the peak is.
            for (double share : NEAR_ONE_CUT) {
                double[] nearer = around.get(0).scenario().clone();
                moveTowards(nearer, peak, share);
                scenarios.add(nearer);
            }
        }
        if (around.size() < 2) {
            return;
        }
        double[] mean = around.get(0).scenario().clone();
        double seen = 0;
        for (Multipliers.Weight weight : around) {
            seen += weight.multiplier();
            moveTowards(mean, weight.scenario(), weight.multiplier() / seen);
        }
        around.sort(Comparator.comparingDouble(weight -> -weight.multiplier()));
        scenarios.add(mean);
        for (Multipliers.Weight weight : around.subList(0, Math.min(around.size(), mean.length + 1))) {
            double[] corner = mean.clone();
            moveTowards(corner, weight.scenario(), SHRINK);
            scenarios.add(corner);
        }
    }

    private static void moveTowards(double[] point, double[] target, double share) {
        for (int k = 0; k < point.length; k++) {
            point[k] += share * (target[k] - point[k]);
        }
    }
}
