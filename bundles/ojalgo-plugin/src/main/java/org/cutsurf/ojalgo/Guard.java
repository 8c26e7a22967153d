package org.cutsurf.ojalgo;

import java.util.List;
import java.util.OptionalInt;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Keeps ojAlgo from acting as if there were no robust constraints. It does so in one way for a model that we made, and
 * in another for a model that we wrapped.
 */
sealed interface Guard permits Surcharge, PresolveShield {
    /** Called whenever the user declares something that ojAlgo cannot see. */
    void beforeDeclaring();

    /** Returns the index of the variable that the guard has added to the model or its copy, if it has. */
    default OptionalInt addedVariable(ExpressionsBasedModel solved) {
        return OptionalInt.empty();
    }

    /** Refuses to solve if ojAlgo may have decided on one of the variables that are used where it cannot see. */
    default void checkUseOf(List<Variable> variables) {}

    /** Takes the user's word that a variable's limits are as they should be. */
    default void trust(Variable variable) {}
}
