package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Numbers;

/**
 * Where a function is asked for values. Analyses number its inputs: the variables of the support, then the coordinates
 * of the scenario.
 *
 * @param variables all of the problem's, with their bounds
 * @param uncertainty the function's own
 */
public record Region(List<Variable> variables, Uncertainty uncertainty) {
    /** A message lists no more inputs than this. */
    private static final int MOST_NAMED = 12;

    /** Returns a range for each input of a graph. */
    public Interval[] hull(Graph graph) {
        int[] support = graph.support();
        Interval[] box = new Interval[support.length + uncertainty.dimension()];
        int input = 0;
        for (int index : support) {
            box[input++] = new Interval(
                    variables.get(index).lower(), variables.get(index).upper());
        }
        for (Factor factor : factors(graph)) {
            UncertaintySet.Box hull = factor.hull();
            for (int k = 0; k < hull.dimension(); k++) {
                box[input++] = new Interval(hull.lower()[k], hull.upper()[k]);
            }
        }
        return box;
    }

    List<Factor> factors(Graph graph) {
        List<Factor> factors = new ArrayList<>(uncertainty.factors().size());
        int first = graph.support().length;
        for (UncertaintySet set : uncertainty.factors()) {
            factors.add(new Factor(set, first));
            first += set.dimension();
        }
        return factors;
    }

    String name(Graph graph, int input) {
        int[] support = graph.support();
        return input < support.length
                ? variables.get(support[input]).name()
                : uncertainty.names().get(input - support.length);
    }

    /** Writes some inputs of a point, as in {@code x = 1, y = 0.5}. */
    String describe(Graph graph, int[] inputs, double[] point) {
        return Arrays.stream(inputs)
                .limit(MOST_NAMED)
                .mapToObj(input -> name(graph, input) + " = " + Numbers.show(point[input]))
                .collect(Collectors.joining(", ", "", inputs.length > MOST_NAMED ? ", ..." : ""));
    }
}
