package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cutsurf.api.problem.Interval;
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
        collect(new Term(node, builder.constant(sign), sign), terms);
        return terms;
    }

    /** Takes the factors that are free of x off a node, but opens no sum of several terms. */
    Term core(int node) {
        Term core = new Term(node, builder.constant(1), 1);
        while (structure.isLinear(core.node()) && (shape.op(core.node()) != Op.SUM || shape.arity(core.node()) == 1)) {
            core = operand(core, 0);
        }
        return core;
    }

    /** Returns the rounded value of a factor, if it is certain and rounding keeps its digits. */
    OptionalDouble number(Node factor) {
        if (factor.isConstant()) {
            return OptionalDouble.of(factor.value());
        }
        Graph part = graph(factor);
        int root = part.shape().root();
        if (factor.dependsOnX() || part.shape().dependsOnY(root)) {
            return OptionalDouble.empty();
        }
        Interval value = new Enclosures(part).encloseAll(new Interval[0]).of(root);
        return value.radius() <= LinearForm.ROUNDING * value.abs().lower()
                ? OptionalDouble.of(value.midpoint())
                : OptionalDouble.empty();
    }

    private void collect(Term term, List<Term> terms) {
        if (!structure.isLinear(term.node())) {
            terms.add(term);
            return;
        }
        for (int k = 0; k < (shape.op(term.node()) == Op.SUM ? shape.arity(term.node()) : 1); k++) {
            collect(operand(term, k), terms);
        }
    }

    /** Returns an operand of a sum, or the scaled one of another linear node, with all its factors. */
    private Term operand(Term term, int k) {
        int node = term.node();
        if (shape.op(node) == Op.SUM) {
            double weight = graph.weight(node, k);
            return new Term(
                    shape.operand(node, k),
                    builder.scaled(weight, term.factor()),
                    weight > 0 ? term.sign() : -term.sign());
        }
        Node scale = copy(structure.scale(node));
        return new Term(
                structure.scaledOperand(node),
                shape.op(node) == Op.PRODUCT ? builder.times(term.factor(), scale) : builder.over(term.factor(), scale),
                term.sign() * ranges.sign(structure.scale(node)));
    }
}
