package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.analysis.Enclosures;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the logarithms of sums of exponentials in a graph from overflowing. For any number m, log(sum(exp(u))) is
 * exactly m + log(sum(exp(u - m))). So a copy with shifts that suit a point is the same function, and all that is
 * computed or enclosed on the copy holds for the original. Safe for several threads.
 */
final class LogSumExps {
    /** Shifts are multiples of this. It leaves each sum within e^128 of 1, so that its square is a double too. */
    private static final double STRIDE = 256;

    private final Graph graph;
    private final Shape shape;
    private final Sites sites;

    /** The latest copy, since nearby points share their shifts. */
    private volatile @Nullable Shifted latest;

    private record Shifted(double[] shifts, Graph graph) {}

    LogSumExps(Graph graph) {
        this.graph = graph;
        this.shape = graph.shape();
        this.sites = shape.plan(Sites.class, Sites::of);
    }

    static boolean occurIn(Graph graph) {
        return graph.shape().plan(Sites.class, Sites::of).logarithms().length > 0;
    }

    Graph graph() {
        return graph;
    }

    /** Returns the value of each node of the graph, in the thread's {@link Scratch}. Only the sums overflow. */
    double[] values(double[] x, double[] y) {
        double[] values = Scratch.of(shape.size());
        int site = 0;
        for (int node = 0; node < shape.size(); node++) {
            values[node] = graph.valueOf(node, x, y, values);
            if (site < sites.logarithms().length && sites.logarithms()[site] == node) {
                values[node] = Math.abs(values[node]) < STRIDE ? values[node] : logOf(shape.operand(node, 0), values);
                site++;
            }
        }
        return values;
    }

    /** Tells whether no point of a box of inputs needs a shift. */
    boolean areModerateOn(Interval[] box) {
        Enclosures enclosures = new Enclosures(graph).encloseAll(box);
        return Arrays.stream(sites.logarithms())
                .allMatch(node -> enclosures.of(node).magnitude() < STRIDE);
    }

    /** Returns the graph, or a copy of it whose sums are moderate near a point. */
    Graph shiftedFor(double[] x, double[] y) {
        if (sites.logarithms().length == 0) {
            return graph;
        }
        double[] values = values(x, y);
        double[] shifts = new double[sites.logarithms().length];
        boolean needed = false;
        for (int site = 0; site < shifts.length; site++) {
            double logarithm = values[sites.logarithms()[site]];
            shifts[site] = Double.isFinite(logarithm) ? STRIDE * Math.rint(logarithm / STRIDE) + 0.0 : 0;
            needed |= shifts[site] != 0;
        }
        Shifted known = latest;
        if (needed && (known == null || !Arrays.equals(known.shifts(), shifts))) {
            known = new Shifted(shifts, copy(shifts));
            latest = known;
        }
        return needed && known != null ? known.graph() : graph;
    }

    /** Returns the logarithm of a node's absolute value, or NaN for a negative sum. */
    private double logOf(int node, double[] values) {
        if (!sites.exponential()[node]) {
            return Math.log(Math.abs(values[node]));
        }
        int first = shape.operand(node, 0);
        return switch (shape.op(node)) {
            case EXP -> values[first];
            case RAISE -> values[shape.operand(node, 1)] * Math.log(values[first]);
            case PRODUCT -> logOf(first, values) + logOf(shape.operand(node, 1), values);
            case QUOTIENT -> logOf(first, values) - logOf(shape.operand(node, 1), values);
            default -> logOfSum(node, values);
        };
    }

    private double logOfSum(int node, double[] values) {
        double[] terms = new double[shape.arity(node)];
        Arrays.setAll(terms, k -> logOf(shape.operand(node, k), values));
        double top = Arrays.stream(terms).max().orElseThrow();
        double sum = 0;
        for (int k = 0; k < terms.length; k++) {
            sum += (values[shape.operand(node, k)] < 0 ? -1 : 1) * graph.weight(node, k) * Math.exp(terms[k] - top);
        }
        return Double.isFinite(top) ? top + Math.log(sum) : top;
    }

    private Graph copy(double[] shifts) {
        GraphBuilder builder = new GraphBuilder(new Shapes());
        Node[] copies = new Node[shape.size()];
        for (int node = 0; node < copies.length; node++) {
            int site = Arrays.binarySearch(sites.logarithms(), node);
            if (site < 0 || shifts[site] == 0) {
                copies[node] = builder.copy(graph, node, operand -> copies[operand]);
            } else {
                Node sum = lowered(shape.operand(node, 0), shifts[site], builder, copies);
                copies[node] = builder.plus(builder.constant(shifts[site]), builder.apply(Op.LOG, sum));
            }
        }
        Graph copy = builder.build(copies[shape.root()], graph.dimension());
        return Arrays.equals(copy.support(), graph.support()) ? copy : graph;
    }

    /** Returns a node times exp(-shift), with that factor inside its exponentials. */
    private Node lowered(int node, double shift, GraphBuilder builder, Node[] copies) {
        UnaryOperator<Node> exponential = u -> builder.apply(Op.EXP, builder.minus(u, builder.constant(shift)));
        if (!sites.exponential()[node]) {
            return builder.times(exponential.apply(builder.constant(0)), copies[node]);
        }
        int first = shape.operand(node, 0);
        int last = shape.operand(node, shape.arity(node) - 1);
        return switch (shape.op(node)) {
            case EXP -> exponential.apply(copies[first]);
            case RAISE -> exponential.apply(builder.times(builder.apply(Op.LOG, copies[first]), copies[last]));
            case PRODUCT ->
                sites.exponential()[first]
                        ? builder.times(lowered(first, shift, builder, copies), copies[last])
                        : builder.times(copies[first], lowered(last, shift, builder, copies));
            case QUOTIENT ->
                sites.exponential()[first]
                        ? builder.over(lowered(first, shift, builder, copies), copies[last])
                        : builder.over(copies[first], lowered(last, -shift, builder, copies));
            default -> builder.copy(graph, node, term -> lowered(term, shift, builder, copies));
        };
    }

    /**
     * Where a shape has such sums.
     *
     * @param exponential for each node, whether it is an exponential, or a sum, product or quotient with one
     * @param logarithms the logarithms of those nodes that are not constant, in ascending order
     */
    private record Sites(boolean[] exponential, int[] logarithms) implements Shape.Plan {
        static Sites of(Shape shape) {
            boolean[] exponential = new boolean[shape.size()];
            IntList logarithms = new IntList();
            for (int node = 0; node < shape.size(); node++) {
                Op op = shape.op(node);
                exponential[node] = op == Op.EXP || (op == Op.RAISE && shape.op(shape.operand(node, 0)) == Op.CONSTANT);
                for (int k = 0; (op == Op.SUM || op == Op.PRODUCT || op == Op.QUOTIENT) && k < shape.arity(node); k++) {
                    exponential[node] |= exponential[shape.operand(node, k)];
                }
                if (op == Op.LOG
                        && exponential[shape.operand(node, 0)]
                        && (shape.dependsOnX(node) || shape.dependsOnY(node))) {
                    logarithms.add(node);
                }
            }
            return new Sites(exponential, logarithms.toArray());
        }
    }
}
