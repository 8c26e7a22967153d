package org.cutsurf.ojalgo;

import org.cutsurf.api.BadInputException;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;

/** Refuses a null at the call that passed it, and not in the solve that would first use it. */
final class Arguments {
    private Arguments() {}

    static <T> T given(@Nullable T value, String what) {
        if (value == null) {
            throw new BadInputException(what + " is null");
        }
        return value;
    }

    static Expression given(@Nullable Expression expression) {
        if (expression == null) {
            throw new BadInputException(
                    "the expression is null, which is what getExpression returns for a name that the model lacks");
        }
        return expression;
    }
}
