package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.analysis.Parts.Term;
import org.cutsurf.modeling.analysis.Perspective.Product;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** The well-known convex and concave functions that the rules of composition miss. */
final class Patterns {
    private final Curvatures curvatures;
    private final Powers powers;
    private final Ranges ranges;
    private final Shape shape;
    private final Structure structure;

    Patterns(Curvatures curvatures) {
        this.curvatures = curvatures;
        this.powers = new Powers(curvatures);
        this.ranges = curvatures.ranges();
        this.shape = ranges.graph().shape();
        this.structure = Structure.of(shape);
    }

    boolean prove(int node, int sign) {
        return switch (shape.op(node)) {
            case LOG -> powers.hasConvexLog(shape.operand(node, 0), sign);
            case PRODUCT, QUOTIENT, POWER, SQRT ->
                powers.isConvex(node, sign) || isPerspective(node, sign) || isConvexFraction(node, sign);
            case RAISE -> sign > 0 && hasConvexExponent(node);
            case ABS -> isOnOneSide(shape.operand(node, 0), sign);
            case MAX -> shape.arity(node) == 2 && (prevails(node, 0, sign) || prevails(node, 1, sign));
            default -> false;
        };
    }

    /** The absolute value of a node that keeps one sign bends as that node does, times the sign. */
    private boolean isOnOneSide(int operand, int sign) {
        return ranges.sign(operand) != 0 && curvatures.isConvex(operand, sign * ranges.sign(operand));
    }

    /** A maximum of two bends as one branch does, if that is nowhere less than the other. */
    private boolean prevails(int node, int branch, int sign) {
        Parts parts = ranges.parts();
        int own = shape.operand(node, branch);
        if (!curvatures.isConvex(own, sign)) {
            return false;
        }
        Graph lead = parts.graph(parts.builder().minus(parts.copy(own), parts.copy(shape.operand(node, 1 - branch))));
        return new Ranges(lead, ranges.region(), ranges.effort())
                .hasSign(lead.shape().root(), 1);
    }

    /** {@code a^b} is the exponential of {@code b*log(a)}, and so convex if that is. */
    private boolean hasConvexExponent(int node) {
        Parts parts = ranges.parts();
        Node logarithm = parts.builder().apply(Op.LOG, parts.copy(shape.operand(node, 0)));
        return isConvex(List.of(parts.copy(shape.operand(node, 1)), logarithm));
    }

    /** A {@link Perspective}, or one for each term of the multiplier, as in {@code (p - q)*log(p/q)}. */
    private boolean isPerspective(int node, int sign) {
        Term term = new Term(node, ranges.parts().builder().constant(sign), sign);
        return Product.of(ranges, term)
                .filter(product -> Perspective.isConvex(ranges, List.of(product)) || isConvexTermByTerm(product))
                .isPresent();
    }

    private boolean isConvexTermByTerm(Product product) {
        Parts parts = ranges.parts();
        List<Product> terms = product.multipliedOut(parts);
        return terms.size() > 1
                && terms.stream()
                        .allMatch(term -> shape.dependsOnX(term.multiplier())
                                ? Perspective.isConvex(ranges, List.of(term))
                                : isConvex(List.of(
                                        term.factor(), parts.copy(term.multiplier()), parts.copy(term.other()))));
    }

    /** Tells whether a product of new nodes is proven convex. */
    private boolean isConvex(List<Node> factors) {
        Graph product = ranges.parts()
                .graph(factors.stream().reduce(ranges.parts().builder()::times).orElseThrow());
        return new Curvatures(new Ranges(product, ranges.region(), ranges.effort()))
                .isConvex(product.shape().root(), 1);
    }

    /**
     * A quotient of affine terms, such as {@code f/(c - f)}, is a constant plus {@code rest/divisor}. Conditions: their
     * slopes are parallel in every scenario, and the divisor and the rest each keep one sign. Then it is convex if the two
     * signs agree.
     */
    private boolean isConvexFraction(int node, int sign) {
        if (shape.op(node) != Op.QUOTIENT
                || !structure.isAffine(shape.operand(node, 0))
                || !structure.isAffine(shape.operand(node, 1))) {
            return false;
        }
        Graph above = ranges.parts().graph(shape.operand(node, 0));
        Graph below = ranges.parts().graph(shape.operand(node, 1));
        if (!Arrays.equals(above.support(), below.support())) {
            return false;
        }
        Interval[] origin = ranges.region().hull(below);
        Arrays.fill(origin, 0, below.support().length, Interval.ZERO);
        Enclosures numerator = new Enclosures(above).encloseAll(origin);
        Enclosures denominator = new Enclosures(below).encloseAll(origin);
        Interval[] up = numerator.gradient(origin.length);
        Interval[] down = denominator.gradient(origin.length);
        Interval ratio = up[0].dividedBy(down[0]);
        for (int k = 1; k < below.support().length; k++) {
            if (!(up[k].minus(ratio.times(down[k])).magnitude() <= LinearForm.ROUNDING * up[k].magnitude())) {
                return false;
            }
        }
        Interval constant = numerator.of(above.shape().root());
        Interval rest = constant.minus(ratio.times(denominator.of(below.shape().root())));
        int side = ranges.sign(shape.operand(node, 1));
        return side != 0
                && rest.times(sign * side).lower()
                        >= -LinearForm.ROUNDING * constant.abs().lower();
    }
}
