package org.cutsurf.api.problem;

import java.util.List;
import java.util.Optional;

/**
 * All that one agent knows, and no other.
 *
 * <p>The agent's decision x is the problem's shared variables, followed by its own {@link #variables}. Every function
 * and index here refers to that x, so nothing in an agent depends on which other agents there are.
 *
 * @param name unique in the network
 * @param cost to be minimised (see {@link Sense}), if the agent has one
 * @param constraints each at most zero in every scenario
 * @param equalities the agent's own linear equalities
 * @param variables its private variables
 * @param shares its terms in the problem's couplings, at most one for each
 * @param contributions its terms in the problem's totals, which results report
 * @param rules those of its private variables that adapt to the uncertainty
 */
public record Agent(
        String name,
        Optional<RobustFunction> cost,
        List<RobustFunction> constraints,
        List<Equality> equalities,
        List<Variable> variables,
        List<Coupling.Share> shares,
        List<Contribution> contributions,
        List<DecisionRule> rules) {
    /** Copies the lists. */
    public Agent {
        constraints = List.copyOf(constraints);
        equalities = List.copyOf(equalities);
        variables = List.copyOf(variables);
        shares = List.copyOf(shares);
        contributions = List.copyOf(contributions);
        rules = List.copyOf(rules);
    }

    /** Creates an agent that uses shared variables alone. */
    public Agent(
            String name, Optional<RobustFunction> cost, List<RobustFunction> constraints, List<Equality> equalities) {
        this(name, cost, constraints, equalities, List.of(), List.of(), List.of(), List.of());
    }
}
