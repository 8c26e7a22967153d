package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** A problem's totals, and the weight that each has in each constraint on totals. */
public final class Totals {
    /** While a constraint is expanded, totals pass for variables from this index onwards. No x is as long. */
    private static final int FIRST_STAND_IN = 1 << 30;

    private final List<String> names = new ArrayList<>();
    private final List<Coupling> couplings = new ArrayList<>();
    private final Map<Integer, List<Use>> uses = new HashMap<>();

    /**
     * A total's place in one coupling.
     *
     * @param weight not zero; positive on the smaller side
     */
    public record Use(int coupling, double weight) {}

    /**
     * A function as a weighted sum of totals, plus a rest that is free of them.
     *
     * @param weights linear in the totals, by their indices
     */
    public record Split(Quadratic weights, Node rest) {}

    /** Returns the node that stands for a total until its constraint is {@link #split}. */
    public static Node standIn(GraphBuilder builder, int total) {
        return builder.variable(FIRST_STAND_IN + total);
    }

    /** Tells whether a stand-in occurs in a graph. */
    public static boolean occurIn(Graph graph) {
        int[] support = graph.support();
        return support.length > 0 && support[support.length - 1] >= FIRST_STAND_IN;
    }

    /** Takes the totals out of a graph, if it is linear in them with finite numbers for weights. */
    public static Optional<Split> split(Graph graph, GraphBuilder builder) {
        Shape shape = graph.shape();
        boolean[] holdsTotal = new boolean[shape.size()];
        for (int node = 0; node < shape.size(); node++) {
            holdsTotal[node] = isStandIn(graph, node);
            for (int k = 0; k < shape.arity(node); k++) {
                holdsTotal[node] |= holdsTotal[shape.operand(node, k)];
            }
        }
        LinearTerms weights = new LinearTerms();
        double[] slopes = new double[shape.size()];
        slopes[shape.root()] = 1;
        for (int node = shape.root(); node >= 0; node--) {
            if (holdsTotal[node] && !(Double.isFinite(slopes[node]) && passDown(graph, node, slopes))) {
                return Optional.empty();
            } else if (isStandIn(graph, node)) {
                weights.add(slopes[node], graph.variable(node) - FIRST_STAND_IN);
            }
        }
        Node[] rest = new Node[shape.size()];
        for (int node = 0; node < rest.length; node++) {
            boolean vanishes = isStandIn(graph, node)
                    || (shape.op(node) == Op.QUOTIENT && holdsTotal[node] && isZero(rest[shape.operand(node, 0)]));
            rest[node] = vanishes ? builder.constant(0) : builder.copy(graph, node, operand -> rest[operand]);
        }
        return Optional.of(new Split(weights.function(), rest[shape.root()]));
    }

    /** Hands a node's slope on to its operands, and tells whether the node is linear in them. */
    private static boolean passDown(Graph graph, int node, double[] slopes) {
        Shape shape = graph.shape();
        if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                slopes[shape.operand(node, k)] += graph.weight(node, k) * slopes[node];
            }
            return true;
        } else if (shape.op(node) == Op.QUOTIENT && shape.op(shape.operand(node, 1)) == Op.CONSTANT) {
            slopes[shape.operand(node, 0)] += slopes[node] / graph.constant(shape.operand(node, 1));
            return true;
        }
        return isStandIn(graph, node);
    }

    private static boolean isStandIn(Graph graph, int node) {
        return graph.shape().op(node) == Op.VARIABLE && graph.variable(node) >= FIRST_STAND_IN;
    }

    private static boolean isZero(Node node) {
        return node.isConstant() && node.value() == 0;
    }

    /** Adds totals. */
    public void declare(List<String> added) {
        names.addAll(added);
    }

    /** Adds a constraint on totals. */
    public void couple(Coupling coupling) {
        Quadratic weights = coupling.weights();
        for (int k = 0; k < weights.support().length; k++) {
            uses.computeIfAbsent(weights.support()[k], total -> new ArrayList<>(1))
                    .add(new Use(couplings.size(), weights.coefficients()[k]));
        }
        couplings.add(coupling);
    }

    /** Returns the names, by index. */
    public List<String> names() {
        return names;
    }

    /** Returns the constraints on totals, by index. */
    public List<Coupling> couplings() {
        return couplings;
    }

    /** Returns the couplings that a total is in. */
    public List<Use> usesOf(int total) {
        return uses.getOrDefault(total, List.of());
    }
}
