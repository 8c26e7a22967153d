package org.cutsurf.ojalgo;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.cutsurf.api.BadInputException;
import org.ojalgo.netio.BasicLogger;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.type.context.NumberContext;

/**
 * A free variable with weight 1, which holds what the objective's worst case and the agents' own models add to
 * the model's nominal objective.
 *
 * <p>It does three jobs. ojAlgo computes a result's value from the model's own objective, which this completes. ojAlgo
 * calls no solver when all variables are fixed, and this one never is. And a solver that knows nothing of the robust
 * constraints (a forced integration, {@code submit}, a model written to a file) finds the model unbounded, so it cannot
 * pass off the nominal optimum as the answer. A variable is the only such thing that {@code copy()} keeps.
 */
final class Surcharge implements Guard {
    static final String NAME = "(worst-case surcharge)";

    private final ExpressionsBasedModel model;
    private OptionalInt index = OptionalInt.empty();

    Surcharge(ExpressionsBasedModel model) {
        this.model = model;
    }

    static boolean isIn(ExpressionsBasedModel model) {
        return model.getVariables().stream()
                .anyMatch(variable -> variable.getName().equals(NAME));
    }

    @Override
    public void beforeDeclaring() {
        if (index.isEmpty()) {
            Variable variable = model.newVariable(NAME).weight(1);
            index = OptionalInt.of(model.indexOf(variable));
            model.newExpression(NAME, (name, owner) -> new Tripwire(owner, variable));
        }
    }

    @Override
    public OptionalInt addedVariable(ExpressionsBasedModel solved) {
        index.ifPresent(at -> {
            if (at >= solved.countVariables()
                    || !solved.getVariable(at).getName().equals(NAME)) {
                throw new BadInputException("this copy is older than the model's robust constraints; copy it again");
            }
            checkUntouched(solved.getVariable(at));
            for (Expression expression : solved.getExpressions()) {
                if (!Part.isObjectiveLimit(expression)
                        && Columns.mentionedBy(expression).anyMatch(mentioned -> mentioned == at)) {
                    throw misuse("the expression '" + expression.getName() + "' uses it");
                }
            }
        });
        return index;
    }

    private static void checkUntouched(Variable variable) {
        if (variable.isConstraint()
                || !variable.isObjective()
                || variable.getContributionWeight().doubleValue() != 1) {
            throw misuse("its limits or its weight were changed");
        }
    }

    private static BadInputException misuse(String how) {
        return new BadInputException("the variable '" + NAME + "' must be left alone, but " + how);
    }

    /** An empty expression. ojAlgo validates it just before it would call a model with no free variable solved. */
    private static final class Tripwire extends Expression {
        private final Variable surcharge;

        Tripwire(ExpressionsBasedModel model, Variable surcharge) {
            super(NAME, model);
            this.surcharge = surcharge;
        }

        @Override
        protected boolean validate(BigDecimal value, NumberContext context, BasicLogger appender) {
            checkUntouched(surcharge);
            return true;
        }
    }
}
