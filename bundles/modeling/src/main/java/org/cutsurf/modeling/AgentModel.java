package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.sets.Sets;

/**
 * One agent of a {@link Model}: its cost, its uncertainty and its constraints.
 *
 * <p>A lambda gets all variables as x, and all of the agent's uncertain names as y, each in the order of declaration.
 * Nothing can be proven of a lambda, so a model that has one ends {@code unproven} at best.
 */
public final class AgentModel {
    private final String name;
    private final List<Consumer<Scope>> declarations = new ArrayList<>();
    private final List<Function<Context, Constraints>> constraints = new ArrayList<>();
    private Optional<Function<Context, RobustFunction>> cost = Optional.empty();
    private Optional<Sense> sense = Optional.empty();

    AgentModel(String name) {
        this.name = name;
    }

    /** Defines a number that only this agent knows. */
    public AgentModel parameter(String parameter, double value) {
        return declare(parameter, scope -> scope.parameter(parameter, value));
    }

    /** Defines a vector that only this agent knows. */
    public AgentModel parameter(String parameter, double[] values) {
        double[] copy = values.clone();
        return declare(parameter, scope -> scope.parameter(parameter, copy));
    }

    /** Declares names, like {@code y} or {@code d[1..n]}, each of which may lie anywhere in a range. */
    public AgentModel uncertain(String declaration, double lower, double upper) {
        return uncertain(declaration, (scope, names) -> Sets.box(names.repeat(lower), names.repeat(upper)));
    }

    /** Declares one name for each coordinate of a set, which {@link Sets} builds. */
    public AgentModel uncertain(String declaration, UncertaintySet set) {
        return uncertain(declaration, (scope, names) -> set);
    }

    /** Declares names that range over a polytope: {@code polytope("a, b", "a >= 0", "b >= 0", "a + b <= 1")}. */
    public AgentModel polytope(String declaration, String... faces) {
        List<String> texts = List.of(faces);
        return uncertain(declaration, (scope, names) -> {
            List<LinearRow> rows = texts.stream()
                    .flatMap(face -> Model.located(face, () -> scope.rows(names, face)).stream())
                    .toList();
            return Sets.polytope(
                    rows.stream().map(LinearRow::coefficients).toArray(double[][]::new),
                    rows.stream().mapToDouble(LinearRow::limit).toArray());
        });
    }

    private AgentModel uncertain(String declaration, BiFunction<Scope, Names, UncertaintySet> set) {
        return declare(declaration, scope -> {
            Names names = scope.names(declaration);
            UncertaintySet built;
            try {
                built = set.apply(scope, names);
            } catch (BadInputException fault) {
                throw new BadInputException("the set of '" + declaration + "': " + fault.getMessage(), fault);
            }
            scope.uncertain(names, built);
        });
    }

    /** Sets the cost, in place of any earlier one. If it uses uncertain names, its worst case counts. */
    public AgentModel minimize(String text) {
        return cost(Sense.MINIMIZE, text);
    }

    /** Sets a gain instead of a cost. All agents must then maximise. */
    public AgentModel maximize(String text) {
        return cost(Sense.MAXIMIZE, text);
    }

    /** Sets a cost that is a convex function of x alone. */
    public AgentModel minimize(ToDoubleFunction<double[]> function) {
        return cost(Sense.MINIMIZE, false, (x, y) -> function.applyAsDouble(x));
    }

    /** Sets a gain that is a concave function of x alone. */
    public AgentModel maximize(ToDoubleFunction<double[]> function) {
        return cost(Sense.MAXIMIZE, false, (x, y) -> function.applyAsDouble(x));
    }

    /** Sets a cost whose worst case counts. */
    public AgentModel minimize(ScenarioFunction function) {
        return cost(Sense.MINIMIZE, true, function);
    }

    /** Sets a gain whose worst case counts. */
    public AgentModel maximize(ScenarioFunction function) {
        return cost(Sense.MAXIMIZE, true, function);
    }

    /** Adds a constraint, or a family of them, that must hold in every scenario. */
    public AgentModel constraint(String text) {
        constraints.add(context -> Model.located(text, () -> context.scope().constraints(text)));
        return this;
    }

    /** Adds the constraint that a function be at most zero in every scenario. Results call it by its label. */
    public AgentModel constraint(String label, ScenarioFunction function) {
        constraints.add(context -> new Constraints(List.of(context.lambda(label, true, function)), List.of()));
        return this;
    }

    private AgentModel cost(Sense wanted, String text) {
        sense = Optional.of(wanted);
        cost = Optional.of(context -> Model.located(text, () -> context.scope().cost(text, wanted)));
        return this;
    }

    private AgentModel cost(Sense wanted, boolean uncertain, ScenarioFunction function) {
        sense = Optional.of(wanted);
        cost = Optional.of(context -> context.lambda("cost", uncertain, (x, y) -> wanted.apply(function.value(x, y))));
        return this;
    }

    private AgentModel declare(String text, Consumer<Scope> declaration) {
        declarations.add(Model.located(text, declaration));
        return this;
    }

    Optional<Sense> sense() {
        return sense;
    }

    Agent compile(Scope scope, List<Variable> variables, boolean declaredConvex) {
        Context context = new Context(scope, variables, declaredConvex);
        try {
            declarations.forEach(declaration -> declaration.accept(scope));
            Constraints all = Constraints.together(constraints.stream()
                    .map(constraint -> constraint.apply(context))
                    .toList());
            return new Agent(name, cost.map(function -> function.apply(context)), all.inequalities(), all.equalities());
        } catch (BadInputException fault) {
            throw new BadInputException("agent " + name + ": " + fault.getMessage(), fault);
        }
    }

    private record Context(Scope scope, List<Variable> variables, boolean declaredConvex) {
        RobustFunction lambda(String label, boolean uncertain, ScenarioFunction function) {
            Uncertainty uncertainty = uncertain ? scope.wholeUncertainty() : Uncertainty.NONE;
            return Lambdas.function(label, function, variables, uncertainty, declaredConvex);
        }
    }
}
