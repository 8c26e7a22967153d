package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;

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
    private final Declarations declarations = new Declarations();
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
        declarations.parameter(parameter, value);
        return this;
    }

    /** Defines a vector, which expressions index from 1. */
    public Model parameter(String parameter, double[] values) {
        declarations.parameter(parameter, values);
        return this;
    }

    /** Defines a matrix by its rows, which expressions index from 1. */
    public Model parameter(String parameter, double[][] rows) {
        declarations.parameter(parameter, rows);
        return this;
    }

    /** Defines a parameter by a formula in earlier ones, such as {@code 1/i for i in 1..n}. */
    public Model parameter(String parameter, String formula) {
        declarations.parameter(parameter, formula);
        return this;
    }

    /** Appends shared variables without bounds, declared like {@code t}, {@code a, b} or {@code flow[1..3, 1..n]}. */
    public Model variable(String declaration) {
        return variable(declaration, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Appends shared variables that have the same bounds, either of which may be infinite. */
    public Model variable(String declaration, double lower, double upper) {
        declarations.variable(declaration, lower, upper);
        return this;
    }

    /** Appends shared variables whose bounds are formulas or vectors: {@code variable("x[i in 1..n]", "0", "2*cap[i]")}. */
    public Model variable(String declaration, String lower, String upper) {
        declarations.variable(declaration, lower, upper);
        return this;
    }

    /** Declares totals, like {@code load[1..24]}: each is the sum of what agents {@linkplain AgentModel#contributes contribute}. */
    public Model total(String declaration) {
        declarations.add(declaration, scope -> scope.totals(scope.names(declaration)));
        return this;
    }

    /** Adds a constraint that all agents know, or a family of them. It is certain, or else linear in some totals. */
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
        declarations.declareIn(scope);
        List<Sense> senses = agents.values().stream()
                .flatMap(agent -> agent.sense().stream())
                .distinct()
                .toList();
        if (senses.size() > 1) {
            throw new BadInputException("the agents must all minimise, or all maximise");
        }
        Constraints shared = Constraints.together(constraints.stream()
                .map(text -> Declarations.located(text, () -> scope.constraints(text)))
                .toList());
        List<Agent> compiled =
                agents.values().stream().map(agent -> agent.compile(scope)).toList();
        if (compiled.stream()
                .allMatch(agent ->
                        agent.variables().isEmpty() && scope.variables().isEmpty())) {
            throw new BadInputException("a model needs at least one variable and one agent");
        }
        return new Problem(
                name,
                senses.isEmpty() ? Sense.MINIMIZE : senses.get(0),
                scope.variables(),
                shared.inequalities(),
                shared.equalities(),
                compiled,
                network,
                scope.totals(),
                scope.couplings(),
                Optional.empty());
    }

    /** Solves with the default settings and the solver on the class path. */
    public Result solve() {
        return solve(Solver.load(), Settings.DEFAULT, Monitor.NONE);
    }

    /** Solves with a given solver, in OSGi the service. The monitor hears of progress and may cancel. */
    public Result solve(Solver solver, Settings settings, Monitor monitor) {
        return solver.solve(problem(), settings, monitor);
    }
}
