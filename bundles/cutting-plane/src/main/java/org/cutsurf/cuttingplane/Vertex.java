package org.cutsurf.cuttingplane;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * The solution of an agent's linear programme.
 *
 * @param x the decision
 * @param costs u, for each agent of whose cost there is a plane
 */
record Vertex(double[] x, Map<Integer, Double> costs) {
    /** Returns the vertex at x whose costs are the least that the planes allow. */
    static Vertex at(double[] x, Collection<Plane> planes) {
        Map<Integer, Double> costs = new TreeMap<>();
        for (Plane plane : planes) {
            if (plane.owner() != Plane.NO_OWNER) {
                costs.merge(plane.owner(), plane.value(x), Math::max);
            }
        }
        return new Vertex(x, costs);
    }

    /** Returns by how much a plane is violated here; infinitely, if it is the first of some agent's cost. */
    double excess(Plane plane) {
        double allowed =
                plane.owner() == Plane.NO_OWNER ? 0 : costs.getOrDefault(plane.owner(), Double.NEGATIVE_INFINITY);
        return plane.value(x) - allowed;
    }

    /** Returns the excess as a share of the plane's terms. */
    double relativeExcess(Plane plane) {
        return excess(plane) / plane.size(x);
    }

    double totalCost() {
        return costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
