package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;

/**
 * The tree of a function's {@link ConvexForm}, ready to take a scenario.
 *
 * <p>Where an outer function is replaced by its tangent, the point of contact is one more coordinate of the scenario.
 * The minorant is then a graph like any other, and is enclosed like any other.
 *
 * @param tree its graphs read the scenario, and then a value for each contact
 * @param pieces convex graphs whose maximum is the function; empty if it does not split
 */
record Layout(Part tree, List<Contact> contacts, boolean needsAnchor, List<Graph> pieces) {
    /** Keeps a contact off the point where a logarithm, a root or a reciprocal has no tangent. */
    private static final double LEAST_CONTACT = 1e-12;

    ConvexForm form(Graph graph, double[] y, double[] anchor) {
        double[] scenario = Arrays.copyOf(y, graph.dimension() + contacts.size());
        if (!contacts.isEmpty()) {
            double[] values = new double[graph.shape().size()];
            graph.evaluate(anchor, y, values);
            for (int k = 0; k < contacts.size(); k++) {
                scenario[graph.dimension() + k] = contacts.get(k).near(values);
            }
        }
        return tree.form(scenario, anchor);
    }

    /** A node of the tree. */
    @FunctionalInterface
    interface Part {
        ConvexForm form(double[] scenario, double[] anchor);
    }

    /**
     * Where a tangent touches.
     *
     * @param node the operand of the outer function
     * @param range on which that function is convex and monotone
     * @param singular whether it has no tangent at 0
     */
    record Contact(int node, Interval range, boolean singular) {
        double near(double[] values) {
            double value = Math.max(range.lower(), Math.min(values[node], range.upper()));
            if (!singular) {
                return value;
            }
            return range.upper() > 0 ? Math.max(value, LEAST_CONTACT) : Math.min(value, -LEAST_CONTACT);
        }
    }
}
