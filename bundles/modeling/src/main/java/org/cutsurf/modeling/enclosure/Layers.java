package org.cutsurf.modeling.enclosure;

import java.util.List;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;

/** Splits a graph at the innermost nonlinear node through which all of its dependence on y passes. */
final class Layers {
    private static final int NONE = -1;

    private Layers() {}

    /** Returns the outer function, the inner one and the inner one's negative; nothing if there is no such node. */
    static List<Graph> of(Graph graph) {
        Shape shape = graph.shape();
        int core = NONE;
        int node = shape.root();
        for (int next = soleCarrier(shape, node); next != NONE; next = soleCarrier(shape, node)) {
            Op op = shape.op(node);
            boolean linear = op == Op.SUM || op == Op.PRODUCT || (op == Op.QUOTIENT && next == shape.operand(node, 0));
            core = linear ? core : next;
            node = next;
        }
        boolean norm = shape.op(node) == Op.NORM && shape.dependsOnY(node);
        if (!norm && core == NONE) {
            return List.of();
        }
        core = norm ? node : core;
        GraphBuilder builder = new GraphBuilder(new Shapes());
        Node whole = builder.copy(graph)[core];
        Node inner = norm ? builder.power(whole, 2) : whole;
        Node standIn = norm ? builder.apply(Op.SQRT, builder.uncertain(0)) : builder.uncertain(0);
        Node[] outer = new Node[shape.size()];
        for (int copied = 0; copied < outer.length; copied++) {
            outer[copied] = copied == core ? standIn : builder.copy(graph, copied, operand -> outer[operand]);
        }
        return List.of(
                builder.build(outer[shape.root()], 1),
                builder.build(inner, graph.dimension()),
                builder.build(builder.scaled(-1, inner), graph.dimension()));
    }

    /** Returns a node's operand that depends on y, if there is exactly one. */
    private static int soleCarrier(Shape shape, int node) {
        int carrier = NONE;
        for (int k = 0; k < shape.arity(node); k++) {
            if (shape.dependsOnY(shape.operand(node, k))) {
                if (carrier != NONE) {
                    return NONE;
                }
                carrier = shape.operand(node, k);
            }
        }
        return carrier;
    }
}
