package org.cutsurf.ojalgo;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * All that the user has said of a model beyond what ojAlgo holds. Expressions are known by name and variables by index,
 * because a copy of the model keeps both.
 */
final class Declarations {
    private final ExpressionsBasedModel model;
    private final Guard guard;
    private final RobustAgent unassigned = new RobustAgent("model", this);
    private final Map<String, RobustAgent> agents = new LinkedHashMap<>();
    private final Map<String, RobustAgent> owners = new HashMap<>();
    private final Map<String, Variation> variations = new HashMap<>();
    private final Map<String, Consumer<Scope>> parameters = new LinkedHashMap<>();
    private @Nullable Variation objectiveVariation;
    private NetworkPlan network = NetworkPlan.DEFAULT;
    private boolean convex;

    Declarations(ExpressionsBasedModel model, Guard guard) {
        this.model = model;
        this.guard = guard;
    }

    Guard guard() {
        return guard;
    }

    /** Returns the holder of the robust constraints that were declared on the model itself. */
    RobustAgent unassigned() {
        return unassigned;
    }

    RobustAgent agent(String name) {
        if (name.isBlank()) {
            throw new BadInputException("an agent needs a name");
        }
        return agents.computeIfAbsent(name, key -> new RobustAgent(key, this));
    }

    /** Returns the agents in the order of their declaration; a model that names none is one agent. */
    List<RobustAgent> agents() {
        return agents.isEmpty() ? List.of(unassigned) : List.copyOf(agents.values());
    }

    void assign(Expression expression, RobustAgent agent) {
        RobustAgent earlier = owners.putIfAbsent(nameOf(expression), agent);
        if (earlier != null && !earlier.name().equals(agent.name())) {
            throw new BadInputException(
                    "the expression '" + expression.getName() + "' belongs to '" + earlier.name() + "' already");
        }
    }

    Optional<RobustAgent> ownerOf(Expression expression) {
        return Optional.ofNullable(owners.get(expression.getName()));
    }

    Variation variationOf(Expression constraint) {
        String name = nameOf(constraint);
        guard.beforeDeclaring();
        return variations.computeIfAbsent(name, key -> new Variation(this));
    }

    /** Returns the variations of constraints, by the names of their expressions. */
    Map<String, Variation> variations() {
        return variations;
    }

    /** Returns the model's indices of the variables in an expression of the model itself, whatever a copy holds. */
    IntStream variablesIn(String name) {
        Expression expression = model.getExpression(name);
        return expression == null ? IntStream.empty() : Columns.mentionedBy(expression);
    }

    Variation objectiveVariation() {
        guard.beforeDeclaring();
        if (objectiveVariation == null) {
            objectiveVariation = new Variation(this);
        }
        return objectiveVariation;
    }

    Optional<Variation> declaredObjectiveVariation() {
        return Optional.ofNullable(objectiveVariation);
    }

    void setParameter(String name, Consumer<Scope> definition) {
        parameters.put(name, definition);
    }

    void defineParameters(Scope scope) {
        parameters.values().forEach(definition -> definition.accept(scope));
    }

    NetworkPlan network() {
        return network;
    }

    void setNetwork(NetworkPlan network) {
        this.network = network;
    }

    boolean isConvex() {
        return convex;
    }

    void declareConvex() {
        convex = true;
    }

    /** Returns a variable, having made sure that its index means it and no other. */
    @SuppressWarnings("ReferenceEquality") // Variables of different models can be equal.
    Variable own(Variable variable) {
        int index = model.indexOf(variable);
        if (index >= model.countVariables() || model.getVariable(index) != variable) {
            throw new BadInputException("the variable '" + variable.getName() + "' belongs to another model");
        }
        return variable;
    }

    @SuppressWarnings("ReferenceEquality") // Expressions of different models can be equal.
    private String nameOf(Expression expression) {
        if (model.getExpression(expression.getName()) != expression) {
            throw new BadInputException("the expression '" + expression.getName() + "' is not part of this model");
        }
        return expression.getName();
    }
}
