package org.cutsurf.conformance;

import java.util.List;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.Scope;

/** The two variables on which all suites work, and functions of them. */
final class Plane {
    static final List<Variable> VARIABLES = List.of(new Variable("x1", -2, 2), new Variable("x2", -1, 1));

    private Plane() {}

    static double[] lower() {
        return VARIABLES.stream().mapToDouble(Variable::lower).toArray();
    }

    static double[] upper() {
        return VARIABLES.stream().mapToDouble(Variable::upper).toArray();
    }

    static RobustFunction cost(String formula) {
        return scope().cost(formula, Sense.MINIMIZE);
    }

    /** Compiles one inequality, whose uncertainty is one set or none. */
    static RobustFunction constraint(String inequality, Uncertainty uncertainty) {
        Scope scope = scope();
        for (UncertaintySet set : uncertainty.factors()) {
            scope.uncertain(scope.names(String.join(", ", uncertainty.names())), set);
        }
        return scope.constraints(inequality).inequalities().get(0);
    }

    private static Scope scope() {
        Scope scope = new Scope();
        VARIABLES.forEach(scope::variable);
        return scope;
    }
}
