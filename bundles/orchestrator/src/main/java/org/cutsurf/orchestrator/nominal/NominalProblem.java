package org.cutsurf.orchestrator.nominal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;

/** A problem with every uncertain value fixed at the centre of its set. */
final class NominalProblem {
    private NominalProblem() {}

    /** The optimum does not depend on the network, and the default one suits any number of agents. */
    static Problem of(Problem problem) {
        int shared = problem.variables().size();
        return new Problem(
                problem.name(),
                problem.sense(),
                problem.variables(),
                problem.constraints(),
                problem.equalities(),
                problem.agents().stream().map(agent -> nominal(agent, shared)).toList(),
                NetworkPlan.DEFAULT,
                List.of(),
                problem.couplings(),
                Optional.empty());
    }

    private static Agent nominal(Agent agent, int shared) {
        return new Agent(
                agent.name(),
                agent.cost().map(NominalProblem::nominal),
                agent.constraints().stream().map(NominalProblem::nominal).toList(),
                agent.equalities(),
                withoutAdapting(agent, shared),
                agent.shares(),
                List.of(),
                agent.rules());
    }

    /** Whoever ignores the uncertainty does not adapt to it, so a slope is zero unless an equality needs it. */
    private static List<Variable> withoutAdapting(Agent agent, int shared) {
        BitSet idle = new BitSet();
        agent.rules().forEach(rule -> IntStream.of(rule.slopes()).forEach(idle::set));
        agent.equalities().forEach(equality -> IntStream.of(equality.support()).forEach(idle::clear));
        List<Variable> variables = new ArrayList<>(agent.variables());
        idle.stream()
                .forEach(slope -> variables.set(
                        slope - shared,
                        new Variable(variables.get(slope - shared).name(), 0, 0, true)));
        return variables;
    }

    private static RobustFunction nominal(RobustFunction function) {
        if (function.isCertain()) {
            return function;
        }
        UncertaintySet center = new UncertaintySet.Scenarios(
                new double[][] {function.uncertainty().center()});
        Uncertainty onePoint = new Uncertainty(function.uncertainty().names(), List.of(center));
        return new RobustFunction(function.text(), function.function(), onePoint, function.convexity());
    }
}
