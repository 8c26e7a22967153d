package org.cutsurf.modeling.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An operation of a graph under construction. One {@link GraphBuilder} makes each distinct node once. */
public final class Node {
    final Op op;
    final Node[] operands;
    final double[] weights;
    final double detail;
    final int dependence;
    private final int depth;
    private final int hash;

    /** The order of creation, in which operands come first. */
    int serial;

    /** Where in its text the node was first written. */
    int origin;

    /** Working space for the one pass of the builder that is running. */
    int mark = -1;

    Node(Op op, Node[] operands, double[] weights, double detail) {
        this.op = op;
        this.operands = operands;
        this.weights = weights;
        this.detail = detail;
        int depends = op == Op.VARIABLE ? Shape.ON_X : op == Op.UNCERTAIN ? Shape.ON_Y : 0;
        int mixed = 31 * (31 * op.hashCode() + Double.hashCode(detail)) + Arrays.hashCode(weights);
        int deepest = 0;
        for (Node operand : operands) {
            deepest = Math.max(deepest, operand.depth);
            depends |= operand.dependence;
            mixed = 0x9E3779B1 * mixed + operand.serial;
        }
        this.dependence = depends;
        this.depth = deepest + 1;
        this.hash = mixed;
    }

    /** Tells whether this is a plain number. */
    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Returns the number of a constant. */
    public double value() {
        return detail;
    }

    /** Tells whether a variable occurs in this node. */
    public boolean dependsOnX() {
        return (dependence & Shape.ON_X) != 0;
    }

    /** Returns the length of the longest path to a leaf. */
    public int depth() {
        return depth;
    }

    /** Notes where the node was written, for messages, and returns it. */
    public Node writtenAt(int offset) {
        origin = origin == 0 ? offset : origin;
        return this;
    }

    boolean is(double number) {
        return op == Op.CONSTANT && detail == number;
    }

    /** Compares one level deep: operands are already unique. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Node node)
                || op != node.op
                || detail != node.detail
                || operands.length != node.operands.length) {
            return false;
        }
        for (int k = 0; k < operands.length; k++) {
            if (operands[k].serial != node.operands[k].serial) {
                return false;
            }
        }
        return Arrays.equals(weights, node.weights);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
