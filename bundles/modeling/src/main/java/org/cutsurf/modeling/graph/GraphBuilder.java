package org.cutsurf.modeling.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Builds graphs, sharing equal nodes. It simplifies only where the real value stays exactly the same, so an enclosure of
 * the graph is an enclosure of what was asked for. For one thread.
 */
public final class GraphBuilder {
    private static final Node[] NO_OPERANDS = {};
    private static final double[] NO_WEIGHTS = {};

    private final Map<Node, Node> nodes = new HashMap<>(32);
    private final Shapes shapes;

    /** Creates one whose graphs share their shapes with the others of a problem. */
    public GraphBuilder(Shapes shapes) {
        this.shapes = shapes;
    }

    /** Returns how many nodes were made. */
    public int size() {
        return nodes.size();
    }

    /** Returns a number, which must be finite to become an operand. Most never do, so only then is it shared. */
    public Node constant(double value) {
        return new Node(Op.CONSTANT, NO_OPERANDS, NO_WEIGHTS, value + 0.0);
    }

    /** Returns the variable with an index in x. */
    public Node variable(int index) {
        return leaf(Op.VARIABLE, index);
    }

    /** Returns a coordinate of the scenario. */
    public Node uncertain(int coordinate) {
        return leaf(Op.UNCERTAIN, coordinate);
    }

    /** Starts a weighted sum. */
    public Sum sum() {
        return new Sum(this);
    }

    /** Returns a + b. */
    public Node plus(Node a, Node b) {
        return sum().add(1, a).add(1, b).node();
    }

    /** Returns a - b. */
    public Node minus(Node a, Node b) {
        return sum().add(1, a).add(-1, b).node();
    }

    /** Returns a multiple of a node. */
    public Node scaled(double weight, Node node) {
        return weight == 1 ? node : sum().add(weight, node).node();
    }

    /** Returns a * b, with numbers drawn out and, after them, factors that are free of x. */
    public Node times(Node a, Node b) {
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant() ? scaled(a.value(), b) : scaled(b.value(), a);
        } else if (a.equals(b)) {
            return power(a, 2);
        } else if (isMultiple(a) && !isMultiple(a.operands[0])) {
            return scaled(a.weights[0], times(a.operands[0], b));
        } else if (isMultiple(b) && !isMultiple(b.operands[0])) {
            return scaled(b.weights[0], times(a, b.operands[0]));
        } else if (a.op == Op.PRODUCT && a.operands[1].equals(b)) {
            return product(a.operands[0], power(b, 2));
        }
        return product(a, b);
    }

    private Node product(Node a, Node b) {
        boolean swap = a.dependsOnX() == b.dependsOnX() ? b.serial < a.serial : a.dependsOnX();
        return swap ? operation(Op.PRODUCT, b, a) : operation(Op.PRODUCT, a, b);
    }

    /** Returns a / b. */
    public Node over(Node a, Node b) {
        if (b.isConstant() && Math.fma(1 / b.value(), b.value(), -1) == 0) {
            return scaled(1 / b.value(), a);
        }
        return operation(Op.QUOTIENT, a, b);
    }

    /** Returns a power with a fixed exponent. */
    public Node power(Node base, double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? constant(1) : base;
        } else if (exponent == 0.5) {
            return apply(Op.SQRT, base);
        } else if (base.op == Op.ABS && exponent % 2 == 0) {
            return power(base.operands[0], exponent);
        } else if (base.op == Op.NORM && exponent == 2) {
            Sum squares = sum();
            for (Node component : base.operands) {
                squares.add(1, power(component, 2));
            }
            return squares.node();
        }
        return intern(new Node(Op.POWER, shared(base), NO_WEIGHTS, exponent));
    }

    /** Returns a power with any exponent. */
    public Node raise(Node base, Node exponent) {
        return exponent.isConstant() ? power(base, exponent.value()) : operation(Op.RAISE, base, exponent);
    }

    /** Returns a function of one operand. */
    public Node apply(Op function, Node operand) {
        if (function == Op.ABS && operand.isConstant()) {
            return constant(Math.abs(operand.value()));
        } else if (function == Op.SQRT && operand.isConstant()) {
            double root = Math.sqrt(operand.value());
            if (Math.fma(root, root, -operand.value()) == 0) {
                return constant(root);
            }
        }
        return operation(function, operand);
    }

    /** Returns r^2 up to {@code abs(r) = width} and its tangents beyond, for a finite and positive width. */
    public Node huber(Node r, double width) {
        return scaled(width, scaled(width, apply(Op.HUBER, over(r, constant(width)))));
    }

    /** Returns the greatest of one or more nodes. */
    public Node max(List<Node> branches) {
        Set<Node> distinct = new LinkedHashSet<>();
        double floor = Double.NEGATIVE_INFINITY;
        for (Node branch : branches) {
            for (Node part : branch.op == Op.MAX ? branch.operands : new Node[] {branch}) {
                if (part.isConstant()) {
                    floor = Math.max(floor, part.value());
                } else {
                    distinct.add(part);
                }
            }
        }
        if (floor > Double.NEGATIVE_INFINITY) {
            distinct.add(constant(floor));
        }
        Node[] operands = distinct.toArray(NO_OPERANDS);
        return operands.length == 1 ? operands[0] : operation(Op.MAX, operands);
    }

    /** Returns the least of one or more nodes. */
    public Node min(List<Node> branches) {
        return scaled(-1, max(branches.stream().map(node -> scaled(-1, node)).toList()));
    }

    /** Returns the Euclidean length of a vector. */
    public Node norm(List<Node> components) {
        Node[] operands = components.stream().filter(node -> !node.is(0)).toArray(Node[]::new);
        if (operands.length < 2) {
            return operands.length == 0 ? constant(0) : apply(Op.ABS, operands[0]);
        }
        return operation(Op.NORM, operands);
    }

    /** Rebuilds every node of a graph here, and returns them by their numbers there. */
    public Node[] copy(Graph graph) {
        Node[] copies = new Node[graph.shape().size()];
        for (int node = 0; node < copies.length; node++) {
            copies[node] = copy(graph, node, operand -> copies[operand]);
        }
        return copies;
    }

    /** Rebuilds one node of a graph here, on the given stand-ins for its operands. */
    public Node copy(Graph graph, int node, IntFunction<Node> standIns) {
        Shape shape = graph.shape();
        Node[] operands = new Node[shape.arity(node)];
        for (int k = 0; k < operands.length; k++) {
            operands[k] = standIns.apply(shape.operand(node, k));
        }
        return switch (shape.op(node)) {
            case CONSTANT -> constant(graph.constant(node));
            case VARIABLE -> variable(graph.variable(node));
            case UNCERTAIN -> uncertain(shape.index(node));
            case SUM -> {
                Sum sum = sum();
                for (int k = 0; k < operands.length; k++) {
                    sum.add(graph.weight(node, k), operands[k]);
                }
                yield sum.node();
            }
            case PRODUCT -> times(operands[0], operands[1]);
            case QUOTIENT -> over(operands[0], operands[1]);
            case POWER -> power(operands[0], shape.exponent(node));
            case RAISE -> raise(operands[0], operands[1]);
            case MAX -> max(Arrays.asList(operands));
            case NORM -> norm(Arrays.asList(operands));
            default -> apply(shape.op(node), operands[0]);
        };
    }

    /** Returns the graph of one node, for scenarios of a given length. */
    public Graph build(Node root, int dimension) {
        return flatten(root).graph(dimension, IntUnaryOperator.identity());
    }

    /** Lists the nodes under a root. Nothing else may be built until the listing has become a graph. */
    public Flattening flatten(Node root) {
        return new Flattening(root, shapes);
    }

    Node weighted(Node[] operands, double[] weights) {
        return intern(new Node(Op.SUM, shared(operands), weights, 0));
    }

    private static boolean isMultiple(Node node) {
        return node.op == Op.SUM && node.operands.length == 1;
    }

    private Node leaf(Op op, double detail) {
        return intern(new Node(op, NO_OPERANDS, NO_WEIGHTS, detail));
    }

    private Node operation(Op op, Node... operands) {
        return intern(new Node(op, shared(operands), NO_WEIGHTS, 0));
    }

    private Node[] shared(Node... operands) {
        for (int k = 0; k < operands.length; k++) {
            operands[k] = operands[k].isConstant() ? intern(operands[k]) : operands[k];
        }
        return operands;
    }

    private Node intern(Node node) {
        Node earlier = nodes.putIfAbsent(node, node);
        if (earlier != null) {
            return earlier;
        }
        node.serial = nodes.size();
        return node;
    }
}
