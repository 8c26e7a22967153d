package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.sets.Sets;

/** The names that the tests' expressions are written in. */
final class Fixture {
    static final double INF = Double.POSITIVE_INFINITY;

    /** The number of variables in {@link #scope}. */
    static final int VARIABLES = 14;

    private Fixture() {}

    static Scope scope() {
        Scope scope = new Scope();
        scope.parameter("n", 3);
        scope.parameter("c", new double[] {1, 2, 4});
        // The eigenvalues are 2 and 2 +- sqrt(2).
        scope.parameter("Q", new double[][] {{2, -1, 0}, {-1, 2, -1}, {0, -1, 2}});
        variables(scope, "x, z", -2, 2);
        variables(scope, "p, q, r", 0, 10);
        variables(scope, "f, g", -INF, INF);
        variables(scope, "s, t", 0, INF);
        variables(scope, "share", 0, 1);
        variables(scope, "three", 3, 3);
        variables(scope, "v[1..n]", -1, 1);
        scope.uncertain(scope.names("y"), Sets.interval(0, 1));
        scope.uncertain(scope.names("b1, b2"), Sets.ball(new double[] {0, 0}, 1));
        scope.uncertain(scope.names("u"), Sets.interval(-1, 1));
        scope.uncertain(scope.names("w[1..4]"), Sets.budget(4, 2));
        scope.uncertain(scope.names("k1, k2"), Sets.scenarios(new double[][] {{-1, -2}, {1, 2}, {1, 3}}));
        scope.uncertain(scope.names("d1, d2"), Sets.polytope(new double[][] {{-1, 0}, {0, -1}, {1, 1}}, new double[] {
            0, 0, 1
        }));
        return scope;
    }

    static void variables(Scope scope, String declaration, double lower, double upper) {
        Names names = scope.names(declaration);
        scope.variables(names, names.repeat(lower), names.repeat(upper));
    }

    static RobustFunction cost(String text) {
        return scope().cost(text, Sense.MINIMIZE);
    }

    /** Returns a decision in which the first few variables have the given values. */
    static double[] decision(double... first) {
        return Arrays.copyOf(first, VARIABLES);
    }

    /** Draws a decision well inside the bounds. */
    static double[] decision(List<Variable> variables, Random random) {
        return variables.stream()
                .mapToDouble(variable -> {
                    double lower = Math.max(variable.lower(), -3);
                    return lower + (Math.min(variable.upper(), 3) - lower) * random.nextDouble(0.02, 0.98);
                })
                .toArray();
    }

    static double[] scenario(Uncertainty uncertainty, Random random) {
        return uncertainty.factors().stream()
                .map(set -> set instanceof UncertaintySet.Scenarios listed
                        ? listed.points()[random.nextInt(listed.points().length)]
                        : set.pullInside(random.doubles(set.dimension(), -1, 1).toArray()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
