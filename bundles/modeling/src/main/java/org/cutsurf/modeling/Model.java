package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;

/**
 * A problem stated in Java, by the expressions of a problem file or by lambdas.
 *
 * <pre>{@code
 * Model model = new Model("disc").variable("x[1..2]", -2, 2);
 * model.agent("north")
 *         .minimize("(x[1] - 3)^2 + (x[2] - 4)^2")
 *         .uncertain("angle", 0, 2 * Math.PI)
 *         .constraint("x[1]*cos(angle) + x[2]*sin(angle) <= 1");
 * Result result = model.solve();
 * }</pre>
 *
 * <p>A model only records what it is told. {@link #problem} compiles it, so costs and constraints may come before the
 * names that they use, and a model may be extended and solved again. It is for one thread.
 */
public final class Model {
    private final String name;
    private final List<Consumer<Scope>> declarations = new ArrayList<>();
    private final List<String> constraints = new ArrayList<>();
    private final Map<String, AgentModel> agents = new LinkedHashMap<>();
    private NetworkPlan network = NetworkPlan.DEFAULT;
    private boolean declaredConvex;

    /** Creates an empty model, whose name results repeat. */
    public Model(String name) {
        this.name = name;
    }

    /** Defines a number for all agents. */
    public Model parameter(String parameter, double value) {
        return declare(parameter, scope -> scope.parameter(parameter, value));
    }

    /** Defines a vector, which expressions index from 1. */
    public Model parameter(String parameter, double[] values) {
        double[] copy = values.clone();
        return declare(parameter, scope -> scope.parameter(parameter, copy));
    }

    /** Defines a matrix by its rows, which expressions index from 1. */
    public Model parameter(String parameter, double[][] rows) {
        double[][] copy = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        return declare(parameter, scope -> scope.parameter(parameter, copy));
    }

    /** Defines a parameter by a formula in earlier ones, such as {@code 1/i for i in 1..n}. */
    public Model parameter(String parameter, String formula) {
        return declare(formula, scope -> scope.parameter(parameter, formula));
    }

    /** Appends variables without bounds, declared like {@code t}, {@code a, b} or {@code flow[1..3, 1..n]}. */
    public Model variable(String declaration) {
        return variable(declaration, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Appends variables that have the same bounds, either of which may be infinite. */
    public Model variable(String declaration, double lower, double upper) {
        return declare(declaration, scope -> {
            Names names = scope.names(declaration);
            scope.variables(names, names.repeat(lower), names.repeat(upper));
        });
    }

    /** Appends variables whose bounds are formulas or vectors: {@code variable("x[i in 1..n]", "0", "2*cap[i]")}. */
    public Model variable(String declaration, String lower, String upper) {
        return declare(declaration, scope -> {
            Names names = scope.names(declaration);
            scope.variables(
                    names,
                    located(lower, () -> scope.numbers(lower, names)),
                    located(upper, () -> scope.numbers(upper, names)));
        });
    }

    /** Adds a certain constraint that all agents know, or a family of them. */
    public Model constraint(String text) {
        constraints.add(text);
        return this;
    }

    /** Returns the agent of a name, which is added if it is new. */
    public AgentModel agent(String agent) {
        if (agent.isBlank()) {
            throw new BadInputException("an agent needs a name");
        }
        return agents.computeIfAbsent(agent, AgentModel::new);
    }

    /** Chooses a schedule that needs only its name: {@code exponential}, {@code ring} or {@code complete}. */
    public Model network(String schedule) {
        return network(NetworkPlan.named(schedule));
    }

    /** Chooses any network. */
    public Model network(NetworkPlan plan) {
        network = plan;
        return this;
    }

    /** Vouches for the convexity in x of the lambdas, and of each expression that can be neither proven nor refuted. */
    public Model declareConvex() {
        declaredConvex = true;
        return this;
    }

    /**
     * Compiles the model as it stands.
     *
     * @throws BadInputException with the text, the column and the cause of the first fault
     */
    public Problem problem() {
        Scope scope = new Scope();
        if (declaredConvex) {
            scope.declareConvex();
        }
        declarations.forEach(declaration -> declaration.accept(scope));
        List<Variable> variables = scope.variables();
        if (variables.isEmpty() || agents.isEmpty()) {
            throw new BadInputException("a model needs at least one variable and one agent");
        }
        List<Sense> senses = agents.values().stream()
                .flatMap(agent -> agent.sense().stream())
                .distinct()
                .toList();
        if (senses.size() > 1) {
            throw new BadInputException("the agents must all minimise, or all maximise");
        }
        Constraints shared = Constraints.together(constraints.stream()
                .map(text -> located(text, () -> scope.constraints(text)))
                .toList());
        return new Problem(
                name,
                senses.isEmpty() ? Sense.MINIMIZE : senses.get(0),
                variables,
                shared.inequalities(),
                shared.equalities(),
                agents.values().stream()
                        .map(agent -> agent.compile(scope.child(), variables, declaredConvex))
                        .toList(),
                network);
    }

    /** Solves with the default settings and the solver on the class path. */
    public Result solve() {
        return solve(Solver.load(), Settings.DEFAULT, Monitor.NONE);
    }

    /** Solves with a given solver, in OSGi the service. The monitor hears of progress and may cancel. */
    public Result solve(Solver solver, Settings settings, Monitor monitor) {
        return solver.solve(problem(), settings, monitor);
    }

    private Model declare(String text, Consumer<Scope> declaration) {
        declarations.add(located(text, declaration));
        return this;
    }

    static Consumer<Scope> located(String text, Consumer<Scope> step) {
        return scope -> located(text, () -> {
            step.accept(scope);
            return scope;
        });
    }

    /** Runs a step on a text, and heads the message of a fault with the place. */
    static <T> T located(String text, Supplier<T> step) {
        try {
            return step.get();
        } catch (ExpressionException fault) {
            throw new BadInputException(
                    "'" + Role.shortened(text) + "', column " + (fault.offset() + 1) + ": " + fault.getMessage(),
                    fault);
        }
    }
}
