package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;

/**
 * Builds one agent, for readers of other formats. Java programs use {@link Model}.
 *
 * <p>Finish the shared variables, totals and constraints first. Then declare the agent's names in its {@link #scope},
 * say what its variables {@linkplain #observes observe}, add its cost, constraints and contributions, and {@link #build}
 * it. The result does not depend on which other agents are built. A fault in a text is an {@link ExpressionException}.
 */
public final class AgentBuilder {
    private final String name;
    private final Environment environment;
    private final Scope scope;
    private final Functions functions;
    private final Contributions contributions;
    private final List<RobustFunction> inequalities = new ArrayList<>();
    private final List<Equality> equalities = new ArrayList<>();
    private Optional<RobustFunction> cost = Optional.empty();
    private boolean hasFunctions;

    /** Starts an agent that sees the names of a scope: the outermost one, or one that {@link Scope#each} made. */
    public AgentBuilder(String name, Scope shared) {
        this.name = name;
        this.environment = shared.environment().ofAgent();
        this.scope = new Scope(environment, shared.label());
        this.functions = new Functions(environment);
        this.contributions = new Contributions(environment, functions);
    }

    /** Returns the agent's scope, in which parameters, variables and uncertain names are its own. */
    public Scope scope() {
        return scope;
    }

    /** Selects private variables, such as {@code ship} or {@code make[i in 1..3, t in 1..T]}. */
    public Selection variables(String text) {
        Selection selection = new Selection(environment, text, Symbol.Decision.class, "a private variable");
        selection.forEach(new Expander(environment).indices(), variable -> {
            if (variable < environment.decision().firstOwn()) {
                throw new ExpressionException(
                        0,
                        "'" + environment.decision().get(variable).name() + "' is shared, so it cannot wait for what"
                                + " only this agent learns; declare it in the agent's own 'variables'");
            }
        });
        return selection;
    }

    /** Makes variables affine rules in some uncertain names, such as {@code demand[s] for s in 1..t-1, price}. */
    public void observes(Selection variables, String names) {
        if (hasFunctions) {
            throw new IllegalStateException(
                    "what is observed must be said before any cost, constraint or contribution");
        }
        new Observations(environment).add(variables, names);
    }

    /** Selects totals, such as {@code smoke} or {@code load[t in 1..24]}. */
    public Selection totals(String text) {
        Selection selection = new Selection(environment, text, Symbol.Total.class, "a total");
        // A fault in the selection must not come up later, as one in the formula that goes with it.
        selection.forEach(new Expander(environment).indices(), total -> {});
        return selection;
    }

    /** Adds the agent's terms in some totals: by a formula in the selection's indices, or as a list or a vector. */
    public void contributes(Selection totals, String formula) {
        hasFunctions = true;
        contributions.add(totals, formula);
    }

    /** Sets the cost or the gain. */
    public void cost(String text, Sense sense) {
        cost(scope.cost(text, sense));
    }

    /** Sets a cost that is compiled already, and negated if it is a gain. See {@link #requireNoRules}. */
    public void cost(RobustFunction function) {
        hasFunctions = true;
        cost = Optional.of(function);
    }

    /** Adds a constraint, a chain or a family. */
    public void constraint(String text) {
        add(scope.constraints(text));
    }

    /** Adds constraints that are compiled already. See {@link #requireNoRules}. */
    public void add(Constraints constraints) {
        hasFunctions = true;
        inequalities.addAll(constraints.inequalities());
        equalities.addAll(constraints.equalities());
    }

    /**
     * Checks a function that was not compiled from a text of this agent, and so has no rule written out in it.
     *
     * @throws BadInputException if one of the variables in its support adapts
     */
    public void requireNoRules(String text, int[] support) {
        int[] adapting = environment.rules().among(support);
        if (adapting.length > 0) {
            throw new BadInputException("'" + Role.shortened(text) + "' uses '"
                    + environment.decision().get(adapting[0]).name()
                    + "', which adapts; only a formula can use such a variable");
        }
    }

    /** Returns the agent. Call it once. */
    public Agent build() {
        environment.opposites().merge(inequalities, equalities);
        inequalities.addAll(new Observations(environment).bounds(functions));
        List<Coupling.Share> shares = contributions.shares(inequalities::add);
        equalities.addAll(environment.standIns().takeDefinitions());
        return environment
                .compilation()
                .deduplication
                .of(new Agent(
                        name,
                        cost,
                        inequalities,
                        equalities,
                        environment.decision().own(),
                        shares,
                        contributions.all(),
                        environment.rules().described(environment.sets()::name)));
    }
}
