package org.cutsurf.modeling.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graph without its numbers. Nodes are numbered so that operands come first, and the last node is the result.
 *
 * <p>The agents of one table and the constraints of one family mostly differ in numbers alone. They share a shape, and
 * with it whatever was {@linkplain #plan planned} for that shape.
 */
public final class Shape {
    static final int ON_X = 1;
    static final int ON_Y = 2;

    private final Op[] ops;
    private final int[] starts;
    private final int[] operands;
    private final double[] details;
    private final byte[] dependence;
    private final int hash;
    private final Map<Class<? extends Plan>, Plan> plans = new ConcurrentHashMap<>(4);

    /** What is worked out from a shape alone. It is immutable, since all graphs of the shape share it. */
    public interface Plan {}

    Shape(Op[] ops, int[] starts, int[] operands, double[] details, byte[] dependence) {
        this.ops = ops;
        this.starts = starts;
        this.operands = operands;
        this.details = details;
        this.dependence = dependence;
        int mixed = 31 * Arrays.hashCode(operands) + Arrays.hashCode(details);
        for (Op op : ops) {
            mixed = 31 * mixed + op.hashCode();
        }
        this.hash = mixed;
    }

    /** Returns the number of nodes. */
    public int size() {
        return ops.length;
    }

    /** Returns the node that holds the result. */
    public int root() {
        return ops.length - 1;
    }

    /** Returns what a node computes. */
    public Op op(int node) {
        return ops[node];
    }

    /** Returns the number of a node's operands. */
    public int arity(int node) {
        return ops[node] == Op.CONSTANT ? 0 : starts[node + 1] - starts[node];
    }

    /** Returns one of a node's operands. */
    public int operand(int node, int k) {
        return operands[starts[node] + k];
    }

    /** Returns where in {@link Graph#numbers} a sum keeps the weight of an operand, or a constant (k = 0) its value. */
    public int slot(int node, int k) {
        return starts[node] + k;
    }

    /** Returns a variable's position in the support, or an uncertain name's coordinate. */
    public int index(int node) {
        return (int) details[node];
    }

    /** Returns the exponent of a {@link Op#POWER}. */
    public double exponent(int node) {
        return details[node];
    }

    /** Tells whether a variable occurs under a node. */
    public boolean dependsOnX(int node) {
        return (dependence[node] & ON_X) != 0;
    }

    /** Tells whether an uncertain name occurs under a node. */
    public boolean dependsOnY(int node) {
        return (dependence[node] & ON_Y) != 0;
    }

    /** Returns the plan of a type for this shape, which is made when it is first asked for. */
    public <T extends Plan> T plan(Class<T> type, Function<Shape, T> planner) {
        Plan plan = plans.get(type);
        if (plan == null) {
            // Not computeIfAbsent: one plan may ask for another.
            plan = planner.apply(this);
            plans.putIfAbsent(type, plan);
        }
        return type.cast(plan);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape
                && hash == shape.hash
                && Arrays.equals(ops, shape.ops)
                && Arrays.equals(starts, shape.starts)
                && Arrays.equals(operands, shape.operands)
                && Arrays.equals(details, shape.details);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
