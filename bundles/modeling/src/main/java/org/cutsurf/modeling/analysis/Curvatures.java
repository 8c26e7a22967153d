package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * Proves nodes convex or concave in x, for every scenario, within the variables' bounds. The rules of composition come
 * first, then {@link Patterns} that they miss, and last {@link HessianProof}. For one thread.
 */
public final class Curvatures {
    private static final byte PROVEN = 1;
    private static final byte NOT_PROVEN = 2;

    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final byte[] verdicts;
    private final List<HessianProof.Suspect> suspects = new ArrayList<>();

    /** Creates one that has proven nothing yet. */
    public Curvatures(Ranges ranges) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.verdicts = new byte[2 * shape.size()];
    }

    /** Returns the ranges that the proofs rest on. */
    public Ranges ranges() {
        return ranges;
    }

    /** Tells whether a node times a sign, 1 or -1, is proven convex. */
    public boolean isConvex(int node, int sign) {
        if (structure.isAffine(node)) {
            return true;
        }
        int slot = 2 * node + (sign > 0 ? 0 : 1);
        if (verdicts[slot] == 0) {
            verdicts[slot] = composes(node, sign) || provesOtherwise(node, sign) ? PROVEN : NOT_PROVEN;
        }
        return verdicts[slot] == PROVEN;
    }

    private boolean provesOtherwise(int node, int sign) {
        if (!ranges.effort().spend(1)) {
            return false;
        } else if (structure.isLinear(node)) {
            return new SumProof(this).proves(node, sign);
        }
        Parts parts = ranges.parts();
        return new Patterns(this).prove(node, sign)
                || (!structure.hasKink(node)
                        && hasConvexHessian(parts.graph(parts.builder().scaled(sign, parts.copy(node)))));
    }

    /** Tells whether the Hessian of a part of the graph is proven semidefinite, and notes where it is not. */
    boolean hasConvexHessian(Graph part) {
        HessianProof proof = new HessianProof(part, ranges.region(), ranges.effort());
        boolean proven = proof.provesConvex();
        proof.suspect().ifPresent(suspects::add);
        return proven;
    }

    /** Notes a node with a kink that is not proven convex, as a place to look for a witness. */
    void suspect(int node) {
        Graph part = ranges.parts().graph(node);
        Boxes boxes = new Boxes(part, ranges.region(), ranges.effort());
        suspects.add(new HessianProof.Suspect(part.support(), boxes.middle(boxes.hull())));
    }

    List<HessianProof.Suspect> suspects() {
        return suspects;
    }

    /**
     * The rules of composition, with their conditions:
     *
     * <ul>
     *   <li>a sum or a multiple, if each factor keeps one sign in all scenarios, and each term bends the way it needs;
     *   <li>a maximum of convex terms;
     *   <li>a norm of terms whose absolute values are convex;
     *   <li>a function that is convex on the range of its operand, if that is affine or passes {@link #innerSign}.
     * </ul>
     */
    private boolean composes(int node, int sign) {
        if (shape.op(node) == Op.SUM) {
            return IntStream.range(0, shape.arity(node))
                    .allMatch(k -> isConvex(shape.operand(node, k), graph.weight(node, k) > 0 ? sign : -sign));
        } else if (structure.isLinear(node)) {
            int scale = ranges.sign(structure.scale(node));
            return ranges.of(structure.scale(node)).magnitude() == 0
                    || (scale != 0 && isConvex(structure.scaledOperand(node), sign * scale));
        } else if (shape.op(node) == Op.MAX || shape.op(node) == Op.NORM) {
            for (int k = 0; sign > 0 && k < shape.arity(node); k++) {
                int operand = shape.operand(node, k);
                if (!(shape.op(node) == Op.MAX ? isConvex(operand, 1) : hasConvexSize(operand))) {
                    return false;
                }
            }
            return sign > 0;
        }
        int inner = soleOperandInX(node);
        if (inner < 0 || !bends(node, inner, sign)) {
            return false;
        }
        return structure.isAffine(inner) || innerSign(node, sign) != 0;
    }

    /** The absolute value is convex for an affine node, a convex one that is not negative, and its mirror image. */
    boolean hasConvexSize(int node) {
        return structure.isAffine(node) || (ranges.sign(node) != 0 && isConvex(node, ranges.sign(node)));
    }

    /** Returns the operand of a node that depends on x, or -1 if there are several. */
    public int soleOperandInX(int node) {
        if (shape.arity(node) == 1) {
            return shape.operand(node, 0);
        }
        int first = shape.operand(node, 0);
        int second = shape.operand(node, 1);
        return shape.arity(node) > 2 || shape.dependsOnX(first) == shape.dependsOnX(second)
                ? -1
                : shape.dependsOnX(first) ? first : second;
    }

    /**
     * Applies the rule that a convex function is convex in a convex operand where it rises, and in a concave one where it
     * falls. Returns 1 or -1 accordingly, or 0 if the rule does not prove the node times the sign convex.
     */
    public int innerSign(int node, int sign) {
        int inner = soleOperandInX(node);
        int rising = inner >= 0 && bends(node, inner, sign) ? sign * slopeSign(node, inner) : 0;
        return rising != 0 && isConvex(inner, rising) ? rising : 0;
    }

    /** Tells whether the outer function, times a sign, is convex on the range of its operand in x. */
    private boolean bends(int node, int inner, int sign) {
        return switch (shape.op(node)) {
            case EXP, ABS, HUBER -> sign > 0;
            case LOG, SQRT -> sign < 0;
            case POWER -> powerBends(inner, shape.exponent(node), sign);
            case QUOTIENT -> ranges.sign(inner) * ranges.sign(shape.operand(node, 0)) == sign;
            case RAISE -> raiseBends(node, inner, sign);
            case ATAN, TANH -> ranges.hasSign(inner, -sign);
            case SIN, COS -> ranges.hasSign(node, -sign);
            case TAN -> ranges.of(node).isFinite() && ranges.hasSign(node, sign);
            default -> false;
        };
    }

    /**
     * An even power is convex, but a negative one only on one side of its pole. An odd power bends like the sign of its
     * base. Any other is defined from zero up, and concave for an exponent between 0 and 1.
     */
    private boolean powerBends(int base, double exponent, int sign) {
        if (exponent % 2 == 0) {
            return sign > 0 && (exponent > 0 || ranges.sign(base) != 0);
        }
        return exponent % 1 == 0 ? ranges.hasSign(base, sign) : sign == (exponent > 0 && exponent < 1 ? -1 : 1);
    }

    /** {@code c^u} is convex. {@code u^p} needs a base that is not negative, and a p that crosses neither 0 nor 1. */
    private boolean raiseBends(int node, int inner, int sign) {
        Interval exponent = ranges.of(shape.operand(node, 1));
        if (inner == shape.operand(node, 1)) {
            return sign > 0;
        }
        return ranges.hasSign(inner, 1)
                && (sign > 0
                        ? exponent.lower() >= 1 || exponent.upper() <= 0
                        : exponent.lower() >= 0 && exponent.upper() <= 1);
    }

    /** Returns 1 if the outer function never falls on the range of its operand in x, -1 if it never rises, or 0. */
    private int slopeSign(int node, int inner) {
        return switch (shape.op(node)) {
            case EXP, LOG, SQRT, ATAN, TANH, TAN -> 1;
            case ABS, HUBER -> ranges.sign(inner);
            case POWER ->
                (shape.exponent(node) > 0 ? 1 : -1) * (shape.exponent(node) % 2 == 0 ? ranges.sign(inner) : 1);
            case QUOTIENT -> -ranges.sign(shape.operand(node, 0));
            default -> {
                Interval slope = ranges.natural().partial(node, inner == shape.operand(node, 0) ? 0 : 1, false);
                yield slope.lower() >= 0 ? 1 : slope.upper() <= 0 ? -1 : 0;
            }
        };
    }
}
