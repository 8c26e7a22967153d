package org.cutsurf.ojalgo;

import java.util.HashMap;
import java.util.Map;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * One ojAlgo model of a problem: the main one, or an agent's own. Its expressions are known by name and its variables by
 * index, because a copy of the model keeps both.
 */
final class Part {
    /** What ojAlgo calls a model's objective, and the constraint that {@code limitObjective} makes of it. */
    private static final String OBJECTIVE = "Generated/Aggregated Objective";

    private final ExpressionsBasedModel model;
    private final Guard guard;
    private final Map<String, Variation> variations = new HashMap<>();

    /** A variable of a part, or that in its place in a copy. */
    record Member(Part part, int index, String name) {}

    Part(ExpressionsBasedModel model, Guard guard) {
        this.model = model;
        this.guard = guard;
    }

    static boolean isObjectiveLimit(Expression expression) {
        return expression.getName().equals(OBJECTIVE);
    }

    ExpressionsBasedModel model() {
        return model;
    }

    Guard guard() {
        return guard;
    }

    /** Returns the variations of constraints, by the names of their expressions. */
    Map<String, Variation> variations() {
        return variations;
    }

    @SuppressWarnings("ReferenceEquality") // Variables of different models can be equal.
    boolean has(Variable variable) {
        int index = model.indexOf(variable);
        return index < model.countVariables() && model.getVariable(index) == variable;
    }

    @SuppressWarnings("ReferenceEquality") // Expressions of different models can be equal.
    boolean has(Expression expression) {
        // The limit on the objective is the one expression that is not filed under its name.
        return model.getExpression(expression.getName()) == expression
                || (isObjectiveLimit(expression)
                        && model.getExpressions().stream().anyMatch(own -> own == expression));
    }
}
