package org.cutsurf.ojalgo;

import java.util.Arrays;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.UncertaintySet;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.type.context.NumberContext;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An ojAlgo model with constraints that hold in every scenario.
 *
 * <pre>{@code
 * RobustModel robust = RobustModel.create();
 * ExpressionsBasedModel model = robust.model();
 * Variable x = model.newVariable("x").lower(0).weight(1);
 * robust.forAll("y", 0, 2).require("x >= 2*y - y^2");
 * model.minimise(); // OPTIMAL, and x is 1
 * }</pre>
 *
 * <p>The model's own expressions may be linear or convex quadratic. Everything is read afresh by each solve, so
 * variables, limits and uncertainty may change in between. A solve throws {@link BadInputException} for an integer or
 * non-convex model, and for a declaration that it cannot honour. Like the model, this class is for one thread at a time;
 * but different copies of the model may be solved at once.
 */
@ProviderType
public final class RobustModel {
    /** Every double survives rounding to this many digits. ojAlgo's default would move a proven point. */
    private static final int ALL_DIGITS = 17;

    private final ExpressionsBasedModel model;
    private final Declarations declarations;
    private final RobustSolves solves;

    private RobustModel(ExpressionsBasedModel model, Declarations declarations, RobustSolves solves) {
        this.model = model;
        this.declarations = declarations;
        this.solves = solves;
    }

    /** Does as {@link #create(Solver)} with the solver on the class path. */
    public static RobustModel create() {
        return create(Solver.load());
    }

    /**
     * Makes an empty model whose own {@code minimise()} and {@code maximise()} are robust, as are those of its copies.
     * It lives in a private environment without presolvers, so no other model is affected.
     *
     * <p>The first robust declaration appends one variable to the model, named {@value Surcharge#NAME}. Leave it alone.
     *
     * @param solver in OSGi, the service
     */
    public static RobustModel create(Solver solver) {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        ExpressionsBasedModel model = environment.newModel();
        model.options.solution = NumberContext.ofPrecision(ALL_DIGITS);
        Declarations declarations = new Declarations(model, new Surcharge(model));
        RobustSolves solves = new RobustSolves(solver, declarations);
        environment.addIntegration(new RobustIntegration(solves));
        return new RobustModel(model, declarations, solves);
    }

    /** Does as {@link #wrap(ExpressionsBasedModel, Solver)} with the solver on the class path. */
    public static RobustModel wrap(ExpressionsBasedModel model) {
        return wrap(model, Solver.load());
    }

    /**
     * Wraps a model that exists already. The wrapper's {@link #minimise} solves a copy and writes the values back;
     * <b>the model's own {@code minimise()} stays nominal</b>.
     *
     * @param solver in OSGi, the service
     */
    public static RobustModel wrap(ExpressionsBasedModel model, Solver solver) {
        if (Surcharge.isIn(Arguments.given(model, "the model"))) {
            throw new BadInputException("this model is robust already; wrapping it would hide its robust constraints");
        }
        Declarations declarations = new Declarations(model, new PresolveShield(model));
        return new RobustModel(model, declarations, new RobustSolves(solver, declarations));
    }

    /** Returns the ojAlgo model, in which variables, certain constraints and the objective are made as usual. */
    public ExpressionsBasedModel model() {
        return model;
    }

    /** Makes a constraint's coefficients uncertain. The same constraint always gives the same variation. */
    public Variation vary(Expression constraint) {
        return declarations.variationOf(constraint);
    }

    /** Makes the objective's linear coefficients uncertain, so that its worst case is optimised. */
    public Variation varyObjective() {
        return declarations.objectiveVariation();
    }

    /** Starts constraints that hold for every value of one name in a range. */
    public ForAll forAll(String name, double lower, double upper) {
        return declarations.unassigned().forAll(name, lower, upper);
    }

    /**
     * Starts constraints that hold for every point of a set, whose coordinates are named as {@link ForAll#and} says.
     */
    public ForAll forAll(String names, UncertaintySet set) {
        return declarations.unassigned().forAll(names, set);
    }

    /**
     * Returns the agent of this name, new if there is none. Costs and robust constraints that no agent owns go to the
     * first; certain constraints that none owns are known to all.
     */
    public RobustAgent agent(String name) {
        return declarations.agent(name);
    }

    /** Chooses who hears whom by the name of a schedule, such as {@code ring}. */
    public RobustModel network(String schedule) {
        return network(NetworkPlan.named(Arguments.given(schedule, "the schedule")));
    }

    /** Chooses who hears whom. */
    public RobustModel network(NetworkPlan plan) {
        declarations.setNetwork(Arguments.given(plan, "the plan"));
        return this;
    }

    /** Names a number for use in constraint text, or gives it a new value. */
    public RobustModel parameter(String name, double value) {
        declarations.setParameter(name, scope -> scope.parameter(name, value));
        return this;
    }

    /** Names a vector for use in constraint text, where indices start at 1, or gives it new values. */
    public RobustModel parameter(String name, double[] values) {
        double[] copy = Arguments.given(values, "the array of values").clone();
        declarations.setParameter(name, scope -> scope.parameter(name, copy));
        return this;
    }

    /** Names a matrix for use in constraint text, by its rows, or gives it new values. */
    public RobustModel parameter(String name, double[][] rows) {
        double[][] copy = Arrays.stream(Arguments.given(rows, "the array of rows"))
                .map(row -> Arguments.given(row, "a row").clone())
                .toArray(double[][]::new);
        declarations.setParameter(name, scope -> scope.parameter(name, copy));
        return this;
    }

    /** Vouches for the convexity of text and lambdas where it can be neither proven nor refuted. */
    public RobustModel declareConvex() {
        declarations.declareConvex();
        return this;
    }

    /**
     * Confirms that a variable is fixed on purpose. A solve asks for this if a model was wrapped after ojAlgo's presolve
     * may have fixed the variable.
     */
    public RobustModel keepFixed(Variable variable) {
        declarations.member(variable).part().guard().trust(variable);
        return this;
    }

    /** Chooses the method, gap and strategies. Without a time limit here, the model's {@code time_abort} applies. */
    public RobustModel settings(Settings settings) {
        solves.setSettings(Arguments.given(settings, "the Settings object"));
        return this;
    }

    /** Reports progress to a monitor, which can also cancel a solve. */
    public RobustModel monitor(Monitor monitor) {
        solves.setMonitor(Arguments.given(monitor, "the monitor"));
        return this;
    }

    /** Minimises robustly, and sets the variables' values. {@code OPTIMAL} and {@code INFEASIBLE} are proven. */
    public Optimisation.Result minimise() {
        return solves.solveAndWriteBack(model, Optimisation.Sense.MIN);
    }

    /** Maximises robustly, and sets the variables' values. {@code OPTIMAL} and {@code INFEASIBLE} are proven. */
    public Optimisation.Result maximise() {
        return solves.solveAndWriteBack(model, Optimisation.Sense.MAX);
    }

    /**
     * Returns all that the last solve found: the bound, the worst cases, the prices and the certificate.
     *
     * @throws IllegalStateException if there was none
     */
    public Result result() {
        return result(model);
    }

    /** Returns all that the last solve of a copy of the model found. */
    public Result result(ExpressionsBasedModel copy) {
        return solves.lastAnswer(Arguments.given(copy, "the copy")).result();
    }

    /**
     * Returns by how much the objective of the last solve improves for each unit by which a constraint's binding limit
     * is relaxed, or an equality's level is raised. It is 0 if no limit binds.
     *
     * @throws IllegalStateException if there was no solve, or it found no prices
     */
    public double price(Expression constraint) {
        Part part = declarations.partOf(constraint);
        return solves.lastPrices().of(part, constraint);
    }

    /**
     * Does as {@link #price(Expression)} for what was given to {@link ForAll#require}. If that stands for several
     * constraints, the price is that of relaxing them all.
     *
     * @param constraint its text, or a lambda's label
     */
    public double price(String constraint) {
        return solves.lastPrices().of(Arguments.given(constraint, "the constraint's text"));
    }

    /** Returns the problem of the last solve, which a verifier or a report takes along with the {@link #result}. */
    public Problem problem() {
        return solves.lastAnswer(model).problem();
    }
}
