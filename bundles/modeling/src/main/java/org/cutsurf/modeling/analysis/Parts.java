package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.graph.Sum;

/** Makes graphs of a graph's nodes, and of sums of them, so that each can be studied alone. For one thread. */
final class Parts {
    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final GraphBuilder builder = new GraphBuilder(new Shapes());
    private final Node[] copies;

    /**
     * A summand.
     *
     * @param node is not linear: a variable, a nonlinear operation, or free of x
     * @param factor free of x
     * @param sign of the factor; 0 if it is not proven
     */
    record Term(int node, Node factor, int sign) {}

    Parts(Ranges ranges) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.copies = new Node[shape.size()];
    }

    GraphBuilder builder() {
        return builder;
    }

    Node copy(int node) {
        if (copies[node] == null) {
            copies[node] = builder.copy(graph, node, this::copy);
        }
        return copies[node];
    }

    Graph graph(int node) {
        return node == shape.root() ? graph : graph(copy(node));
    }

    Graph graph(Node root) {
        return builder.build(root, graph.dimension());
    }

    Graph graph(List<Term> terms) {
        Sum sum = builder.sum();
        for (Term term : terms) {
            sum.add(1, builder.times(term.factor(), copy(term.node())));
        }
        return graph(sum.node());
    }

    /** Opens the sums and factors of a node, times a sign. */
    List<Term> terms(int node, int sign) {
        List<Term> terms = new ArrayList<>();
        collect(node, builder.constant(sign), sign, terms);
        return terms;
    }

    private void collect(int node, Node factor, int sign, List<Term> terms) {
        if (!structure.isLinear(node)) {
            terms.add(new Term(node, factor, sign));
        } else if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                double weight = graph.weight(node, k);
                collect(shape.operand(node, k), builder.scaled(weight, factor), weight > 0 ? sign : -sign, terms);
            }
        } else {
            Node scale = copy(structure.scale(node));
            collect(
                    structure.scaledOperand(node),
                    shape.op(node) == Op.PRODUCT ? builder.times(factor, scale) : builder.over(factor, scale),
                    sign * ranges.sign(structure.scale(node)),
                    terms);
        }
    }
}
