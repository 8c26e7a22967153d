package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.sets.Sets;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Variable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How far the linear coefficients of a constraint, or of the objective, may stray from those in the model.
 *
 * <p>Each becomes {@code nominal + deviation * z}, with a z of its own. By default every z ranges over [-1, 1], whatever
 * the others do. Results give the worst z under its variable's name. A later call replaces what an earlier one said of
 * the same thing, so one variation serves a whole sweep. A solve refuses a variation that was given no deviation at
 * all; a deviation of 0 is accepted.
 */
@ProviderType
public final class Variation {
    private final String subject;
    private final Declarations declarations;
    private final Map<Part.Member, Double> deviations = new HashMap<>();
    private double fraction;
    private double limitDeviation;
    private IntFunction<UncertaintySet> set = Variation::cube;
    private List<Part.Member> joint = List.of();
    private @Nullable UncertaintySet jointSet;
    private boolean hasDeviation;

    Variation(String subject, Declarations declarations) {
        this.subject = subject;
        this.declarations = declarations;
    }

    /** Lets one variable's coefficient lie up to a deviation above or below its nominal value. */
    public Variation by(Variable variable, double deviation) {
        deviations.put(declarations.member(variable), size("a deviation", deviation));
        declarations.beforeDeclaring();
        hasDeviation = true;
        return this;
    }

    /** Lets every coefficient without a deviation of its own stray by a fraction of itself; 0.05 is 5%. */
    public Variation byFraction(double fraction) {
        this.fraction = size("a fraction", fraction);
        hasDeviation = true;
        return this;
    }

    /** Lets the constraint's limits, or the objective's constant, stray up to a deviation. */
    public Variation limitBy(double deviation) {
        limitDeviation = size("a deviation", deviation);
        hasDeviation = true;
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
     * Lets some coefficients stray together: each is its nominal value plus one coordinate of a point of a set, such as
     * an ellipsoid about zero with their covariance. What the other calls say applies to the other coefficients.
     *
     * @param variables one for each coordinate, in their order
     * @param offsets from {@link Sets}
     */
    public Variation jointly(List<Variable> variables, UncertaintySet offsets) {
        List<Part.Member> members = Arguments.given(variables, "the list of variables").stream()
                .map(declarations::member)
                .toList();
        if (Arguments.given(offsets, "the set").dimension() != members.size()) {
            throw new BadInputException(
                    "the set has " + offsets.dimension() + " coordinates for " + members.size() + " variables");
        }
        if (Set.copyOf(members).size() < members.size()) {
            throw new BadInputException("a variable is listed twice in the joint variation of " + subject);
        }
        declarations.beforeDeclaring();
        joint = members;
        jointSet = offsets;
        hasDeviation = true;
        return this;
    }

    Deviations deviations(Terms nominal, Parties parties) {
        if (!hasDeviation) {
            throw new BadInputException("nothing of " + subject
                    + " varies yet; follow the call that varies it with by, byFraction, limitBy or jointly");
        }
        NavigableMap<Column, Double> scaled = new TreeMap<>();
        nominal.linear().forEach((column, coefficient) -> scaled.put(column, fraction * Math.abs(coefficient)));
        deviations.forEach((variable, deviation) -> scaled.put(parties.columnOf(variable), deviation));
        List<Column> jointColumns = joint.stream().map(parties::columnOf).toList();
        jointColumns.forEach(scaled::remove);
        scaled.values().removeIf(deviation -> deviation == 0);
        List<UncertaintySet> sets = new ArrayList<>();
        int dimension = scaled.size() + (limitDeviation > 0 ? 1 : 0);
        if (dimension > 0) {
            sets.add(set.apply(dimension));
        }
        if (jointSet != null) {
            sets.add(jointSet);
        }
        return new Deviations(scaled, limitDeviation, jointColumns, sets);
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
