package org.cutsurf.verifier;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;

/** Finds and proves worst cases afresh, through the built-in lower-level solver. */
record Prover(LowerLevelSolver solver) {
    private static final double[] NO_SCENARIO = {};

    /** Several times the solver's default, so that a proof which it was given more room for can be repeated. */
    private static final Settings PATIENT = Settings.DEFAULT.set("proof-boxes", "2000000");

    /** How often a proof of a maximum may turn up a higher one before it is given up. */
    private static final int MOST_ATTEMPTS = 50;

    /** Returns the greatest value that a search finds, without a proof. */
    double search(RobustFunction function, double[] x) {
        return function.isCertain()
                ? function.function().value(x, NO_SCENARIO)
                : solver.prepare(function, PATIENT).search(x).worst().value();
    }

    /** Tries to prove that a function is at most zero in every scenario. */
    WorstCases sign(RobustFunction function, double[] x) {
        return maximum(function, x, found -> 0);
    }

    /**
     * Finds the maximum, and tries to prove a bound.
     *
     * @param threshold gives the bound to prove from the greatest value found
     */
    WorstCases maximum(RobustFunction function, double[] x, DoubleUnaryOperator threshold) {
        if (function.isCertain()) {
            Profile profile = function.function().atDecision(x);
            double value = profile.value(NO_SCENARIO);
            WorstCases.Peak peak =
                    new WorstCases.Peak(NO_SCENARIO, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
            return new WorstCases(
                    List.of(peak),
                    Math.max(
                            peak.value(),
                            profile.enclose(NO_SCENARIO, NO_SCENARIO).upper()));
        }
        LowerLevelSolver.Maximizer maximizer = solver.prepare(function, PATIENT);
        WorstCases found = maximizer.search(x);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            double goal = threshold.applyAsDouble(found.worst().value());
            if (found.worst().value() > goal) {
                break;
            }
            found = maximizer.prove(x, found, goal, () -> Thread.currentThread().isInterrupted());
            if (found.worst().value() <= goal) {
                break;
            }
        }
        return found;
    }
}
