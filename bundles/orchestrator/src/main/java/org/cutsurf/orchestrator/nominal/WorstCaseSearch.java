package org.cutsurf.orchestrator.nominal;

import java.time.Duration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;

/** Finds a function's worst scenario at a decision, to about four digits. What it returns is found, not proven. */
final class WorstCaseSearch {
    /** A search is challenged to beat its peak by this share of the size of the function's terms. */
    private static final double PRECISION = 1e-5;

    /** Each challenge that succeeds finds a peak that the search missed; few functions hide more than one. */
    private static final int MOST_CHALLENGES = 8;

    private final LowerLevelSolver llp;
    private final Settings settings;
    private final Monitor monitor;
    private final long start = System.nanoTime();

    WorstCaseSearch(LowerLevelSolver llp, Settings settings, Monitor monitor) {
        this.llp = llp;
        this.settings = settings;
        this.monitor = monitor;
    }

    /** Searches, and then asks for a proof that nothing is worse, which is what finds a narrow peak above the floor. */
    WorstCases.Peak worst(RobustFunction function, double[] x, double floor) {
        if (function.isCertain()) {
            double[] none = new double[0];
            return new WorstCases.Peak(none, function.function().value(x, none));
        }
        LowerLevelSolver.Maximizer maximizer = llp.prepare(function, settings);
        WorstCases found = maximizer.search(x);
        for (int challenge = 0; challenge < MOST_CHALLENGES && !mustStop(); challenge++) {
            WorstCases.Peak peak = found.worst();
            double size = Math.max(Math.abs(peak.value()), function.function().termSize(x, peak.scenario()));
            double threshold = Math.max(floor, peak.value() + PRECISION * size);
            if (found.upperBound() <= threshold || !Double.isFinite(threshold)) {
                break;
            }
            WorstCases outcome = maximizer.prove(x, found, threshold, this::mustStop);
            if (!(outcome.worst().value() > threshold)) {
                break;
            }
            found = outcome;
        }
        return found.worst();
    }

    private boolean mustStop() {
        Duration spent = Duration.ofNanos(System.nanoTime() - start);
        return monitor.isCancelled()
                || settings.timeLimit()
                        .filter(limit -> spent.compareTo(limit) > 0)
                        .isPresent();
    }
}
