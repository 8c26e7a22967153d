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
            UncertaintySet.Box hull = hull(factor);
            for (int k = 0; k < hull.dimension(); k++) {
                box[input++] = new Interval(hull.lower()[k], hull.upper()[k]);
            }
        }
        return box;
    }

    private static UncertaintySet.Box hull(UncertaintySet set) {
        if (set instanceof UncertaintySet.Box box) {
            return box;
        } else if (set instanceof UncertaintySet.Polytope polytope) {
            return polytope.hull();
        }
        double[] lower = set.center().clone();
        double[] upper = set.center().clone();
        for (int k = 0; k < lower.length; k++) {
            if (set instanceof UncertaintySet.Ball ball) {
                lower[k] = -Interval.sumUp(-lower[k], ball.radius());
                upper[k] = Interval.sumUp(upper[k], ball.radius());
            } else if (set instanceof UncertaintySet.Budget budget) {
                upper[k] = Math.min(1, budget.budget());
                lower[k] = -upper[k];
            } else {
                for (double[] point : ((UncertaintySet.Scenarios) set).points()) {
                    lower[k] = Math.min(lower[k], point[k]);
                    upper[k] = Math.max(upper[k], point[k]);
                }
            }
        }
        return new UncertaintySet.Box(lower, upper);
    }

    /** Returns the name of an input of a graph. */
    String name(Graph graph, int input) {
        int[] support = graph.support();
        return input < support.length
                ? variables.get(support[input]).name()
                : uncertainty.names().get(input - support.length);
    }
}
