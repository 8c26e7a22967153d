package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.Polynomial;
import org.cutsurf.modeling.Scope;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;

/** A model's variables as the columns of the decision x. The {@link Surcharge} has no column. */
final class Columns {
    /** Files in MPS format, and many users, write a limit at least this large for none. */
    private static final double NO_LIMIT = 1e30;

    private final ExpressionsBasedModel model;
    private final int surcharge;
    private final List<org.ojalgo.optimisation.Variable> sources = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Set<String> ambiguous = new HashSet<>();

    Columns(ExpressionsBasedModel model, OptionalInt surcharge) {
        this.model = model;
        this.surcharge = surcharge.orElse(Integer.MAX_VALUE);
        Set<String> seen = new HashSet<>();
        for (var source : model.getVariables()) {
            if (model.indexOf(source) != this.surcharge) {
                sources.add(source);
                if (!seen.add(source.getName())) {
                    ambiguous.add(source.getName());
                }
            }
        }
        for (var source : sources) {
            // ojAlgo lets variables share a name, but a result lists them by it.
            String suffix = ambiguous.contains(source.getName()) ? "#" + model.indexOf(source) : "";
            variables.add(new Variable(source.getName() + suffix, lower(source), upper(source)));
        }
    }

    static double lower(ModelEntity<?> entity) {
        double limit = entity.getLowerLimit(false, Double.NEGATIVE_INFINITY);
        return limit <= -NO_LIMIT ? Double.NEGATIVE_INFINITY : limit;
    }

    static double upper(ModelEntity<?> entity) {
        double limit = entity.getUpperLimit(false, Double.POSITIVE_INFINITY);
        return limit >= NO_LIMIT ? Double.POSITIVE_INFINITY : limit;
    }

    /** Returns the model's indices of the variables in an expression, some perhaps more than once. */
    static IntStream mentionedBy(Expression expression) {
        return IntStream.concat(
                expression.getLinearKeySet().stream().mapToInt(key -> key.index),
                expression.getQuadraticKeySet().stream().flatMapToInt(key -> IntStream.of(key.row, key.column)));
    }

    List<Variable> variables() {
        return variables;
    }

    org.ojalgo.optimisation.Variable source(int column) {
        return sources.get(column);
    }

    /** Returns the column of a variable of the model, or of the model that this one was copied from. */
    int of(org.ojalgo.optimisation.Variable variable) {
        int index = model.indexOf(variable);
        if (index == surcharge
                || index >= model.countVariables()
                || !model.getVariable(index).getName().equals(variable.getName())) {
            throw new BadInputException("a robust constraint uses the variable '" + variable.getName()
                    + "', which is not one of this model's own");
        }
        return columnAt(index);
    }

    void declareIn(Scope scope) {
        variables.forEach(scope::variable);
        ambiguous.stream()
                .filter(Scope::isName)
                .forEach(name -> scope.unusable(name, "several of the model's variables have that name"));
    }

    /** Returns an expression's linear coefficients, in the order of their columns. */
    Map<Integer, Double> linearTerms(Expression expression) {
        Map<Integer, Double> terms = new TreeMap<>();
        for (var term : expression.getLinearEntrySet()) {
            if (term.getKey().index != surcharge) {
                terms.put(columnAt(term.getKey().index), term.getValue().doubleValue());
            }
        }
        return terms;
    }

    /** Adds a multiple of an expression to a function. ojAlgo's quadratic entries count as they stand, with no 1/2. */
    void add(Polynomial function, double factor, Expression expression) {
        linearTerms(expression).forEach((column, coefficient) -> function.plus(factor * coefficient, column));
        for (var term : expression.getQuadraticEntrySet()) {
            function.plus(
                    factor * term.getValue().doubleValue(),
                    columnAt(term.getKey().row),
                    columnAt(term.getKey().column));
        }
    }

    private int columnAt(int index) {
        return index > surcharge ? index - 1 : index;
    }
}
