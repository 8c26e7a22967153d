package org.cutsurf.orchestrator.nominal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.strategy.WorstCases;

/** Tries a nominal decision against the whole uncertainty of a problem. It reports scenarios found, not bounds. */
final class StressTest {
    private final Problem problem;
    private final WorstCaseSearch search;
    private final double[] shared;
    private final double[] origin;
    private final List<NominalComparison.Violation> violations = new ArrayList<>();

    /** For each coupling, the sum of the agents' terms at their worst, and of the sizes of those terms. */
    private final double[] couplingSums;

    private final double[] couplingSizes;
    private final BitSet uncertainCouplings = new BitSet();
    private double worstCost;
    private boolean hasUncertainCost;

    StressTest(Problem problem, Result nominal, WorstCaseSearch search) {
        this.problem = problem;
        this.search = search;
        shared = problem.variables().stream()
                .mapToDouble(
                        variable -> Objects.requireNonNull(nominal.solution().get(variable.name())))
                .toArray();
        origin = new double
                [shared.length
                        + problem.agents().stream()
                                .mapToInt(agent -> agent.variables().size())
                                .max()
                                .orElse(0)];
        couplingSums = new double[problem.couplings().size()];
        couplingSizes = new double[couplingSums.length];
        for (int k = 0; k < problem.agents().size(); k++) {
            Agent agent = problem.agents().get(k);
            test(agent, Decision.point(shared, agent, nominal.agents().get(k).own()));
        }
        uncertainCouplings.stream().forEach(this::testCoupling);
        violations.sort(
                Comparator.comparingDouble(NominalComparison.Violation::value).reversed());
    }

    /** Returns the constraints that the decision breaks in some scenario, worst first. */
    List<NominalComparison.Violation> violations() {
        return List.copyOf(violations);
    }

    /** Returns the objective with each cost at its worst, if any cost is uncertain. */
    OptionalDouble worstObjective() {
        return hasUncertainCost ? OptionalDouble.of(problem.sense().apply(worstCost)) : OptionalDouble.empty();
    }

    private void test(Agent agent, double[] x) {
        agent.cost().ifPresent(cost -> {
            hasUncertainCost |= !cost.isCertain();
            worstCost += search.worst(cost, x, Double.NEGATIVE_INFINITY).value();
        });
        BitSet standIns = standIns(agent);
        Map<Integer, Double> contributions = new HashMap<>();
        for (RobustFunction constraint : agent.constraints()) {
            int standIn = IntStream.of(constraint.function().support())
                    .filter(standIns::get)
                    .findFirst()
                    .orElse(-1);
            if (standIn >= 0) {
                tighten(constraint, x, standIn, contributions);
            } else if (!constraint.isCertain()) {
                testConstraint(agent, constraint, x);
            }
        }
        contributions.forEach((standIn, worst) -> x[standIn] = worst);
        for (Coupling.Share share : agent.shares()) {
            couplingSums[share.coupling()] += share.term().value(x);
            couplingSizes[share.coupling()] += share.term().termSize(x, new double[0]);
            if (share.uncertain()) {
                uncertainCouplings.set(share.coupling());
            }
        }
    }

    /** Returns the auxiliary variables through which curved or uncertain contributions enter the couplings. */
    private BitSet standIns(Agent agent) {
        BitSet standIns = new BitSet();
        agent.shares().stream()
                .flatMapToInt(share -> IntStream.of(share.term().support()))
                .filter(k -> k >= shared.length
                        && agent.variables().get(k - shared.length).auxiliary())
                .forEach(standIns::set);
        agent.rules().forEach(rule -> IntStream.of(rule.slopes()).forEach(standIns::clear));
        return standIns;
    }

    /** Notes the value at which the variable that stands in for a contribution just covers its worst case. */
    private void tighten(RobustFunction bound, double[] x, int standIn, Map<Integer, Double> contributions) {
        WorstCases.Peak worst = search.worst(bound, x, Double.NEGATIVE_INFINITY);
        int[] support = bound.function().support();
        double[] gradient = new double[support.length];
        bound.function().gradient(x, worst.scenario(), gradient);
        double slope = gradient[Arrays.binarySearch(support, standIn)];
        contributions.merge(standIn, x[standIn] - worst.value() / slope, slope < 0 ? Math::max : Math::min);
    }

    private void testConstraint(Agent agent, RobustFunction constraint, double[] x) {
        UncertainFunction function = constraint.function();
        WorstCases.Peak worst = search.worst(constraint, x, 0);
        double[] y = worst.scenario();
        if (worst.value() > 0 && worst.value() > Problem.TOLERANCE * function.termSize(x, y)) {
            boolean linear =
                    !function.needsAnchor() && function.inScenario(y, x) instanceof Smooth form && form.isAffine();
            double limit = linear
                    ? Math.abs(function.value(origin, constraint.uncertainty().center()))
                    : 0;
            violations.add(new NominalComparison.Violation(
                    agent.name(), constraint.text(), named(constraint, y), worst.value(), limit));
        }
    }

    private void testCoupling(int index) {
        Coupling coupling = problem.couplings().get(index);
        double common = coupling.common().value(shared);
        double value = common + couplingSums[index];
        if (value > Problem.TOLERANCE * (Math.abs(common) + couplingSizes[index])) {
            violations.add(new NominalComparison.Violation("", coupling.text(), Map.of(), value, Math.abs(common)));
        }
    }

    private static Map<String, Double> named(RobustFunction function, double[] scenario) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < scenario.length; k++) {
            named.put(function.uncertainty().names().get(k), scenario[k]);
        }
        return named;
    }
}
