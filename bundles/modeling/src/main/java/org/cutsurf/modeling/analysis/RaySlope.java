package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Sum;

/**
 * Bounds the slope of a graph along a ray, for all points of the ray at once, by a graph of the scenario alone. Linear
 * operations and kinks are differentiated exactly, so that slopes which cancel give exactly zero.
 *
 * <p>Conditions: every slope is enclosed on the whole ray, so one that fades or grows far along it counts at its worst.
 * The graph must be proven to stay defined there: the variables' bounds were checked only as far as a search could see.
 */
public final class RaySlope {
    private static final Interval FORWARD = new Interval(0, Double.POSITIVE_INFINITY);

    /** By how much of its terms a slope may miss zero, for each variable. */
    private static final double ROUNDING_PER_TERM = 8 * Math.ulp(1.0);

    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final Ranges ranges;
    private final Parts parts;
    private final GraphBuilder builder;
    private final double[] direction;
    private final Enclosures onRay;
    private final Interval[] slopes;
    private final Map<Integer, Optional<Node>> bounds = new HashMap<>();

    /** Encloses the values and the slopes of all nodes on the ray from x, in all scenarios. */
    public RaySlope(Graph graph, Region region, double[] x, double[] direction) {
        this.graph = graph;
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.ranges = new Ranges(graph, region);
        this.parts = ranges.parts();
        this.builder = parts.builder();
        this.direction = direction;
        this.onRay = new Enclosures(graph);
        this.slopes = new Interval[shape.size()];
        Interval[] start = region.hull(graph);
        for (int k = 0; k < graph.support().length; k++) {
            start[k] = Interval.of(x[graph.support()[k]]);
        }
        Enclosures atStart = new Enclosures(graph).encloseAll(start);
        for (int node = 0; node < shape.size(); node++) {
            Interval natural = shape.op(node) == Op.VARIABLE ? Interval.ALL : onRay.enclose(node, start);
            slopes[node] = slope(node);
            Interval reached = atStart.of(node).plus(slopes[node].times(FORWARD));
            onRay.assume(
                    node,
                    new Interval(
                            Math.max(natural.lower(), reached.lower()), Math.min(natural.upper(), reached.upper())));
        }
    }

    /**
     * Returns a function of the scenario that the slope never exceeds, if a finite one is found. A certain slope counts as
     * zero where it is only the rounding of its terms, at the least that they are anywhere on the ray.
     */
    public Optional<Graph> steepest() {
        if (!IntStream.range(0, shape.size()).allMatch(this::staysDefined)) {
            return Optional.empty();
        }
        return bound(shape.root(), 1)
                .map(parts::graph)
                .map(slope -> isRounding(slope) ? parts.graph(builder.constant(0)) : slope);
    }

    private boolean isRounding(Graph slope) {
        if (graph.dimension() > 0) {
            return false;
        }
        double steepest = new Enclosures(slope)
                .encloseAll(new Interval[0])
                .of(slope.shape().root())
                .upper();
        double share = Math.min(ROUNDING_PER_TERM * graph.support().length, Problem.TOLERANCE);
        return steepest > 0 && steepest < Double.POSITIVE_INFINITY && steepest <= share * leastSlopeOfTerms();
    }

    /** Adds up the sizes of the slopes of the terms. The terms of an absolute value are its operand's. */
    private double leastSlopeOfTerms() {
        double[] sizes = new double[shape.size()];
        for (int node = 0; node < shape.size(); node++) {
            if (shape.op(node) == Op.ABS) {
                sizes[node] = sizes[shape.operand(node, 0)];
            } else if (structure.isLinear(node)) {
                for (int k = 0; k < shape.arity(node); k++) {
                    double factor = onRay.partial(node, k, false).abs().lower();
                    sizes[node] += Graph.product(factor, sizes[shape.operand(node, k)]);
                }
            } else {
                sizes[node] = slopes[node].abs().lower();
            }
        }
        return sizes[shape.root()];
    }

    /** An operand that is allowed at the start stays so if it stands still, or keeps to one side of zero. */
    private boolean staysDefined(int node) {
        int operand = structure.restrictedOperand(node);
        if (operand < 0 || slopes[operand].magnitude() == 0) {
            return true;
        } else if (shape.op(node) == Op.TAN) {
            return onRay.of(node).isFinite();
        }
        boolean takesNegatives =
                shape.op(node) == Op.QUOTIENT || (shape.op(node) == Op.POWER && shape.exponent(node) % 1 == 0);
        Interval range = onRay.of(operand);
        return range.lower() >= 0 || (takesNegatives ? range.upper() <= 0 : slopes[operand].lower() >= 0);
    }

    private Interval slope(int node) {
        if (shape.op(node) == Op.VARIABLE) {
            return Interval.of(direction[graph.variable(node)]);
        } else if (structure.isAffine(node)) {
            Node exact = bound(node, 1).orElseThrow();
            if (exact.isConstant()) {
                return Interval.of(exact.value());
            }
        }
        boolean tied = shape.op(node) == Op.MAX && onRay.isTied(node);
        Interval slope = Interval.ZERO;
        for (int k = 0; k < shape.arity(node); k++) {
            slope = slope.plus(onRay.partial(node, k, tied).times(slopes[shape.operand(node, k)]));
        }
        return slope;
    }

    /** Returns an upper bound on the slope of a node times a sign; for an affine node it is exact. */
    private Optional<Node> bound(int node, int sign) {
        Optional<Node> bound = bounds.get(sign * (node + 1));
        if (bound == null) {
            bound = derive(node, sign);
            bounds.put(sign * (node + 1), bound);
        }
        return bound;
    }

    private Optional<Node> derive(int node, int sign) {
        Op op = shape.op(node);
        if (!shape.dependsOnX(node) || op == Op.VARIABLE) {
            return Optional.of(builder.constant(op == Op.VARIABLE ? sign * direction[graph.variable(node)] : 0));
        } else if (op == Op.SUM) {
            Sum sum = builder.sum();
            for (int k = 0; k < shape.arity(node); k++) {
                double weight = sign * graph.weight(node, k);
                Optional<Node> term = bound(shape.operand(node, k), weight > 0 ? 1 : -1);
                if (term.isEmpty()) {
                    return term;
                }
                sum.add(Math.abs(weight), term.get());
            }
            return Optional.of(sum.node());
        } else if (structure.isLinear(node)) {
            int inner = structure.scaledOperand(node);
            int side = structure.isAffine(inner) ? 1 : exactSign(ranges.of(structure.scale(node)));
            Node scale = builder.scaled(side, parts.copy(structure.scale(node)));
            if (side != 0) {
                return bound(inner, sign * side)
                        .map(slope -> op == Op.PRODUCT ? builder.times(scale, slope) : builder.over(slope, scale));
            }
        } else if (structure.isKink(node) && sign > 0) {
            return ofKink(node);
        }
        double steepest = slopes[node].times(sign).upper();
        return Double.isFinite(steepest) ? Optional.of(builder.constant(steepest)) : Optional.empty();
    }

    private Optional<Node> ofKink(int node) {
        List<Node> operands = new ArrayList<>();
        for (int k = 0; k < shape.arity(node); k++) {
            Optional<Node> rising = bound(shape.operand(node, k), 1);
            Optional<Node> falling = shape.op(node) == Op.MAX ? rising : bound(shape.operand(node, k), -1);
            if (rising.isEmpty() || falling.isEmpty()) {
                return Optional.empty();
            }
            operands.add(builder.max(List.of(rising.get(), falling.get())));
        }
        return Optional.of(shape.op(node) == Op.NORM ? builder.norm(operands) : builder.max(operands));
    }

    private static int exactSign(Interval range) {
        return range.lower() >= 0 ? 1 : range.upper() <= 0 ? -1 : 0;
    }
}
