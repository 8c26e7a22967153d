package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;

/** A result joined to its problem, whose functions the plots evaluate. */
final class SolvedProblem {
    private final Problem problem;
    private final Result result;
    private final double[] shared;
    private final boolean hasDecision;
    private final Map<String, Agent> agents = new HashMap<>();
    private final List<ConstraintState> states = new ArrayList<>();

    SolvedProblem(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
        problem.agents().forEach(agent -> agents.put(agent.name(), agent));
        shared = inOrder(result.solution());
        hasDecision = Decision.isIn(result);
        if (hasDecision) {
            addShared();
            result.agents().forEach(this::addOwn);
        }
        states.sort(ConstraintState.BY_IMPORTANCE);
    }

    private void addShared() {
        List<Result.ConstraintReport> reports = result.constraints();
        int firstCoupling = problem.constraints().size() + problem.equalities().size();
        add("", reports.subList(0, Math.min(firstCoupling, reports.size())), problem.constraints(), shared);
        for (int k = firstCoupling; k < reports.size(); k++) {
            states.add(ConstraintState.of(reports.get(k), problem.couplings().get(k - firstCoupling), shared));
        }
    }

    private void addOwn(Result.AgentReport report) {
        agent(report.name())
                .ifPresent(agent ->
                        add(agent.name(), report.constraints(), agent.constraints(), decisionOf(agent, report)));
    }

    private void add(
            String owner, List<Result.ConstraintReport> reports, List<RobustFunction> inequalities, double[] x) {
        for (int k = 0; k < reports.size(); k++) {
            states.add(
                    k < inequalities.size()
                            ? ConstraintState.of(owner, reports.get(k), inequalities.get(k), x)
                            : ConstraintState.ofEquality(owner, reports.get(k), x));
        }
    }

    boolean hasDecision() {
        return hasDecision;
    }

    boolean adapts() {
        return problem.agents().stream().anyMatch(agent -> !agent.rules().isEmpty());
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
    List<ConstraintState> states() {
        return states;
    }

    /** Returns the names of all agents in the network; on a node, only a certificate knows those of other nodes. */
    List<String> network() {
        return result.certificate()
                .map(Certificate::agents)
                .orElseGet(() ->
                        result.agents().stream().map(Result.AgentReport::name).toList());
    }

    /** Returns where an agent ended: at its own point if it has one, and otherwise at the common one. */
    double[] decisionOf(Agent agent, Result.AgentReport report) {
        return Decision.point(report.solution().isEmpty() ? shared : inOrder(report.solution()), agent, report.own());
    }

    /** Puts values by name in the order of the shared variables. */
    double[] inOrder(Map<String, Double> solution) {
        return problem.variables().stream()
                .mapToDouble(variable -> solution.getOrDefault(variable.name(), Double.NaN))
                .toArray();
    }

    /** Does the same, if there are any values. */
    Optional<double[]> decision(Map<String, Double> solution) {
        return solution.isEmpty() ? Optional.empty() : Optional.of(inOrder(solution));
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
