package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** Encloses the logarithm of a sum of exponentials that leaves the range of doubles, by dividing it by its greatest. */
final class ShiftedSum {
    /** Beyond this size, or its reciprocal, a sum or the slope of its logarithm is about to lose digits. */
    private static final double EXTREME = 1e280;

    private final Graph graph;
    private final Shape shape;
    private final Enclosures enclosures;
    private final List<Term> terms = new ArrayList<>();
    private double shift = Double.NEGATIVE_INFINITY;

    /** A weight times a node, or times the node's exponential. */
    private record Term(Interval weight, int node, boolean exponent) {}

    private ShiftedSum(Graph graph, Enclosures enclosures) {
        this.graph = graph;
        this.shape = graph.shape();
        this.enclosures = enclosures;
    }

    /** Returns the operand of a logarithm as such a sum, if its plain enclosure is extreme and a shift can help. */
    static Optional<ShiftedSum> of(Graph graph, Enclosures enclosures, int operand) {
        Interval plain = enclosures.of(operand);
        if (plain.lower() > 1 / EXTREME && plain.upper() < EXTREME) {
            return Optional.empty();
        }
        Structure structure = Structure.of(graph.shape());
        if (structure.isAffine(operand)) {
            return Optional.empty();
        }
        ShiftedSum sum = new ShiftedSum(graph, enclosures);
        sum.collect(structure, operand, Enclosures.ONE);
        return Double.isFinite(sum.shift) && sum.shift != 0 ? Optional.of(sum) : Optional.empty();
    }

    private void collect(Structure structure, int node, Interval weight) {
        if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                collect(structure, shape.operand(node, k), weight.times(graph.weight(node, k)));
            }
        } else if (structure.isLinear(node)) {
            Interval scale = enclosures.of(structure.scale(node));
            Interval scaled = weight.times(shape.op(node) == Op.PRODUCT ? scale : Enclosures.reciprocal(scale));
            collect(structure, structure.scaledOperand(node), scaled);
        } else if (weight.magnitude() > 0) {
            boolean exponential = shape.op(node) == Op.EXP;
            Term term = new Term(weight, exponential ? shape.operand(node, 0) : node, exponential);
            terms.add(term);
            shift = Math.max(shift, exponential ? enclosures.of(term.node()).upper() : 0);
        }
    }

    /** Encloses the logarithm. */
    Interval logarithm() {
        return total().log().plus(Interval.of(shift));
    }

    /** Reports nodes with enclosures of the logarithm's slope in them. They cover every path to x. */
    void slopes(BiConsumer<Integer, Interval> report) {
        Interval reciprocal = Enclosures.reciprocal(total());
        terms.forEach(term -> report.accept(term.node(), slope(term).times(reciprocal)));
    }

    private Interval total() {
        Interval total = Interval.ZERO;
        for (Term term : terms) {
            total = total.plus(term.exponent() ? slope(term) : slope(term).times(enclosures.of(term.node())));
        }
        return total;
    }

    /** Returns the slope of the shifted sum in a term's node. */
    private Interval slope(Term term) {
        Interval exponent = term.exponent() ? enclosures.of(term.node()) : Interval.ZERO;
        return exponent.minus(Interval.of(shift)).exp().times(term.weight());
    }
}
