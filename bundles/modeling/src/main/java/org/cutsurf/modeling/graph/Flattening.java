package org.cutsurf.modeling.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The nodes under one root, operands first, found without recursion. */
public final class Flattening {
    private final List<Node> order = new ArrayList<>();
    private final Shapes shapes;
    private int slots;

    Flattening(Node root, Shapes shapes) {
        this.shapes = shapes;
        // A node's mark counts the operands that have been visited, and ends as its number in the graph.
        List<Node> path = new ArrayList<>();
        path.add(root);
        root.mark = 0;
        while (!path.isEmpty()) {
            Node node = path.get(path.size() - 1);
            if (node.mark < node.operands.length) {
                Node operand = node.operands[node.mark++];
                if (operand.mark < 0) {
                    operand.mark = 0;
                    path.add(operand);
                }
            } else {
                path.remove(path.size() - 1);
                node.mark = order.size();
                order.add(node);
                slots += node.isConstant() ? 1 : node.operands.length;
            }
        }
    }

    /** Returns the indices of the variables or of the uncertain names, in ascending order. */
    public int[] indices(Op kind) {
        int[] indices = new int[order.size()];
        int count = 0;
        for (Node node : order) {
            if (node.op == kind) {
                indices[count++] = (int) node.detail;
            }
        }
        Arrays.sort(indices, 0, count);
        return Arrays.copyOf(indices, count);
    }

    /** Returns where in its text a node of the graph was written. */
    public int origin(int node) {
        return order.get(node).origin;
    }

    /** Writes the graph, once, with each uncertain name at a coordinate of the caller's choice. */
    public Graph graph(int dimension, IntUnaryOperator coordinate) {
        int size = order.size();
        int[] support = indices(Op.VARIABLE);
        Op[] ops = new Op[size];
        int[] starts = new int[size + 1];
        int[] operands = new int[slots];
        double[] numbers = new double[slots];
        double[] details = new double[size];
        byte[] dependence = new byte[size];
        for (int at = 0; at < size; at++) {
            Node node = order.get(at);
            ops[at] = node.op;
            dependence[at] = (byte) node.dependence;
            starts[at + 1] = starts[at] + (node.isConstant() ? 1 : node.operands.length);
            for (int k = 0; k < node.operands.length; k++) {
                operands[starts[at] + k] = node.operands[k].mark;
            }
            System.arraycopy(node.weights, 0, numbers, starts[at], node.weights.length);
            if (node.isConstant()) {
                numbers[starts[at]] = node.detail;
            } else if (node.op == Op.VARIABLE) {
                details[at] = Arrays.binarySearch(support, (int) node.detail);
            } else if (node.op == Op.UNCERTAIN) {
                details[at] = coordinate.applyAsInt((int) node.detail);
            } else {
                details[at] = node.detail;
            }
        }
        for (Node node : order) {
            node.mark = -1;
        }
        Shape shape = shapes.intern(new Shape(ops, starts, operands, details, dependence));
        return new Graph(shape, numbers, support, dimension);
    }
}
