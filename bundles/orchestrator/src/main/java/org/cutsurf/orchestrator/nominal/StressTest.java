package org.cutsurf.orchestrator.nominal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;

/** Tries one decision against the whole uncertainty of a problem. What it reports are scenarios found, not bounds. */
final class StressTest {
    /** A search is challenged to beat its peak by this share of the function's size: enough for four digits. */
    private static final double PRECISION = 1e-5;

    /** Each challenge that succeeds finds a peak that the search missed; few functions hide more than one. */
    private static final int MOST_CHALLENGES = 8;

    private final Problem problem;
    private final double[] decision;
    private final LowerLevelSolver llp;
    private final Settings settings;
    private final BooleanSupplier stop;

    StressTest(Problem problem, double[] decision, LowerLevelSolver llp, Settings settings, Monitor monitor) {
        this.problem = problem;
        this.decision = decision;
        this.llp = llp;
        this.settings = settings;
        long start = System.nanoTime();
        this.stop = () -> monitor.isCancelled()
                || settings.timeLimit()
                        .filter(limit ->
                                Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0)
                        .isPresent();
    }

    /** Returns the constraints that the decision breaks in some scenario, worst first. */
    List<NominalComparison.Violation> violations() {
        List<NominalComparison.Violation> violations = new ArrayList<>();
        for (Agent agent : problem.agents()) {
            for (RobustFunction constraint : agent.constraints()) {
                if (constraint.isCertain()) {
                    continue;
                }
                WorstCases.Peak worst = worstCase(constraint, 0);
                if (worst.value() > 0) {
                    violations.add(new NominalComparison.Violation(
                            agent.name(), constraint.text(), named(constraint, worst.scenario()), worst.value()));
                }
            }
        }
        violations.sort(
                Comparator.comparingDouble(NominalComparison.Violation::value).reversed());
        return violations;
    }

    /** Returns the objective with each cost at its worst, if any cost is uncertain. */
    OptionalDouble worstObjective() {
        List<RobustFunction> costs = problem.agents().stream()
                .flatMap(agent -> agent.cost().stream())
                .toList();
        if (costs.stream().allMatch(RobustFunction::isCertain)) {
            return OptionalDouble.empty();
        }
        double total = 0;
        for (RobustFunction cost : costs) {
            total += cost.isCertain()
                    ? cost.function().value(decision, new double[0])
                    : worstCase(cost, Double.NEGATIVE_INFINITY).value();
        }
        return OptionalDouble.of(problem.sense().apply(total));
    }

    /** Searches, and then asks for a proof that nothing is worse, which is what finds a narrow peak above the floor. */
    private WorstCases.Peak worstCase(RobustFunction function, double floor) {
        LowerLevelSolver.Maximizer maximizer = llp.prepare(function, settings);
        WorstCases found = maximizer.search(decision);
        for (int challenge = 0; challenge < MOST_CHALLENGES && !stop.getAsBoolean(); challenge++) {
            WorstCases.Peak peak = found.worst();
            double threshold = Math.max(floor, peak.value() + PRECISION * size(function, peak));
            if (found.upperBound() <= threshold || !Double.isFinite(threshold)) {
                break;
            }
            WorstCases outcome = maximizer.prove(decision, found, threshold, stop);
            if (!(outcome.worst().value() > threshold)) {
                break;
            }
            found = outcome;
        }
        return found.worst();
    }

    private double size(RobustFunction function, WorstCases.Peak peak) {
        int[] support = function.function().support();
        double[] gradient = new double[support.length];
        function.function().gradient(decision, peak.scenario(), gradient);
        return Math.max(Math.abs(peak.value()), Problem.size(support, gradient, decision));
    }

    private static Map<String, Double> named(RobustFunction function, double[] scenario) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < scenario.length; k++) {
            named.put(function.uncertainty().names().get(k), scenario[k]);
        }
        return named;
    }
}
