package org.cutsurf.api.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A robust convex problem, as far as one process knows it.
 *
 * @param name for results and reports
 * @param sense how the sum of the costs relates to the user's objective
 * @param variables the shared variables, with which each agent's decision x starts
 * @param constraints certain inequalities, known to all agents
 * @param equalities linear equalities, known to all agents
 * @param agents all agents, or in a cluster those of this process
 * @param network who hears whom
 * @param totals the names of the sums to which agents contribute
 * @param couplings the constraints on those totals
 * @param variation how a model file's coefficients were made uncertain, for the result to record
 */
public record Problem(
        String name,
        Sense sense,
        List<Variable> variables,
        List<RobustFunction> constraints,
        List<Equality> equalities,
        List<Agent> agents,
        NetworkPlan network,
        List<String> totals,
        List<Coupling> couplings,
        Optional<Variation> variation) {
    /** A claim is exact for a problem whose certain data differ from the user's by at most this share of themselves. */
    public static final double TOLERANCE = 1e-9;

    /** In a rough {@link #size}, a variable counts as at least this large. */
    private static final double LEAST_SIZE = 1e-3;

    /** Copies the lists. */
    public Problem {
        variables = List.copyOf(variables);
        constraints = List.copyOf(constraints);
        equalities = List.copyOf(equalities);
        agents = List.copyOf(agents);
        totals = List.copyOf(totals);
        couplings = List.copyOf(couplings);
    }

    /** Creates a problem without totals. */
    public Problem(
            String name,
            Sense sense,
            List<Variable> variables,
            List<RobustFunction> constraints,
            List<Equality> equalities,
            List<Agent> agents,
            NetworkPlan network) {
        this(name, sense, variables, constraints, equalities, agents, network, List.of(), List.of(), Optional.empty());
    }

    /** Returns this problem with other agents, such as those of one process. */
    public Problem withAgents(List<Agent> others) {
        return new Problem(
                name, sense, variables, constraints, equalities, others, network, totals, couplings, variation);
    }

    /** Returns the variables of an agent's decision: the shared ones, and then its own. */
    public List<Variable> variablesOf(Agent agent) {
        return agent.variables().isEmpty()
                ? variables
                : Stream.concat(variables.stream(), agent.variables().stream()).toList();
    }

    /** Returns the least that is known of any function's convexity. */
    public Convexity convexity() {
        Stream<RobustFunction> owned =
                agents.stream().flatMap(agent -> Stream.concat(agent.cost().stream(), agent.constraints().stream()));
        return Stream.concat(constraints.stream(), owned)
                .map(RobustFunction::convexity)
                .reduce(Convexity.PROVEN, Convexity::and);
    }

    /**
     * Returns 1e-9 of the {@link #size} of a function's terms.
     *
     * @deprecated It depends on the units of x, so no claim uses it. A certain constraint may be missed by {@link
     *     #TOLERANCE} times its {@link UncertainFunction#termSize}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static double tolerance(int[] support, double[] gradient, double[] x) {
        return TOLERANCE * size(support, gradient, x);
    }

    /** Returns a rough size of a function's terms at x, for a search; 0 if that is not finite. No claim may use it. */
    public static double size(int[] support, double[] gradient, double[] x) {
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(gradient[k]) * Math.max(Math.abs(x[support[k]]), LEAST_SIZE);
        }
        return Double.isFinite(size) ? size : 0;
    }
}
