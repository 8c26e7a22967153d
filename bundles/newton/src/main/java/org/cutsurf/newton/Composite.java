package org.cutsurf.newton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;

/** A node with children, whose supports it joins. */
abstract class Composite extends Node {
    final Node[] children;

    /** For each child, where its variables stand in this node's support. */
    private final int[][] positions;

    Composite(List<? extends Node> children) {
        super(union(children));
        this.children = children.toArray(new Node[0]);
        this.positions = new int[this.children.length][];
        for (int child = 0; child < positions.length; child++) {
            int[] variables = this.children[child].support;
            positions[child] = new int[variables.length];
            for (int k = 0; k < variables.length; k++) {
                positions[child][k] = Arrays.binarySearch(support, variables[k]);
            }
        }
    }

    private static int[] union(List<? extends Node> nodes) {
        BitSet used = new BitSet();
        for (Node node : nodes) {
            for (int variable : node.support) {
                used.set(variable);
            }
        }
        int[] union = new int[used.cardinality()];
        for (int k = 0, variable = -1; k < union.length; k++) {
            variable = used.nextSetBit(variable + 1);
            union[k] = variable;
        }
        return union;
    }

    /** Adds a multiple of a child's slope to a vector over this node's support. */
    final void addSlope(double[] target, double factor, int child) {
        Vectors.scatter(target, 0, factor, positions[child], children[child].slope);
    }

    @Override
    void collect(List<Leaf> leaves, List<Cone> cones) {
        for (Node child : children) {
            child.collect(leaves, cones);
        }
    }

    @Override
    void advance(double primalLength, double dualLength) {
        for (Node child : children) {
            child.advance(primalLength, dualLength);
        }
    }

    @Override
    void listChoices(DoubleStream.Builder choices) {
        for (Node child : children) {
            child.listChoices(choices);
        }
    }
}
