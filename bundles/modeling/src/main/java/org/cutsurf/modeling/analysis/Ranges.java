package org.cutsurf.modeling.analysis;

import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.jspecify.annotations.Nullable;

/** The values that each node of a graph takes in its region. For one thread. */
public final class Ranges {
    private static final byte PROVEN = 1;
    private static final byte NOT_PROVEN = 2;

    private final Graph graph;
    private final Region region;
    private final Enclosures natural;
    private final byte[] signs;
    private final Effort effort;
    private @Nullable Parts parts;

    /** Encloses every node on the hull of the region. */
    public Ranges(Graph graph, Region region) {
        this(graph, region, Effort.forProofs(graph));
    }

    Ranges(Graph graph, Region region, Effort effort) {
        this.effort = effort;
        this.graph = graph;
        this.region = region;
        this.natural = new Enclosures(graph).encloseAll(region.hull(graph));
        this.signs = new byte[2 * graph.shape().size()];
    }

    /** Returns the function. */
    public Graph graph() {
        return graph;
    }

    /** Returns where it is studied. */
    public Region region() {
        return region;
    }

    Effort effort() {
        return effort;
    }

    Parts parts() {
        if (parts == null) {
            parts = new Parts(this);
        }
        return parts;
    }

    Enclosures natural() {
        return natural;
    }

    /** Encloses a node, by plain interval arithmetic. */
    public Interval of(int node) {
        return natural.of(node);
    }

    /** Returns 1 or -1 if a node {@link #hasSign}, and otherwise 0. */
    public int sign(int node) {
        return of(node).upper() <= 0 && of(node).lower() < 0 ? -1 : hasSign(node, 1) ? 1 : hasSign(node, -1) ? -1 : 0;
    }

    /**
     * Tells whether a node times a sign is proven never to be negative by more than the rounding of its terms at that same
     * point. The proof is its enclosure, the signs of its factors, a sum of squares, or a {@link SignSearch}.
     */
    public boolean hasSign(int node, int sign) {
        if (sign > 0 ? of(node).lower() >= 0 : of(node).upper() <= 0) {
            return true;
        }
        int slot = 2 * node + (sign > 0 ? 0 : 1);
        if (signs[slot] == 0) {
            signs[slot] = provesSign(node, sign) ? PROVEN : NOT_PROVEN;
        }
        return signs[slot] == PROVEN;
    }

    private boolean provesSign(int node, int sign) {
        Shape shape = graph.shape();
        Op op = shape.op(node);
        if (op == Op.CONSTANT || op == Op.VARIABLE || op == Op.UNCERTAIN) {
            return false;
        } else if (op == Op.PRODUCT || op == Op.QUOTIENT) {
            int first = sign(shape.operand(node, 0));
            if (first != 0 && hasSign(shape.operand(node, 1), sign * first)) {
                return true;
            }
        }
        return effort.spend(1 + region.uncertainty().dimension())
                && (isSumOfSquares(node, sign) || new SignSearch(parts().graph(node), region, effort).proves(sign));
    }

    /** Tells whether a node is of degree 2 and, times a sign, proven to be a sum of squares. */
    boolean isSumOfSquares(int node, int sign) {
        Structure structure = Structure.of(graph.shape());
        return structure.isQuadratic(node)
                && !structure.isAffine(node)
                && isSumOfSquares(parts().graph(parts().builder().scaled(sign, parts().copy(node))));
    }

    /** Tells whether a part of degree 2 at most is proven to be a sum of squares of affine terms, in every scenario. */
    boolean isSumOfSquares(Graph part) {
        return new HessianProof(part, region, effort).provesSumOfSquares();
    }
}
