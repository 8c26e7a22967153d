package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.Polynomial;
import org.cutsurf.modeling.sets.Sets;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.Variable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How far the linear coefficients of a constraint, or of the objective, may stray from those in the model.
 *
 * <p>Each becomes {@code nominal + deviation * z}, with a z of its own. By default every z ranges over [-1, 1], whatever
 * the others do. Results give the worst z under its variable's name. A later call replaces what an earlier one said of
 * the same thing, so one variation serves a whole sweep.
 */
@ProviderType
public final class Variation {
    private static final String LIMIT = "(limit)";

    private final Declarations declarations;
    private final IdentityHashMap<Variable, Double> deviations = new IdentityHashMap<>();
    private double fraction;
    private double limitDeviation;
    private IntFunction<UncertaintySet> set = Variation::cube;

    Variation(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Lets one variable's coefficient lie up to a deviation above or below its nominal value. */
    public Variation by(Variable variable, double deviation) {
        deviations.put(declarations.own(variable), size("a deviation", deviation));
        declarations.guard().beforeDeclaring();
        return this;
    }

    /** Lets every coefficient without a deviation of its own stray by a fraction of itself; 0.05 is 5%. */
    public Variation byFraction(double fraction) {
        this.fraction = size("a fraction", fraction);
        return this;
    }

    /** Lets the constraint's limits, or the objective's constant, stray up to a deviation. */
    public Variation limitBy(double deviation) {
        limitDeviation = size("a deviation", deviation);
        return this;
    }

    /** Allows only so many full deviations at once: the absolute values of the z add up to at most the budget. */
    public Variation withinBudget(double budget) {
        size("a budget", budget);
        set = dimension -> Sets.budget(dimension, budget);
        return this;
    }

    /** Puts the z in a Euclidean ball about zero, in place of [-1, 1] each. */
    public Variation withinBall(double radius) {
        size("a radius", radius);
        set = dimension -> Sets.ball(new double[dimension], radius);
        return this;
    }

    /**
     * Adds the uncertain terms to a function.
     *
     * @param sign the factor with which the nominal expression enters the function
     * @return the set of the terms' scenarios
     */
    Uncertainty addTo(Polynomial function, double sign, Expression nominal, Columns columns) {
        List<String> names = new ArrayList<>();
        byColumn(nominal, columns).forEach((column, deviation) -> {
            function.plusUncertain(sign * deviation, names.size(), column);
            names.add(columns.variables().get(column).name());
        });
        if (limitDeviation > 0) {
            function.plusUncertain(-sign * limitDeviation, names.size());
            names.add(LIMIT);
        }
        return names.isEmpty() ? Uncertainty.NONE : new Uncertainty(names, List.of(set.apply(names.size())));
    }

    private Map<Integer, Double> byColumn(Expression nominal, Columns columns) {
        Map<Integer, Double> byColumn = new TreeMap<>();
        columns.linearTerms(nominal).forEach((column, factor) -> byColumn.put(column, fraction * Math.abs(factor)));
        deviations.forEach((variable, deviation) -> byColumn.put(columns.of(variable), deviation));
        byColumn.values().removeIf(deviation -> deviation == 0);
        return byColumn;
    }

    private static UncertaintySet cube(int dimension) {
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        Arrays.fill(lower, -1);
        Arrays.fill(upper, 1);
        return Sets.box(lower, upper);
    }

    private static double size(String what, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new BadInputException(what + " must be finite and not negative, but is " + value);
        }
        return value;
    }
}
