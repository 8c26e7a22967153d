package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** How each node of a shape depends on x, whatever the numbers are. */
public final class Structure implements Shape.Plan {
    private final Shape shape;
    private final boolean[] affine;
    private final boolean[] quadratic;
    private final boolean[] kinked;
    private final boolean plain;

    private Structure(Shape shape) {
        this.shape = shape;
        this.affine = new boolean[shape.size()];
        this.quadratic = new boolean[shape.size()];
        this.kinked = new boolean[shape.size()];
        boolean total = true;
        for (int node = 0; node < shape.size(); node++) {
            affine[node] = !shape.dependsOnX(node) || shape.op(node) == Op.VARIABLE || isLinear(node);
            kinked[node] = isKink(node);
            boolean product = shape.op(node) == Op.PRODUCT || (shape.op(node) == Op.POWER && shape.exponent(node) == 2);
            quadratic[node] = product || isLinear(node);
            for (int k = 0; k < shape.arity(node); k++) {
                affine[node] &= affine[shape.operand(node, k)];
                quadratic[node] &= (isLinear(node) ? quadratic : affine)[shape.operand(node, k)];
                kinked[node] |= kinked[shape.operand(node, k)];
            }
            quadratic[node] |= affine[node];
            total &= restrictedOperand(node) < 0;
        }
        this.plain = total && affine[shape.root()];
    }

    /** Returns that of a shape. */
    public static Structure of(Shape shape) {
        return shape.plan(Structure.class, Structure::new);
    }

    /** Tells whether the function is affine in x and defined everywhere, so that nothing is left to check. */
    public boolean isPlain() {
        return plain;
    }

    /** Tells whether a node is affine in x, or free of it. */
    public boolean isAffine(int node) {
        return affine[node];
    }

    /** Tells whether a node is a polynomial in x of degree 2 at most. */
    public boolean isQuadratic(int node) {
        return quadratic[node];
    }

    /** Tells whether a node depends on x, and only adds up its operands in x with factors that are free of x. */
    public boolean isLinear(int node) {
        return shape.dependsOnX(node)
                && switch (shape.op(node)) {
                    case SUM -> true;
                    case PRODUCT -> !shape.dependsOnX(shape.operand(node, 0));
                    case QUOTIENT -> !shape.dependsOnX(shape.operand(node, 1));
                    default -> false;
                };
    }

    /** Returns the operand in x of a linear product or quotient. */
    public int scaledOperand(int node) {
        return shape.operand(node, shape.op(node) == Op.PRODUCT ? 1 : 0);
    }

    /** Returns the other operand of a linear product or quotient. */
    public int scale(int node) {
        return shape.operand(node, shape.op(node) == Op.PRODUCT ? 0 : 1);
    }

    /** Tells whether a node is an absolute value, a maximum or a norm of something in x. */
    public boolean isKink(int node) {
        Op op = shape.op(node);
        return shape.dependsOnX(node) && (op == Op.ABS || op == Op.MAX || op == Op.NORM);
    }

    /** Tells whether a node or one under it {@link #isKink}. */
    public boolean hasKink(int node) {
        return kinked[node];
    }

    /** Returns the operand at some values of which a node is undefined, or -1. */
    public int restrictedOperand(int node) {
        return switch (shape.op(node)) {
            case LOG, SQRT, TAN, RAISE -> shape.operand(node, 0);
            case POWER -> shape.exponent(node) < 0 || shape.exponent(node) % 1 != 0 ? shape.operand(node, 0) : -1;
            case QUOTIENT -> shape.op(shape.operand(node, 1)) == Op.CONSTANT ? -1 : shape.operand(node, 1);
            default -> -1;
        };
    }

    /** Returns some nodes and all under them, in ascending order. */
    public int[] under(int... roots) {
        return reach(roots, false);
    }

    /** Returns a node and what it reaches through {@linkplain #isLinear linear} nodes alone, in ascending order. */
    public int[] linearPart(int root) {
        return reach(new int[] {root}, true);
    }

    private int[] reach(int[] roots, boolean linearOnly) {
        // A set, not an array of marks: the cost must be that of the part, for a graph may have thousands of parts.
        Set<Integer> seen = new HashSet<>();
        int[] found = new int[roots.length + 8];
        int count = 0;
        for (int root : roots) {
            if (seen.add(root)) {
                found[count++] = root;
            }
        }
        for (int next = 0; next < count; next++) {
            int node = found[next];
            int arity = linearOnly && !isLinear(node) ? 0 : shape.arity(node);
            for (int k = 0; k < arity; k++) {
                int operand = shape.operand(node, k);
                if ((!linearOnly || shape.dependsOnX(operand)) && seen.add(operand)) {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = operand;
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }
}
