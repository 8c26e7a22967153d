package org.cutsurf.modeling.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * The steps that remain of a shape once the decision is fixed.
 *
 * <p>All that is free of y is folded into the coefficients of sums, and like terms are merged. So {@code x1*y + x2*y -
 * y} becomes one multiple of y, which interval arithmetic encloses without overestimating. Step 0 is the number 1, and
 * the last step is the result. Operands and coefficients are stored by slot.
 */
final class ScenarioTape implements Shape.Plan {
    static final int ONE = 0;
    static final int NONE = -1;

    final Op[] ops;

    /** The first slot of each step, and after them the number of slots. */
    final int[] starts;

    final int[] operands;

    /** A power's exponent, or an uncertain name's coordinate. */
    final double[] details;

    final boolean[] dependsOnX;

    /** The nodes of the shape that are free of y, operands first. */
    final int[] fixedNodes;

    final Share[] shares;

    /**
     * One addend of a coefficient: a weight of the graph, times or over a node that is free of y.
     *
     * @param slot the coefficient
     * @param weight where the graph keeps the weight, or {@link #NONE}
     * @param node the node, or {@link #NONE}
     * @param divides whether the node is a divisor
     */
    record Share(int slot, int weight, int node, boolean divides) {}

    /** An addend of a sum, with the node that depends on y, if there is one, apart from its coefficient. */
    private record Term(int varying, int weight, int fixed, boolean divides) {}

    ScenarioTape(Shape shape) {
        Writer writer = new Writer(shape);
        boolean[] needed = needed(shape);
        for (int node = 0; node < shape.size(); node++) {
            if (needed[node]) {
                writer.write(node);
            }
        }
        int size = writer.size;
        ops = Arrays.copyOf(writer.ops, size);
        starts = Arrays.copyOf(writer.starts, size + 1);
        operands = new int[writer.operands.size()];
        for (int slot = 0; slot < operands.length; slot++) {
            operands[slot] = writer.operands.get(slot);
        }
        details = Arrays.copyOf(writer.details, size);
        dependsOnX = Arrays.copyOf(writer.dependsOnX, size);
        shares = writer.shares.toArray(new Share[0]);
        int[] fixed = new int[shape.size()];
        int count = 0;
        for (int node = 0; node < shape.size(); node++) {
            if (!shape.dependsOnY(node)) {
                fixed[count++] = node;
            }
        }
        fixedNodes = Arrays.copyOf(fixed, count);
    }

    int size() {
        return ops.length;
    }

    int result() {
        return ops.length - 1;
    }

    int first(int step) {
        return operands[starts[step]];
    }

    int second(int step) {
        return operands[starts[step] + 1];
    }

    int coordinate(int step) {
        return (int) details[step];
    }

    private static boolean[] needed(Shape shape) {
        boolean[] needed = new boolean[shape.size()];
        needed[shape.root()] = true;
        for (int node = shape.root(); node >= 0; node--) {
            if (needed[node] && isLinear(shape, node)) {
                for (Term term : terms(shape, node)) {
                    if (term.varying() != NONE) {
                        needed[term.varying()] = true;
                    }
                }
            } else if (needed[node]) {
                for (int k = 0; k < shape.arity(node); k++) {
                    needed[shape.operand(node, k)] = true;
                }
            }
        }
        return needed;
    }

    private static boolean isLinear(Shape shape, int node) {
        return shape.op(node) == Op.SUM || term(shape, node, NONE).varying() != node;
    }

    private static List<Term> terms(Shape shape, int node) {
        if (shape.op(node) != Op.SUM || !shape.dependsOnY(node)) {
            return List.of(term(shape, node, NONE));
        }
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < shape.arity(node); k++) {
            terms.add(term(shape, shape.operand(node, k), shape.slot(node, k)));
        }
        return terms;
    }

    private static Term term(Shape shape, int node, int weight) {
        if (!shape.dependsOnY(node)) {
            return new Term(NONE, weight, node, false);
        }
        Op op = shape.op(node);
        if ((op == Op.PRODUCT || op == Op.QUOTIENT) && !shape.dependsOnY(shape.operand(node, 1))) {
            return new Term(shape.operand(node, 0), weight, shape.operand(node, 1), op == Op.QUOTIENT);
        }
        if (op == Op.PRODUCT && !shape.dependsOnY(shape.operand(node, 0))) {
            return new Term(shape.operand(node, 1), weight, shape.operand(node, 0), false);
        }
        return new Term(node, weight, NONE, false);
    }

    /** The tape while it grows. */
    private static final class Writer {
        final Shape shape;
        final Op[] ops;
        final int[] starts;
        final double[] details;
        final boolean[] dependsOnX;
        final int[] stepOf;
        final List<Integer> operands = new ArrayList<>();
        final List<Share> shares = new ArrayList<>();
        int size = 1;

        Writer(Shape shape) {
            this.shape = shape;
            ops = new Op[shape.size() + 1];
            starts = new int[shape.size() + 2];
            details = new double[ops.length];
            dependsOnX = new boolean[ops.length];
            stepOf = new int[shape.size()];
            ops[ONE] = Op.CONSTANT;
        }

        void write(int node) {
            if (isLinear(shape, node)) {
                ops[size] = Op.SUM;
                Map<Integer, Integer> slots = new HashMap<>();
                for (Term term : terms(shape, node)) {
                    int operand = term.varying() == NONE ? ONE : stepOf[term.varying()];
                    int slot = slots.getOrDefault(operand, operands.size());
                    if (slot == operands.size()) {
                        slots.put(operand, slot);
                        operands.add(operand);
                    }
                    shares.add(new Share(slot, term.weight(), term.fixed(), term.divides()));
                }
            } else {
                ops[size] = shape.op(node);
                details[size] = ops[size] == Op.UNCERTAIN ? shape.index(node) : exponent(shape, node);
                for (int k = 0; k < shape.arity(node); k++) {
                    operands.add(stepOf[shape.operand(node, k)]);
                }
            }
            dependsOnX[size] = shape.dependsOnX(node);
            stepOf[node] = size++;
            starts[size] = operands.size();
        }
    }

    /** Returns the exponent of a power or a square root, and 0 for any other node. */
    static double exponent(Shape shape, int node) {
        return shape.op(node) == Op.SQRT ? 0.5 : shape.op(node) == Op.POWER ? shape.exponent(node) : 0;
    }
}
