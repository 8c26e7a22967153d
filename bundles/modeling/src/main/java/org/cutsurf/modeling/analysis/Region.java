package org.cutsurf.modeling.analysis;

import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Graph;

/**
 * Where a function is asked for values. Analyses number its inputs: the variables of the support, then the coordinates
 * of the scenario.
 *
 * @param variables all of the problem's, with their bounds
 * @param uncertainty the function's own
 */
public record Region(List<Variable> variables, Uncertainty uncertainty) {
    /** Returns a range for each input of a graph. */
    public Interval[] hull(Graph graph) {
        int[] support = graph.support();
        Interval[] box = new Interval[support.length + uncertainty.dimension()];
        int input = 0;
        for (int index : support) {
            box[input++] = new Interval(variables.get(index).lower(), variables.get(index).upper());
        }
        for (UncertaintySet factor : uncertainty.factors()) {
            UncertaintySet.Box hull = factor.hull();
            for (int k = 0; k < hull.dimension(); k++) {
                box[input++] = new Interval(hull.lower()[k], hull.upper()[k]);
            }
        }
        return box;
    }

    /** Returns the name of an input of a graph. */
    String name(Graph graph, int input) {
        int[] support = graph.support();
        return input < support.length
                ? variables.get(support[input]).name()
                : uncertainty.names().get(input - support.length);
    }
}
