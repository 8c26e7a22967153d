package org.cutsurf.ojalgo;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.modeling.Polynomial;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Reads a model and its declarations, as they now stand, into a problem that no later change to them can reach. */
final class Translation {
    private static final String OBJECTIVE = "objective";

    private final ExpressionsBasedModel model;
    private final Declarations declarations;
    private final Sense sense;
    private final Columns columns;
    private final Holdings shared;
    private final Map<RobustAgent, Holdings> agents = new LinkedHashMap<>();
    private final Holdings first;

    Translation(ExpressionsBasedModel model, Columns columns, Declarations declarations, Sense sense) {
        this.model = model;
        this.columns = columns;
        this.declarations = declarations;
        this.sense = sense;
        IntConsumer robustUse = column -> declarations.guard().checkUseOf(columns.source(column));
        shared = new Holdings(robustUse);
        declarations.agents().forEach(agent -> agents.put(agent, new Holdings(robustUse)));
        first = agents.values().iterator().next();
    }

    Problem toProblem() {
        refuseIntegers();
        refuseLostVariations();
        // Not constraints(): that leaves out what a nominal presolve has called redundant. Sorted, for the same bits.
        for (Expression expression : model.getExpressions().stream().sorted().toList()) {
            if (expression.isConstraint()) {
                addConstraint(expression);
            }
            if (expression.isObjective()) {
                double weight = sense.apply(expression.getContributionWeight().doubleValue());
                columns.add(ownerOf(expression, first).cost(expression.getName()), weight, expression);
            }
        }
        addRestOfObjective();
        addQuantified();
        List<Agent> compiled = agents.entrySet().stream()
                .map(entry -> entry.getValue().toAgent(entry.getKey().name(), columns.variables()))
                .toList();
        return new Problem(
                "ojalgo",
                sense,
                columns.variables(),
                shared.inequalities(),
                shared.equalities(),
                compiled,
                declarations.network());
    }

    private void refuseIntegers() {
        boolean anyToChoose = model.isAnyVariableInteger();
        for (var variable : model.getVariables()) {
            boolean unmet = variable.isEqualityConstraint() ? Columns.lower(variable) % 1 != 0 : anyToChoose;
            if (variable.isInteger() && unmet) {
                throw new BadInputException("the variable '" + variable.getName()
                        + "' is integer, but a robust model must be continuous; relax() the model or fix the variable");
            }
        }
    }

    private void refuseLostVariations() {
        for (String name : declarations.variations().keySet()) {
            Expression expression = model.getExpression(name);
            if (expression == null) {
                throw new BadInputException("the varied constraint '" + name
                        + "' is no longer in the model: it was removed, or simplify() dropped it");
            }
            if (!expression.isConstraint()) {
                throw new BadInputException("the varied expression '" + name
                        + "' has no limit; to vary the coefficients of the objective, use varyObjective()");
            }
            refuseFoldedTerms(expression);
        }
    }

    /** A pruned copy folds each fixed variable's term into the limits, where no variation reaches it. */
    private void refuseFoldedTerms(Expression varied) {
        boolean folded = declarations
                .variablesIn(varied.getName())
                .filter(index -> index < model.countVariables()
                        && model.getVariable(index).isEqualityConstraint())
                .anyMatch(fixed -> Columns.mentionedBy(varied).noneMatch(index -> index == fixed));
        if (folded) {
            throw new BadInputException("this copy has lost a fixed variable's term in the varied constraint '"
                    + varied.getName() + "'; copy the model without pruning");
        }
    }

    private void addConstraint(Expression expression) {
        Variation variation = declarations.variations().get(expression.getName());
        Holdings owner = ownerOf(expression, variation == null ? shared : first);
        if (!expression.isEqualityConstraint()) {
            addSide(owner, expression, -1, Columns.lower(expression), variation);
            addSide(owner, expression, 1, Columns.upper(expression), variation);
        } else if (variation != null || expression.isAnyQuadraticFactorNonZero()) {
            throw new BadInputException("the equality '" + expression.getName() + "' must be linear and certain: "
                    + (variation != null ? "it cannot hold in every scenario" : "a quadratic one is not convex"));
        } else {
            Map<Integer, Double> terms = columns.linearTerms(expression);
            owner.add(new Equality(
                    expression.getName() + " == " + expression.getUpperLimit().toPlainString(),
                    terms.keySet().stream().mapToInt(column -> column).toArray(),
                    terms.values().stream().mapToDouble(factor -> factor).toArray(),
                    expression.getUpperLimit().doubleValue()));
        }
    }

    /** Adds {@code sign * (expression - limit) <= 0}. */
    private void addSide(Holdings owner, Expression expression, int sign, double limit, @Nullable Variation variation) {
        if (Double.isInfinite(limit)) {
            return;
        }
        String text = expression.getName()
                + (sign > 0 ? " <= " : " >= ")
                + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
        Polynomial side = new Polynomial().plus(-sign * limit);
        columns.add(side, sign, expression);
        if (variation == null) {
            owner.add(side.compile(text, columns.variables(), Uncertainty.NONE));
        } else {
            Uncertainty uncertainty = variation.addTo(side, sign, expression, columns);
            owner.addRobust(side.compile(text, columns.variables(), uncertainty));
        }
    }

    /** Adds what no expression holds: the variables' weights, a parsed file's constant, and the uncertainty. */
    private void addRestOfObjective() {
        for (int column = 0; column < columns.variables().size(); column++) {
            var variable = columns.source(column);
            if (variable.isObjective()) {
                first.cost(OBJECTIVE)
                        .plus(sense.apply(variable.getContributionWeight().doubleValue()), column);
            }
        }
        Expression objective = model.objective();
        double constant = objective
                .evaluate(Optimisation.Result.of(Optimisation.State.UNEXPLORED, new double[model.countVariables()]))
                .doubleValue();
        if (constant != 0) {
            first.cost(OBJECTIVE).plus(sense.apply(constant));
        }
        declarations.declaredObjectiveVariation().ifPresent(variation -> {
            first.varyCost(variation.addTo(first.cost(OBJECTIVE), sense.apply(1), objective, columns));
        });
    }

    private void addQuantified() {
        Scope scope = new Scope();
        if (declarations.isConvex()) {
            scope.declareConvex();
        }
        declarations.defineParameters(scope);
        columns.declareIn(scope);
        Map<RobustAgent, Holdings> declarers = new LinkedHashMap<>(agents);
        declarers.putIfAbsent(declarations.unassigned(), first);
        declarers.forEach((agent, holdings) ->
                agent.quantifiers().forEach(quantifier -> quantifier.addTo(holdings, scope.child(), columns)));
    }

    private Holdings ownerOf(Expression expression, Holdings fallback) {
        return declarations.ownerOf(expression).map(agents::get).orElse(fallback);
    }
}
