package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** One model's variables as columns of the problem. The {@link Surcharge} has no column. */
final class Columns {
    private static final double NO_LIMIT = org.cutsurf.api.problem.Variable.NO_BOUND;

    private final ExpressionsBasedModel model;
    private final @Nullable Column[] columns;

    /** The variables of an agent's own model that stand for one of the main model. */
    private final List<Variable> borrowed = new ArrayList<>();

    private record Naming(int owner, String name) {}

    private Columns(ExpressionsBasedModel model) {
        this.model = model;
        columns = new Column[model.countVariables()];
    }

    /** Gives each variable of the main model to its holder. */
    static Columns ofMain(ExpressionsBasedModel model, OptionalInt surcharge, IntFunction<Holdings> holderOf) {
        Map<String, Integer> everywhere = new HashMap<>();
        Map<Naming, Integer> byOwner = new HashMap<>();
        List<Integer> order = new ArrayList<>();
        List<Integer> later = new ArrayList<>();
        for (int index = 0; index < model.countVariables(); index++) {
            if (index != surcharge.orElse(-1)) {
                String name = model.getVariable(index).getName();
                int owner = holderOf.apply(index).owner;
                everywhere.merge(name, 1, Integer::sum);
                byOwner.merge(new Naming(owner, name), 1, Integer::sum);
                (owner == Column.SHARED ? order : later).add(index);
            }
        }
        order.addAll(later);
        Columns main = new Columns(model);
        for (int index : order) {
            Holdings holder = holderOf.apply(index);
            String name = model.getVariable(index).getName();
            int namesakes = holder.owner == Column.SHARED
                    ? everywhere.getOrDefault(name, 0)
                    : byOwner.getOrDefault(new Naming(holder.owner, name), 0)
                            + byOwner.getOrDefault(new Naming(Column.SHARED, name), 0);
            main.add(index, holder, namesakes > 1);
        }
        return main;
    }

    /** Gives an agent the variables of its own model, but for those with the name of one that it knows already. */
    static Columns ofOwn(ExpressionsBasedModel model, Holdings agent, ExpressionsBasedModel main) {
        Columns own = new Columns(model);
        Map<String, Integer> namesakes = new HashMap<>();
        for (Variable variable : model.getVariables()) {
            namesakes.merge(variable.getName(), 1, Integer::sum);
            own.columns[model.indexOf(variable)] =
                    agent.find(variable.getName()).orElse(null);
        }
        for (int index = 0; index < own.columns.length; index++) {
            Variable variable = model.getVariable(index);
            boolean ambiguous = namesakes.getOrDefault(variable.getName(), 0) > 1;
            Column known = own.columns[index];
            if (known == null) {
                own.add(index, agent, ambiguous);
            } else if (ambiguous || (isUnnamed(model, index) && isUnnamed(main, index))) {
                throw new BadInputException("the name '" + variable.getName() + "' in the model of '" + agent.name
                        + "' would make a variable shared, but "
                        + (ambiguous
                                ? "several have it"
                                : "it is the one that ojAlgo gives to a variable without a name"));
            } else {
                own.borrowed.add(variable);
                agent.noteHiddenUse(known.index());
            }
        }
        return own;
    }

    private static boolean isUnnamed(ExpressionsBasedModel model, int index) {
        return index < model.countVariables()
                && model.getVariable(index).getName().equals("X" + index);
    }

    private void add(int index, Holdings holder, boolean ambiguous) {
        Variable source = model.getVariable(index);
        if (ambiguous) {
            holder.markAmbiguous(source.getName());
        }
        // ojAlgo lets variables share a name, but a result lists them by it.
        String name = ambiguous ? source.getName() + "#" + index : source.getName();
        columns[index] = holder.add(new org.cutsurf.api.problem.Variable(name, lower(source), upper(source)));
    }

    static double lower(ModelEntity<?> entity) {
        double limit = entity.getLowerLimit(false, Double.NEGATIVE_INFINITY);
        return limit <= -NO_LIMIT && !entity.isEqualityConstraint() ? Double.NEGATIVE_INFINITY : limit;
    }

    static double upper(ModelEntity<?> entity) {
        double limit = entity.getUpperLimit(false, Double.POSITIVE_INFINITY);
        return limit >= NO_LIMIT && !entity.isEqualityConstraint() ? Double.POSITIVE_INFINITY : limit;
    }

    /** Returns the model's indices of the variables in an expression, some perhaps more than once. */
    static IntStream mentionedBy(Expression expression) {
        return IntStream.concat(
                expression.getLinearKeySet().stream().mapToInt(key -> key.index),
                expression.getQuadraticKeySet().stream().flatMapToInt(key -> IntStream.of(key.row, key.column)));
    }

    ExpressionsBasedModel model() {
        return model;
    }

    List<Variable> borrowed() {
        return borrowed;
    }

    void forEach(BiConsumer<Variable, Column> action) {
        for (int index = 0; index < columns.length; index++) {
            Column column = columns[index];
            if (column != null) {
                action.accept(model.getVariable(index), column);
            }
        }
    }

    /** Returns the column of a variable of the model, or of the model that this one was copied from. */
    Column of(int index, String name) {
        Column column = index < columns.length ? columns[index] : null;
        if (column == null || !model.getVariable(index).getName().equals(name)) {
            throw new BadInputException(
                    "a robust constraint uses the variable '" + name + "', which is not one of this model's own");
        }
        return column;
    }

    Terms termsOf(Expression expression) {
        Terms terms = new Terms();
        for (var term : expression.getLinearEntrySet()) {
            Column column = columns[term.getKey().index];
            if (column != null) {
                terms.plus(term.getValue().doubleValue(), column);
            }
        }
        for (var term : expression.getQuadraticEntrySet()) {
            Column first = columns[term.getKey().row];
            Column second = columns[term.getKey().column];
            if (first != null && second != null) {
                terms.plus(term.getValue().doubleValue(), first, second);
            }
        }
        return terms;
    }

    /** Returns the constant of an objective, which only a parsed file can have, and ojAlgo does not show. */
    double constantOf(Expression objective) {
        return objective
                .evaluate(Optimisation.Result.of(Optimisation.State.UNEXPLORED, new double[columns.length]))
                .doubleValue();
    }
}
