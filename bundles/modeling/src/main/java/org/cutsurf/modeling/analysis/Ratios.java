package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;

/** Rewrites a node in the ratios of affine terms to one scale, each of which becomes a variable of its own. */
final class Ratios {
    /** The numerator of the ratio that stands for the scale's reciprocal. */
    private static final int UNIT = -1;

    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final int scale;
    private final GraphBuilder builder = new GraphBuilder(new Shapes());
    private final Map<Integer, Node> ratios = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private boolean complete = true;

    Ratios(Ranges ranges, int scale) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.scale = scale;
    }

    /** Tells whether a node depends on x through such ratios alone and, times a sign, is proven convex in them. */
    boolean isConvex(int node, int sign) {
        Graph inRatios = builder.build(rewrite(node), graph.dimension());
        if (!complete) {
            return false;
        }
        Ranges inner =
                new Ranges(inRatios, new Region(variables, ranges.region().uncertainty()), ranges.effort());
        return new Curvatures(inner).isConvex(inRatios.shape().root(), sign);
    }

    private Node rewrite(int node) {
        if (node == scale) {
            return builder.power(ratio(UNIT), -1);
        } else if (shape.op(node) == Op.VARIABLE) {
            complete = false;
        } else if (shape.op(node) == Op.LOG && shape.dependsOnX(node) && structure.isAffine(shape.operand(node, 0))) {
            // log(a) = log(a/u) - log(1/u), and the last term cancels in a difference of logarithms.
            int argument = shape.operand(node, 0);
            Node unit = builder.apply(Op.LOG, ratio(UNIT));
            if (!isMultipleOfScale(argument)) {
                return argument == scale
                        ? builder.scaled(-1, unit)
                        : builder.minus(builder.apply(Op.LOG, ratio(argument)), unit);
            }
        } else if (shape.op(node) == Op.QUOTIENT) {
            int above = shape.operand(node, 0);
            int below = shape.operand(node, 1);
            if (below == scale && structure.isAffine(above)) {
                return ratio(above);
            } else if (above == scale && shape.dependsOnX(below) && structure.isAffine(below)) {
                return builder.power(ratio(below), -1);
            } else if (shape.dependsOnX(below) && structure.isAffine(above) && isMultipleOfScale(below)) {
                return builder.over(ratio(above), factorOfScale(below));
            }
        }
        return builder.copy(graph, node, this::rewrite);
    }

    private boolean isMultipleOfScale(int node) {
        return structure.isLinear(node)
                && shape.op(node) != Op.QUOTIENT
                && shape.operand(node, shape.arity(node) - 1) == scale
                && (shape.op(node) == Op.PRODUCT || shape.arity(node) == 1);
    }

    private Node factorOfScale(int node) {
        return shape.op(node) == Op.SUM ? builder.constant(graph.weight(node, 0)) : rewrite(structure.scale(node));
    }

    private Node ratio(int numerator) {
        return ratios.computeIfAbsent(numerator, key -> {
            Interval above = numerator == UNIT ? Enclosures.ONE : ranges.of(numerator);
            Interval range = above.times(Enclosures.reciprocal(ranges.of(scale).max(Interval.ZERO)));
            variables.add(new Variable("ratio", range.lower(), range.upper()));
            return builder.variable(variables.size() - 1);
        });
    }
}
