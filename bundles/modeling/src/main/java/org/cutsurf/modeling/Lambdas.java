package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.function.DifferencedFunction;

/**
 * Makes costs and constraints of Java code. Derivatives are taken by differences within the variables' bounds, and
 * nothing is enclosed, so the best status that a problem with such a function can reach is {@code unproven}.
 */
public final class Lambdas {
    private Lambdas() {}

    /** Wraps a function that may depend on every variable. */
    public static RobustFunction function(
            String text,
            ScenarioFunction g,
            List<Variable> variables,
            Uncertainty uncertainty,
            boolean declaredConvex) {
        return function(
                text, g, IntStream.range(0, variables.size()).toArray(), variables, uncertainty, declaredConvex);
    }

    /**
     * Wraps a function of some variables, which makes its derivatives cheaper.
     *
     * @param text how results call it
     * @param support the indices of the variables that it reads
     * @param declaredConvex whether the caller vouches for its convexity in x
     */
    public static RobustFunction function(
            String text,
            ScenarioFunction g,
            int[] support,
            List<Variable> variables,
            Uncertainty uncertainty,
            boolean declaredConvex) {
        int[] sorted = Arrays.stream(support).distinct().sorted().toArray();
        requireSupport(text, sorted, variables.size());
        return new RobustFunction(
                text,
                new DifferencedFunction(g::value, sorted, variables),
                uncertainty,
                declaredConvex ? Convexity.DECLARED : Convexity.UNKNOWN);
    }

    static void requireSupport(String text, int[] support, int variables) {
        if (Arrays.stream(support).anyMatch(variable -> variable < 0 || variable >= variables)) {
            throw new BadInputException(
                    "'" + text + "' uses variables " + Arrays.toString(support) + " of " + variables);
        }
    }

    /** Wraps a lambda of an {@link AgentModel}, which sees the variables that were declared and no auxiliary ones. */
    static RobustFunction ofAgent(
            String name, AgentBuilder agent, String label, boolean uncertain, ScenarioFunction g) {
        Scope scope = agent.scope();
        List<Variable> variables = scope.variables();
        int[] declared = IntStream.range(0, variables.size())
                .filter(index -> !variables.get(index).auxiliary())
                .toArray();
        agent.requireNoRules(label, declared);
        ScenarioFunction guarded = (x, y) -> {
            try {
                return g.value(x.length == declared.length ? x : select(x, declared), y);
            } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
                throw new BadInputException(
                        "agent " + name + ": the lambda of '" + label + "' threw " + thrown, thrown);
            }
        };
        return function(
                label,
                guarded,
                declared,
                variables,
                uncertain ? scope.wholeUncertainty() : Uncertainty.NONE,
                scope.environment().compilation().declaredConvex);
    }

    private static double[] select(double[] x, int[] indices) {
        double[] selected = new double[indices.length];
        Arrays.setAll(selected, k -> x[indices[k]]);
        return selected;
    }
}
