package org.cutsurf.ojalgo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** All that the user has said of a model beyond what ojAlgo holds. */
final class Declarations {
    private final Part main;

    /** The newest first, since a declaration is most often about the model that was added last. */
    private final Deque<Part> parts = new ArrayDeque<>();

    private final RobustAgent unassigned = new RobustAgent("model", this);
    private final Map<String, RobustAgent> agents = new LinkedHashMap<>();
    private final Map<String, RobustAgent> expressionOwners = new HashMap<>();
    private final Map<Integer, RobustAgent> variableOwners = new HashMap<>();
    private final Map<String, Consumer<Scope>> parameters = new LinkedHashMap<>();
    private @Nullable Variation objectiveVariation;
    private NetworkPlan network = NetworkPlan.DEFAULT;
    private boolean convex;

    Declarations(ExpressionsBasedModel model, Guard guard) {
        main = new Part(model, guard);
        parts.add(main);
    }

    Part main() {
        return main;
    }

    Iterable<Part> parts() {
        return parts;
    }

    /** Called whenever the user declares something that ojAlgo cannot see. */
    void beforeDeclaring() {
        main.guard().beforeDeclaring();
    }

    /** Returns the holder of the robust constraints that were declared on the model itself. */
    RobustAgent unassigned() {
        return unassigned;
    }

    RobustAgent agent(String name) {
        if (Arguments.given(name, "the agent's name").isBlank()) {
            throw new BadInputException("an agent needs a name");
        }
        return agents.computeIfAbsent(name, key -> new RobustAgent(key, this));
    }

    /** Returns the agents in the order of their declaration; a model that names none is one agent. */
    List<RobustAgent> agents() {
        return agents.isEmpty() ? List.of(unassigned) : List.copyOf(agents.values());
    }

    @SuppressWarnings("ReferenceEquality")
    Part addPart(ExpressionsBasedModel model) {
        if (parts.stream().anyMatch(part -> part.model() == model)) {
            throw new BadInputException("this model is part of the problem already; give each agent a copy()");
        }
        if (Surcharge.isIn(model)) {
            throw new BadInputException("this model is robust already, and as an agent's own it would lose its robust"
                    + " constraints; give the agent a plain model, and declare them on the agent");
        }
        beforeDeclaring();
        parts.addFirst(new Part(model, new PresolveShield(model)));
        return parts.getFirst();
    }

    void assign(Expression expression, RobustAgent agent) {
        requireMain(partOf(expression), "expression", expression.getName());
        requireSame(
                expressionOwners.putIfAbsent(expression.getName(), agent), agent, "expression", expression.getName());
    }

    void assign(Variable variable, RobustAgent agent) {
        Part.Member member = member(variable);
        requireMain(member.part(), "variable", member.name());
        requireSame(variableOwners.putIfAbsent(member.index(), agent), agent, "variable", member.name());
    }

    private void requireMain(Part part, String kind, String name) {
        if (!part.equals(main)) {
            throw new BadInputException("the " + kind + " '" + name + "' is part of an agent's own model already");
        }
    }

    private static void requireSame(@Nullable RobustAgent earlier, RobustAgent agent, String kind, String name) {
        if (earlier != null && !earlier.equals(agent)) {
            throw new BadInputException("the " + kind + " '" + name + "' belongs to '" + earlier.name() + "' already");
        }
    }

    /** Returns the owner of an expression of the main model or a copy. */
    Optional<RobustAgent> ownerOf(Expression expression) {
        return Optional.ofNullable(expressionOwners.get(expression.getName()));
    }

    /** Returns the owner of the main model's variable at an index. */
    Optional<RobustAgent> ownerOf(int index) {
        return Optional.ofNullable(variableOwners.get(index));
    }

    Variation variationOf(Expression constraint) {
        Part part = partOf(constraint);
        if (Part.isObjectiveLimit(constraint)) {
            throw new BadInputException("a limit on the objective varies with it; use varyObjective()");
        }
        beforeDeclaring();
        return part.variations().computeIfAbsent(constraint.getName(), name -> new Variation("'" + name + "'", this));
    }

    Variation objectiveVariation() {
        beforeDeclaring();
        if (objectiveVariation == null) {
            objectiveVariation = new Variation("the objective", this);
        }
        return objectiveVariation;
    }

    Optional<Variation> declaredObjectiveVariation() {
        return Optional.ofNullable(objectiveVariation);
    }

    /** Tells whether agents have costs, or uncertainty in them, that the main model's objective lacks. */
    boolean agentsAddToObjective() {
        return agents.values().stream()
                .anyMatch(agent ->
                        agent.ownModel().isPresent() || agent.costVariation().isPresent());
    }

    void setParameter(String name, Consumer<Scope> definition) {
        parameters.put(Arguments.given(name, "the parameter's name"), definition);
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

    Part.Member member(Variable variable) {
        Arguments.given(variable, "the variable");
        for (Part part : parts) {
            if (part.has(variable)) {
                return new Part.Member(part, part.model().indexOf(variable), variable.getName());
            }
        }
        throw new BadInputException("the variable '" + variable.getName() + "' belongs to another model");
    }

    Part partOf(Expression expression) {
        Arguments.given(expression);
        for (Part part : parts) {
            if (part.has(expression)) {
                return part;
            }
        }
        throw new BadInputException("the expression '" + expression.getName() + "' is not part of this model");
    }
}
