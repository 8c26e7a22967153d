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
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.sets.Sets;

/**
 * One agent of a {@link Model}: its own variables, its uncertainty, its cost, its constraints and its contributions.
 *
 * <p>A lambda gets the shared variables and then the agent's own as x, and all of the agent's uncertain names as y,
 * each in the order of declaration. Nothing can be proven of a lambda, so a model that has one ends {@code unproven} at
 * best. If it throws, so does the solve: a {@link BadInputException} that names the agent and keeps the cause.
 */
public final class AgentModel {
    private final String name;
    private final Declarations declarations = new Declarations();
    private final List<Consumer<AgentBuilder>> observations = new ArrayList<>();
    private final List<Consumer<AgentBuilder>> statements = new ArrayList<>();
    private Consumer<AgentBuilder> cost = agent -> {};
    private Optional<Sense> sense = Optional.empty();

    AgentModel(String name) {
        this.name = name;
    }

    /** Defines a number that only this agent knows. */
    public AgentModel parameter(String parameter, double value) {
        declarations.parameter(parameter, value);
        return this;
    }

    /** Defines a vector that only this agent knows. */
    public AgentModel parameter(String parameter, double[] values) {
        declarations.parameter(parameter, values);
        return this;
    }

    /** Defines a matrix that only this agent knows, by its rows. */
    public AgentModel parameter(String parameter, double[][] rows) {
        declarations.parameter(parameter, rows);
        return this;
    }

    /** Defines a parameter by a formula in earlier ones, the model's included. */
    public AgentModel parameter(String parameter, String formula) {
        declarations.parameter(parameter, formula);
        return this;
    }

    /** Appends private variables without bounds. No other agent can name them, or learns their values. */
    public AgentModel variable(String declaration) {
        return variable(declaration, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Appends private variables that have the same bounds, either of which may be infinite. */
    public AgentModel variable(String declaration, double lower, double upper) {
        declarations.variable(declaration, lower, upper);
        return this;
    }

    /** Appends private variables whose bounds are formulas or vectors. */
    public AgentModel variable(String declaration, String lower, String upper) {
        declarations.variable(declaration, lower, upper);
        return this;
    }

    /** Declares names, like {@code y} or {@code d[1..n]}, each of which may lie anywhere in a range. */
    public AgentModel uncertain(String declaration, double lower, double upper) {
        return uncertain(declaration, (scope, names) -> Sets.box(names.repeat(lower), names.repeat(upper)));
    }

    /** Declares names whose ranges are formulas or vectors: {@code uncertain("d[t in 1..T]", "0.8*mean[t]", "most")}. */
    public AgentModel uncertain(String declaration, String lower, String upper) {
        return uncertain(
                declaration,
                (scope, names) -> Sets.box(
                        Declarations.located(lower, () -> scope.numbers(lower, names)),
                        Declarations.located(upper, () -> scope.numbers(upper, names))));
    }

    /** Declares one name for each coordinate of a set, which {@link Sets} builds. */
    public AgentModel uncertain(String declaration, UncertaintySet set) {
        return uncertain(declaration, (scope, names) -> set);
    }

    /** Declares names that range over a polytope: {@code polytope("a, b", "a >= 0", "b >= 0", "a + b <= 1")}. */
    public AgentModel polytope(String declaration, String... faces) {
        return constrained(declaration, List.of(faces), SetModel::polytope);
    }

    /** Declares names that meet convex constraints: {@code region("a, b", "a^2 + 2*b^2 <= 1", "abs(a - b) <= 1")}. */
    public AgentModel region(String declaration, String... constraints) {
        return constrained(declaration, List.of(constraints), SetModel::region);
    }

    private AgentModel constrained(
            String declaration, List<String> texts, BiFunction<SetModel, String, SetModel> addition) {
        return uncertain(declaration, (scope, names) -> {
            SetModel set = scope.set(names);
            for (String text : texts) {
                Declarations.located(text, () -> addition.apply(set, text));
            }
            return set.build();
        });
    }

    private AgentModel uncertain(String declaration, BiFunction<Scope, Names, UncertaintySet> set) {
        declarations.add(declaration, scope -> {
            Names names = scope.names(declaration);
            if (names.size() == 0) {
                scope.uncertain(names);
                return;
            }
            UncertaintySet built;
            try {
                built = set.apply(scope, names);
            } catch (BadInputException fault) {
                throw new BadInputException("the set of '" + declaration + "': " + fault.getMessage(), fault);
            }
            scope.uncertain(names, built);
        });
        return this;
    }

    /**
     * Lets private variables wait for some uncertain names, and become affine rules in them: {@code observes("ship",
     * "demand")}, or {@code observes("make[t in 1..T]", "demand[s] for s in 1..t-1")}. Only formulas can use them.
     */
    public AgentModel observes(String variables, String names) {
        observations.add(agent -> {
            Selection selection = Declarations.located(variables, () -> agent.variables(variables));
            Declarations.run(names, () -> agent.observes(selection, names));
        });
        return this;
    }

    /** Adds this agent's terms to some of the model's totals: {@code contributes("load[t in 1..24]", "charge[t]")}. */
    public AgentModel contributes(String totals, String formula) {
        return state(
                formula, agent -> agent.contributes(Declarations.located(totals, () -> agent.totals(totals)), formula));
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

    /** Sets a cost that brings its own uncertainty and derivatives; see {@link #constraint(RobustFunction)}. */
    public AgentModel minimize(RobustFunction function) {
        return cost(Sense.MINIMIZE, agent -> agent.cost(checked(agent, function)));
    }

    /** Adds a constraint, or a family of them, that must hold in every scenario. */
    public AgentModel constraint(String text) {
        return state(text, agent -> agent.constraint(text));
    }

    /** Adds the constraint that a function be at most zero in every scenario. Results call it by its label. */
    public AgentModel constraint(String label, ScenarioFunction function) {
        return constrain(label, agent -> Lambdas.ofAgent(name, agent, label, true, function));
    }

    /**
     * Adds the constraint that a function be at most zero on its own uncertainty. Its x is that of {@link
     * org.cutsurf.api.problem.Problem#variablesOf}. Unlike a lambda it can give enclosures, and so a proof.
     */
    public AgentModel constraint(RobustFunction function) {
        return constrain(function.text(), agent -> checked(agent, function));
    }

    private static RobustFunction checked(AgentBuilder agent, RobustFunction function) {
        int[] support = function.function().support();
        Lambdas.requireSupport(
                function.text(), support, agent.scope().variables().size());
        agent.requireNoRules(function.text(), support);
        return function;
    }

    private AgentModel constrain(String text, Function<AgentBuilder, RobustFunction> function) {
        return state(text, agent -> agent.add(new Constraints(List.of(function.apply(agent)), List.of())));
    }

    private AgentModel state(String text, Consumer<AgentBuilder> statement) {
        statements.add(agent -> Declarations.run(text, () -> statement.accept(agent)));
        return this;
    }

    private AgentModel cost(Sense wanted, String text) {
        return cost(wanted, agent -> Declarations.run(text, () -> agent.cost(text, wanted)));
    }

    private AgentModel cost(Sense wanted, boolean uncertain, ScenarioFunction function) {
        ScenarioFunction signed = (x, y) -> wanted.apply(function.value(x, y));
        return cost(wanted, agent -> agent.cost(Lambdas.ofAgent(name, agent, "cost", uncertain, signed)));
    }

    private AgentModel cost(Sense wanted, Consumer<AgentBuilder> step) {
        sense = Optional.of(wanted);
        cost = step;
        return this;
    }

    Optional<Sense> sense() {
        return sense;
    }

    Agent compile(Scope shared) {
        AgentBuilder agent = new AgentBuilder(name, shared);
        try {
            declarations.declareIn(agent.scope());
            observations.forEach(observation -> observation.accept(agent));
            cost.accept(agent);
            statements.forEach(statement -> statement.accept(agent));
            return agent.build();
        } catch (BadInputException fault) {
            throw new BadInputException("agent " + name + ": " + fault.getMessage(), fault);
        }
    }
}
