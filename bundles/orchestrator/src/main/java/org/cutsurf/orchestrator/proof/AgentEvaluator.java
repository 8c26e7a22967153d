package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.api.strategy.WorstCases;
import org.jspecify.annotations.Nullable;

/** Tries points against one agent's cost and constraints. */
final class AgentEvaluator {
    private static final double[] NO_SCENARIO = {};

    /** How often a proof of the worst cost may turn up a still worse one before it is given up. */
    private static final int MOST_COST_PROOFS = 20;

    private final Restriction.Part part;
    private final List<Variable> variables;
    private final LowerLevelSolver solver;
    private final Settings settings;
    private final List<Requirement> requirements;
    private final int firstConstraint;
    private final Convexity convexity;

    /** Prepared at first use, and never for a certain function. */
    private final LowerLevelSolver.@Nullable Maximizer[] maximizers;

    AgentEvaluator(Restriction.Part part, List<Variable> variables, LowerLevelSolver solver, Settings settings) {
        this.part = part;
        this.variables = variables;
        this.solver = solver;
        this.settings = settings;
        requirements = part.requirements();
        firstConstraint = part.cost().isPresent() ? 1 : 0;
        convexity =
                requirements.stream().map(each -> each.source().convexity()).reduce(Convexity.PROVEN, Convexity::and);
        maximizers = new LowerLevelSolver.Maximizer[requirements.size()];
    }

    /** Prepares every maximiser now, so that a refusal comes before any long inner solve. */
    void prepare() {
        for (int k = 0; k < maximizers.length; k++) {
            if (!requirements.get(k).source().isCertain()) {
                int index = k;
                StrategyException.guard(solver, () -> maximizer(index));
            }
        }
    }

    private LowerLevelSolver.Maximizer maximizer(int index) {
        LowerLevelSolver.Maximizer maximizer = maximizers[index];
        if (maximizer == null) {
            maximizer = solver.prepare(requirements.get(index).source(), settings);
            maximizers[index] = maximizer;
        }
        return maximizer;
    }

    /** Looks for the worst cases, without the effort of a proof. */
    AgentEvaluation search(double[] x) {
        List<WorstCases> found = new ArrayList<>(requirements.size());
        for (int k = 0; k < maximizers.length; k++) {
            RobustFunction source = requirements.get(k).source();
            if (source.isCertain()) {
                double value = source.function().value(x, NO_SCENARIO);
                value = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
                // The rounding of a sum of products is far within the tolerance. Other terms must be enclosed.
                boolean isBounded = k < firstConstraint || source.function() instanceof Quadratic;
                found.add(new WorstCases(
                        List.of(new WorstCases.Peak(NO_SCENARIO, value)),
                        isBounded ? value : Double.POSITIVE_INFINITY));
            } else {
                int index = k;
                found.add(StrategyException.guard(
                        solver, () -> checked(maximizer(index).search(x))));
            }
        }
        return judge(x, found);
    }

    /** Tries to prove a point that looks feasible, and its worst cost to within a slack. */
    AgentEvaluation prove(AgentEvaluation searched, double costSlack, BooleanSupplier stop) {
        double[] x = searched.point();
        List<WorstCases> found = new ArrayList<>(searched.worstCases());
        for (int k = firstConstraint; k < maximizers.length; k++) {
            found.set(k, prove(k, x, found.get(k), 0, stop));
        }
        double threshold = Double.NEGATIVE_INFINITY;
        for (int attempt = 0;
                firstConstraint > 0
                        && attempt < MOST_COST_PROOFS
                        && found.get(0).worst().value() > threshold;
                attempt++) {
            threshold = found.get(0).worst().value() + costSlack;
            found.set(0, prove(0, x, found.get(0), threshold, stop));
        }
        return judge(x, found);
    }

    private WorstCases prove(int index, double[] x, WorstCases found, double threshold, BooleanSupplier stop) {
        if (found.upperBound() <= threshold) {
            return found;
        }
        RobustFunction source = requirements.get(index).source();
        if (source.isCertain()) {
            Interval value = source.function().atDecision(x).enclose(NO_SCENARIO, NO_SCENARIO);
            // A lambda has no enclosures at all. It is taken at its word here, and keeps the bound from being a proof.
            boolean hasNone = value.equals(Interval.ALL)
                    && source.function().inScenario(NO_SCENARIO, x) instanceof Smooth smooth
                    && smooth.tangent(x).isEmpty();
            return new WorstCases(found.peaks(), hasNone ? found.worst().value() : value.upper());
        }
        return StrategyException.guard(solver, () -> checked(maximizer(index).prove(x, found, threshold, stop)));
    }

    private static WorstCases checked(WorstCases found) {
        if (found.peaks().isEmpty()) {
            throw new IllegalStateException("it returned no worst case");
        }
        return found;
    }

    private AgentEvaluation judge(double[] x, List<WorstCases> found) {
        boolean feasible = isWithin(variables, x);
        boolean proven = true;
        double violation = Double.NEGATIVE_INFINITY;
        boolean[] holds = new boolean[part.constraints().size()];
        for (int k = 0; k < holds.length; k++) {
            RobustFunction source = part.constraints().get(k).source();
            WorstCases worstCases = found.get(firstConstraint + k);
            double value = worstCases.worst().value();
            double tolerance = source.isCertain() && worstCases.upperBound() > 0 ? tolerance(source.function(), x) : 0;
            boolean met = value <= tolerance;
            holds[k] = met && worstCases.upperBound() <= tolerance;
            violation = Math.max(violation, value);
            feasible &= met;
            proven &= holds[k];
        }
        for (Equality equality : part.equalities()) {
            if (!equality.holdsAt(x)) {
                feasible = false;
                violation = Math.max(violation, Math.abs(equality.residual(x)));
            }
        }
        double cost = firstConstraint > 0 ? found.get(0).worst().value() : 0;
        double ceiling = firstConstraint > 0 ? Math.max(cost, found.get(0).upperBound()) : 0;
        return new AgentEvaluation(x, found, cost, ceiling, violation, feasible, feasible && proven, holds);
    }

    static boolean isWithin(List<Variable> variables, double[] x) {
        if (x.length != variables.size()) {
            return false;
        }
        for (int j = 0; j < x.length; j++) {
            if (!(Double.isFinite(x[j])
                    && variables.get(j).lower() <= x[j]
                    && x[j] <= variables.get(j).upper())) {
                return false;
            }
        }
        return true;
    }

    private static double tolerance(UncertainFunction function, double[] x) {
        double size = function.termSize(x, NO_SCENARIO);
        return Double.isFinite(size) ? Problem.TOLERANCE * size : 0;
    }

    Convexity convexity() {
        return convexity;
    }
}
