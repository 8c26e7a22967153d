package org.cutsurf.modeling.enclosure;

import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.jspecify.annotations.Nullable;

/** The numbers of a tape at one decision: rounded for searching, and enclosed once a proof asks for them. */
final class Coefficients {
    private static final double[] NO_SCENARIO = {};

    final Graph graph;
    final ScenarioTape tape;

    /** By slot. */
    final double[] rounded;

    /** The value of each node of the graph that is free of y. */
    private final double[] nodes;

    private Interval @Nullable [] enclosed;

    Coefficients(Graph graph, ScenarioTape tape, double[] x) {
        this.graph = graph;
        this.tape = tape;
        nodes = new double[graph.shape().size()];
        for (int node : tape.fixedNodes) {
            nodes[node] = graph.valueOf(node, x, NO_SCENARIO, nodes);
        }
        rounded = new double[tape.operands.length];
        for (ScenarioTape.Share share : tape.shares) {
            double factor = share.node() == ScenarioTape.NONE ? 1 : nodes[share.node()];
            rounded[share.slot()] += share.divides() ? weight(share) / factor : weight(share) * factor;
        }
    }

    /** Tells whether the part of the function that is free of y has a finite value. */
    boolean areFinite() {
        for (double coefficient : rounded) {
            if (!Double.isFinite(coefficient)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a decision that agrees with the folded one on the support. */
    double[] decision() {
        int[] support = graph.support();
        double[] x = new double[support.length == 0 ? 0 : support[support.length - 1] + 1];
        for (int node : tape.fixedNodes) {
            if (graph.shape().op(node) == Op.VARIABLE) {
                x[graph.variable(node)] = nodes[node];
            }
        }
        return x;
    }

    /** Evaluates the graph as it stands, which settles what zero times infinity is. */
    double unfoldedValue(double[] y) {
        Shape shape = graph.shape();
        for (int node = 0; node < nodes.length; node++) {
            if (shape.dependsOnY(node)) {
                nodes[node] = graph.valueOf(node, NO_SCENARIO, y, nodes);
            }
        }
        return nodes[shape.root()];
    }

    /** Returns enclosures by slot. */
    Interval[] enclosed() {
        if (enclosed == null) {
            Interval[] ranges = new Interval[nodes.length];
            for (int node : tape.fixedNodes) {
                ranges[node] = enclose(node, ranges);
            }
            Interval[] sums = new Interval[rounded.length];
            for (ScenarioTape.Share share : tape.shares) {
                Interval term = Interval.of(weight(share));
                if (share.node() != ScenarioTape.NONE) {
                    Interval factor = ranges[share.node()];
                    term = share.divides() ? term.dividedBy(factor) : factor.times(term);
                }
                sums[share.slot()] = sums[share.slot()] == null ? term : sums[share.slot()].plus(term);
            }
            enclosed = sums;
        }
        return enclosed;
    }

    private double weight(ScenarioTape.Share share) {
        return share.weight() == ScenarioTape.NONE ? 1 : graph.numbers()[share.weight()];
    }

    private Interval enclose(int node, Interval[] ranges) {
        Shape shape = graph.shape();
        Op op = shape.op(node);
        if (op == Op.CONSTANT || op == Op.VARIABLE) {
            return Interval.of(nodes[node]);
        }
        Interval first = ranges[shape.operand(node, 0)];
        Interval last = ranges[shape.operand(node, shape.arity(node) - 1)];
        return switch (op) {
            case PRODUCT -> first.times(last);
            case QUOTIENT -> first.dividedBy(last);
            case RAISE -> first.pow(last);
            case SUM, MAX, NORM -> {
                Interval total = op == Op.MAX ? first : Interval.ZERO;
                for (int k = 0; k < shape.arity(node); k++) {
                    Interval operand = ranges[shape.operand(node, k)];
                    total = op == Op.MAX
                            ? total.max(operand)
                            : total.plus(op == Op.SUM ? operand.times(graph.weight(node, k)) : operand.square());
                }
                yield op == Op.NORM ? total.sqrt() : total;
            }
            default -> Elementary.enclose(op, ScenarioTape.exponent(shape, node), first);
        };
    }
}
