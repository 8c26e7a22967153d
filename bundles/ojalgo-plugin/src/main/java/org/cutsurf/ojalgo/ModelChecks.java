package org.cutsurf.ojalgo;

import java.util.Set;
import java.util.stream.Collectors;
import org.cutsurf.api.BadInputException;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Refuses a model that is not continuous, or that has lost something which a declaration is about. */
final class ModelChecks {
    private ModelChecks() {}

    /** Checks a part's model, or the copy of it that is being solved. */
    static void check(Part part, ExpressionsBasedModel model) {
        refuseIntegers(model);
        for (String name : part.variations().keySet()) {
            Expression expression = model.getExpression(name);
            if (expression == null) {
                throw new BadInputException("the varied constraint '" + name
                        + "' is no longer in the model: it was removed, or simplify() dropped it");
            }
            if (!expression.isConstraint()) {
                throw new BadInputException("the varied expression '" + name
                        + "' has no limit; to vary the coefficients of the objective, use varyObjective()");
            }
            Expression original = part.model().getExpression(name);
            if (original != null && !model.equals(part.model())) {
                refuseFoldedTerms(original, expression, model);
            }
        }
    }

    private static void refuseIntegers(ExpressionsBasedModel model) {
        boolean anyToChoose = model.isAnyVariableInteger();
        for (var variable : model.getVariables()) {
            if (variable.isInteger()
                    && (variable.isEqualityConstraint() ? Columns.lower(variable) % 1 != 0 : anyToChoose)) {
                throw new BadInputException("the variable '" + variable.getName()
                        + "' is integer, but a robust model must be continuous; relax() the model or fix the variable");
            }
        }
    }

    /** A pruned copy folds each fixed variable's term into the limits, where no variation reaches it. */
    private static void refuseFoldedTerms(Expression original, Expression copied, ExpressionsBasedModel copy) {
        Set<Integer> kept = Columns.mentionedBy(copied).boxed().collect(Collectors.toSet());
        if (Columns.mentionedBy(original)
                .filter(index ->
                        index < copy.countVariables() && copy.getVariable(index).isEqualityConstraint())
                .anyMatch(fixed -> !kept.contains(fixed))) {
            throw new BadInputException("this copy has lost a fixed variable's term in the varied constraint '"
                    + copied.getName() + "'; copy the model without pruning");
        }
    }
}
