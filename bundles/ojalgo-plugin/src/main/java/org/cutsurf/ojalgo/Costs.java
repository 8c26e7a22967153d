package org.cutsurf.ojalgo;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.modeling.Polynomial;
import org.ojalgo.optimisation.Expression;

/** Deals out the terms of the models' objectives as the agents' costs, each to be minimised. */
final class Costs {
    private static final String OBJECTIVE = "objective";

    private final Parties parties;
    private final Map<Holdings, Cost> costs = new HashMap<>();

    private static final class Cost {
        final Set<String> names = new LinkedHashSet<>();
        final Terms terms = new Terms();
        double constant;
        Optional<Deviations> deviations = Optional.empty();
        double sign = 1;
    }

    Costs(Parties parties) {
        this.parties = parties;
    }

    private Cost of(Holdings holder, String name) {
        Cost cost = costs.computeIfAbsent(holder.owner == Column.SHARED ? parties.first() : holder, key -> new Cost());
        cost.names.add(name);
        return cost;
    }

    void add(Part part, Expression expression, Sense sense) {
        String name = expression.getName();
        double weight = sense.apply(expression.getContributionWeight().doubleValue());
        Terms terms = parties.columnsOf(part).termsOf(expression);
        List<Holdings> owners = parties.ownersOf(terms.columns());
        Optional<Holdings> stated = parties.statedOwner(part, expression);
        if (stated.isPresent() || owners.size() <= 1) {
            Holdings holder = stated.orElse(owners.isEmpty() ? parties.first() : owners.get(0));
            String user = "the cost '" + name + "'";
            terms.columns().forEach(column -> holder.indexOf(column, user));
            of(holder, name).terms.plus(weight, terms);
        } else if (terms.isSeparable()) {
            terms.byOwner()
                    .forEach((owner, share) ->
                            of(parties.numbered(owner), name).terms.plus(weight, share));
        } else {
            throw new BadInputException("the cost '" + name + "' multiplies the private variables of two agents");
        }
    }

    /** Adds what no expression holds: the variables' weights, and a parsed file's constant. */
    void addRest(Columns columns, Optional<Holdings> modelOwner, Sense sense) {
        columns.forEach((variable, column) -> {
            if (variable.isObjective()) {
                of(modelOwner.orElse(parties.numbered(column.owner())), OBJECTIVE)
                        .terms
                        .plus(sense.apply(variable.getContributionWeight().doubleValue()), column);
            }
        });
        double constant = columns.constantOf(columns.model().objective());
        if (constant != 0) {
            of(modelOwner.orElse(parties.first()), OBJECTIVE).constant += sense.apply(constant);
        }
    }

    /** Varies the main model's objective, whose whole uncertainty one agent must hold. */
    void varyObjective(Variation variation, Columns main, Sense sense) {
        Deviations deviations = variation.deviations(main.termsOf(main.model().objective()), parties);
        List<Holdings> owners = parties.ownersOf(deviations.columns());
        if (owners.size() > 1) {
            throw new BadInputException("the objective varies in variables of both '" + owners.get(0).name + "' and '"
                    + owners.get(1).name + "'; call varyObjective() on each agent instead");
        }
        vary(owners.isEmpty() ? parties.first() : owners.get(0), deviations, sense);
    }

    /** Varies one agent's cost, once all its terms are in. */
    void varyCost(Holdings agent, Variation variation, Sense sense) {
        Deviations deviations = variation.deviations(of(agent, OBJECTIVE).terms, parties);
        String user = "the varied cost";
        deviations.columns().forEach(column -> agent.indexOf(column, user));
        vary(agent, deviations, sense);
    }

    private void vary(Holdings agent, Deviations deviations, Sense sense) {
        Cost cost = of(agent, OBJECTIVE);
        if (cost.deviations.isPresent()) {
            throw new BadInputException("the cost of '" + agent.name
                    + "' is varied twice; call varyObjective() on the model or on its agents, not on both");
        }
        cost.deviations = Optional.of(deviations);
        cost.sign = sense.apply(1);
    }

    Optional<RobustFunction> compile(Holdings agent) {
        return Optional.ofNullable(costs.get(agent)).map(cost -> {
            Polynomial function = cost.terms.polynomial(1, cost.constant);
            Uncertainty uncertainty = cost.deviations
                    .map(varied -> varied.addTo(function, cost.sign, agent))
                    .orElse(Uncertainty.NONE);
            return function.compile(String.join(" + ", cost.names), agent.decision(), uncertainty);
        });
    }
}
