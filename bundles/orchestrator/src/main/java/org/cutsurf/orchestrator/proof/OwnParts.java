package org.cutsurf.orchestrator.proof;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.DecisionRule;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variable;

/** Names the private part of an agent's answer. */
final class OwnParts {
    private OwnParts() {}

    /** Takes the agent's whole decision and its whole part of a ray, where there are any. */
    static Result.Own of(
            Agent agent, Optional<double[]> point, Map<String, Interval> workingBound, Optional<double[]> ray) {
        if (agent.variables().isEmpty()) {
            return Result.Own.NONE;
        }
        return new Result.Own(
                point.map(x -> named(agent.variables(), x, variable -> !variable.auxiliary()))
                        .orElse(Map.of()),
                point.map(x -> rules(agent, x)).orElse(Map.of()),
                point.map(x -> named(agent.variables(), x, Variable::auxiliary)).orElse(Map.of()),
                workingBound,
                ray.map(direction -> named(agent.variables(), direction, variable -> true))
                        .orElse(Map.of()));
    }

    private static Map<String, Double> named(List<Variable> own, double[] x, Predicate<Variable> wanted) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < own.size(); j++) {
            if (wanted.test(own.get(j))) {
                named.put(own.get(j).name(), x[x.length - own.size() + j]);
            }
        }
        return named.isEmpty() ? Map.of() : Collections.unmodifiableMap(named);
    }

    private static Map<String, Result.Rule> rules(Agent agent, double[] x) {
        Map<String, Result.Rule> rules = new LinkedHashMap<>();
        int shared = x.length - agent.variables().size();
        for (DecisionRule rule : agent.rules()) {
            double constant = x[rule.nominal()];
            double[] slopes = new double[rule.slopes().length];
            for (int k = 0; k < slopes.length; k++) {
                slopes[k] = x[rule.slopes()[k]];
                constant -= slopes[k] * rule.center()[k];
            }
            rules.put(
                    agent.variables().get(rule.nominal() - shared).name(),
                    new Result.Rule(constant, Results.named(rule.observed(), slopes)));
        }
        return rules.isEmpty() ? Map.of() : Collections.unmodifiableMap(rules);
    }
}
