package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** The well-known convex and concave functions that the rules of composition miss. */
final class Patterns {
    /** Exponents such as 0.1 + 0.2 + 0.7, or 3 times 1/3, may miss 1 by rounding. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final Curvatures curvatures;
    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;

    Patterns(Curvatures curvatures) {
        this.curvatures = curvatures;
        this.ranges = curvatures.ranges();
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
    }

    boolean prove(int node, int sign) {
        return switch (shape.op(node)) {
            case LOG -> hasConvexLog(shape.operand(node, 0), sign);
            case PRODUCT, QUOTIENT, POWER, SQRT -> isConvexProduct(node, sign) || isConvexFraction(node, sign);
            case RAISE -> sign > 0 && hasConvexExponent(node);
            default -> false;
        };
    }

    /** {@code a^b} is the exponential of {@code b*log(a)}. */
    private boolean hasConvexExponent(int node) {
        Parts parts = ranges.parts();
        GraphBuilder builder = parts.builder();
        Node logarithm = builder.apply(Op.LOG, parts.copy(shape.operand(node, 0)));
        Graph exponent = parts.graph(builder.times(parts.copy(shape.operand(node, 1)), logarithm));
        return new Curvatures(new Ranges(exponent, ranges.region(), ranges.effort()))
                .isConvex(exponent.shape().root(), 1);
    }

    private boolean isConvexProduct(int node, int sign) {
        Monomial monomial = new Monomial(ranges, node);
        Map<Integer, Double> powers = monomial.exponents();
        int wanted = sign * monomial.sign();
        if (wanted == 0 || powers.containsKey(node)) {
            return false;
        }
        return (wanted > 0 ? isPowerOverMean(powers) || hasConvexLog(powers, 1) : isMean(powers))
                || isPerspective(powers, wanted);
    }

    /** A geometric mean of concave terms is concave, and so is one whose weights fall short of 1. */
    private boolean isMean(Map<Integer, Double> powers) {
        double[] weights = powers.entrySet().stream()
                .mapToDouble(power -> power.getValue() * meanOrder(power.getKey()))
                .toArray();
        return Arrays.stream(weights).allMatch(weight -> weight > 0)
                && Arrays.stream(weights).sum() <= 1 + ROUNDING * weights.length;
    }

    /**
     * Returns a p for which the node is the p-th power of a concave function that is not negative, or 0. A sum of p-th
     * powers of such functions is one, for p up to 1: the harmonic mean has p = -1.
     */
    private double meanOrder(int node) {
        DoubleSummaryStatistics exponents = new DoubleSummaryStatistics();
        for (Parts.Term term : structure.isLinear(node) ? ranges.parts().terms(node, 1) : List.<Parts.Term>of()) {
            Monomial monomial = new Monomial(ranges, term.node());
            Map<Integer, Double> powers = monomial.exponents();
            if (term.sign() * monomial.sign() <= 0
                    || powers.size() > 1
                    || !powers.keySet().stream().allMatch(this::isConcavePositive)) {
                exponents.accept(Double.NaN);
                break;
            }
            powers.values().forEach(exponents::accept);
        }
        if (exponents.getCount() > 0
                && (exponents.getMax() < 0 || (exponents.getMin() > 0 && exponents.getMax() <= 1))) {
            return exponents.getMax() < 0 ? exponents.getMin() : exponents.getMax();
        }
        return isConcavePositive(node) ? 1 : 0;
    }

    /** {@code u^p / (v^a w^b)} is convex for u convex, v and w concave, none negative, and p at least 1 + a + b. */
    private boolean isPowerOverMean(Map<Integer, Double> powers) {
        List<Integer> above = powers.keySet().stream()
                .filter(base -> powers.getOrDefault(base, 0.0) > 0)
                .toList();
        if (above.size() != 1
                || !powers.keySet().stream().allMatch(base -> above.contains(base) || isConcavePositive(base))) {
            return false;
        }
        double exponent = powers.getOrDefault(above.get(0), 0.0);
        return exponent * rootOrder(above.get(0)) >= (1 + exponent - total(powers)) * (1 - ROUNDING);
    }

    /** Returns a p for which the node is the p-th power of a convex function that is not negative, or 0. */
    private double rootOrder(int node) {
        if (!shape.dependsOnX(node)) {
            return ranges.hasSign(node, 1) ? Double.POSITIVE_INFINITY : 0;
        }
        double order = 0;
        if (structure.isLinear(node) && !structure.isAffine(node)) {
            // A p-norm of convex terms that are not negative is convex, provided that p is at least 1.
            order = Double.POSITIVE_INFINITY;
            for (Parts.Term term : ranges.parts().terms(node, 1)) {
                order = order > 0 && term.sign() > 0 ? Math.min(order, rootOrder(term.node())) : 0;
            }
            order = order >= 1 ? order : 0;
        } else if (shape.op(node) == Op.POWER && shape.exponent(node) > 0) {
            int base = shape.operand(node, 0);
            boolean even = shape.exponent(node) % 2 == 0 && curvatures.hasConvexSize(base);
            order = shape.exponent(node) * Math.max(even ? 1 : 0, rootOrder(base));
        } else if (shape.op(node) == Op.EXP && curvatures.isConvex(shape.operand(node, 0), 1)) {
            order = Double.POSITIVE_INFINITY;
        }
        if (order < 2 && structure.isQuadratic(node) && !structure.isAffine(node) && isSumOfSquares(node)) {
            return 2;
        }
        return order < 1 && ranges.hasSign(node, 1) && curvatures.isConvex(node, 1) ? 1 : order;
    }

    private boolean isSumOfSquares(int node) {
        return new HessianProof(ranges.parts().graph(node), ranges.region(), ranges.effort()).provesSumOfSquares();
    }

    /** Tells whether the logarithm of a node, times a sign, is proven convex; log-sum-exp is the model. */
    private boolean hasConvexLog(int node, int sign) {
        if (!shape.dependsOnX(node)) {
            return ranges.hasSign(node, 1);
        } else if (shape.op(node) == Op.EXP) {
            return curvatures.isConvex(shape.operand(node, 0), sign);
        } else if (shape.op(node) == Op.RAISE && !shape.dependsOnX(shape.operand(node, 0))) {
            return structure.isAffine(shape.operand(node, 1));
        } else if (sign < 0 && isConcavePositive(node)) {
            return true;
        } else if (shape.op(node) == Op.SUM && shape.arity(node) > 1) {
            return sign > 0
                    && IntStream.range(0, shape.arity(node))
                            .allMatch(k -> graph.weight(node, k) > 0 && hasConvexLog(shape.operand(node, k), 1));
        }
        Monomial monomial = new Monomial(ranges, node);
        return monomial.sign() > 0
                && !monomial.exponents().containsKey(node)
                && hasConvexLog(monomial.exponents(), sign);
    }

    private boolean hasConvexLog(Map<Integer, Double> powers, int sign) {
        return powers.entrySet().stream()
                .allMatch(power -> hasConvexLog(power.getKey(), power.getValue() > 0 ? sign : -sign));
    }

    private boolean isConcavePositive(int node) {
        return ranges.hasSign(node, 1) && curvatures.isConvex(node, -1);
    }

    /** {@code u * f(a/u)} has the curvature of f, for u and a affine and u not negative; x*log(x) is the model. */
    private boolean isPerspective(Map<Integer, Double> powers, int sign) {
        if (powers.size() != 2 || powers.values().stream().anyMatch(exponent -> exponent != 1)) {
            return false;
        }
        List<Integer> factors = List.copyOf(powers.keySet());
        int scale = factors.get(structure.isAffine(factors.get(0)) ? 0 : 1);
        int inner = factors.get(structure.isAffine(factors.get(0)) ? 1 : 0);
        return structure.isAffine(scale)
                && !structure.isAffine(inner)
                && ranges.hasSign(scale, 1)
                && new Ratios(ranges, scale).isConvex(inner, sign);
    }

    /** A quotient of parallel affine terms, such as {@code f/(c - f)}, is a constant and a multiple of a reciprocal. */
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
            if (!(up[k].minus(ratio.times(down[k])).magnitude() <= ROUNDING * up[k].magnitude())) {
                return false;
            }
        }
        Interval rest = numerator
                .of(above.shape().root())
                .minus(ratio.times(denominator.of(below.shape().root())));
        int side = ranges.sign(shape.operand(node, 1));
        return side != 0 && rest.times(sign * side).lower() >= 0;
    }

    private static double total(Map<Integer, Double> powers) {
        return powers.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
