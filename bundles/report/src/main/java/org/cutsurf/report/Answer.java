package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;

/** A result joined to its problem, whose functions the plots evaluate. */
final class Answer {
    private final Problem problem;
    private final Result result;
    private final Map<String, Agent> agents = new HashMap<>();
    private final List<Standing> standings = new ArrayList<>();

    Answer(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
        problem.agents().forEach(agent -> agents.put(agent.name(), agent));
        decision(result.solution()).ifPresent(x -> add("", result.constraints(), problem.constraints(), x));
        for (Result.AgentReport report : result.agents()) {
            agent(report.name())
                    .ifPresent(agent -> decisionOf(report)
                            .ifPresent(x -> add(agent.name(), report.constraints(), agent.constraints(), x)));
        }
        standings.sort(Standing.BY_IMPORTANCE);
    }

    private void add(
            String owner, List<Result.ConstraintReport> reports, List<RobustFunction> inequalities, double[] x) {
        for (int k = 0; k < reports.size(); k++) {
            Optional<RobustFunction> inequality =
                    k < inequalities.size() ? Optional.of(inequalities.get(k)) : Optional.empty();
            standings.add(Standing.of(owner, reports.get(k), inequality, x));
        }
    }

    Problem problem() {
        return problem;
    }

    Result result() {
        return result;
    }

    Optional<Agent> agent(String name) {
        return Optional.ofNullable(agents.get(name));
    }

    /** Returns all constraints that have a point to be judged at, those that matter most first. */
    List<Standing> standings() {
        return standings;
    }

    /** Returns the names of all agents in the network; on a node, only a certificate knows those of other nodes. */
    List<String> network() {
        return result.certificate()
                .map(Certificate::agents)
                .orElseGet(() ->
                        result.agents().stream().map(Result.AgentReport::name).toList());
    }

    /** Returns where an agent ended: at its own point if it has one, and otherwise at the common one. */
    Optional<double[]> decisionOf(Result.AgentReport agent) {
        return decision(agent.solution().isEmpty() ? result.solution() : agent.solution());
    }

    /** Puts values by name in the order of the variables. */
    Optional<double[]> decision(Map<String, Double> solution) {
        return solution.isEmpty()
                ? Optional.empty()
                : Optional.of(problem.variables().stream()
                        .mapToDouble(variable -> solution.getOrDefault(variable.name(), Double.NaN))
                        .toArray());
    }

    /** Puts values by name in the order of a function's scenarios; what is missing is nominal. */
    static double[] scenario(RobustFunction function, Map<String, Double> values) {
        double[] scenario = function.uncertainty().center();
        Arrays.setAll(
                scenario,
                k -> values.getOrDefault(function.uncertainty().names().get(k), scenario[k]));
        return scenario;
    }
}
