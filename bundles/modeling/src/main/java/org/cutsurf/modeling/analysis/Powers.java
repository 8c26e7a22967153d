package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.modeling.analysis.Parts.Term;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** The rules for products of powers and their logarithms: means, p-norms, a square over a line, and log-sum-exp. */
final class Powers {
    /** Exponents such as 0.1 + 0.2 + 0.7, or 3 times 1/3, may miss 1 by rounding. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final Curvatures curvatures;
    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;

    Powers(Curvatures curvatures) {
        this.curvatures = curvatures;
        this.ranges = curvatures.ranges();
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
    }

    /** Tells whether a product of powers, times a sign, is proven convex. Its factor in y must keep one sign. */
    boolean isConvex(int node, int sign) {
        Monomial monomial = new Monomial(ranges, node);
        Map<Integer, Double> powers = monomial.exponents();
        int wanted = sign * monomial.sign();
        if (wanted == 0 || powers.containsKey(node)) {
            return false;
        }
        return wanted > 0 ? isPowerOverMean(powers) || hasConvexLog(powers, 1) : isMean(powers);
    }

    /**
     * {@code u^a v^b} is concave. Conditions: u and v are concave and not negative, a and b are positive, and a + b is at
     * most 1.
     */
    private boolean isMean(Map<Integer, Double> powers) {
        double[] weights = powers.entrySet().stream()
                .mapToDouble(power -> power.getValue() * meanOrder(power.getKey()))
                .toArray();
        return Arrays.stream(weights).allMatch(weight -> weight > 0)
                && Arrays.stream(weights).sum() <= 1 + Math.min(ROUNDING * weights.length, Problem.TOLERANCE);
    }

    /**
     * Returns a p for which the node is the p-th power of a concave function that is not negative, or 0.
     *
     * <p>A sum of powers of such functions is one. Conditions: no weight is negative, and the exponents are all negative
     * or all between 0 and 1. Then p is the one farthest from 0; the harmonic mean has p = -1.
     */
    private double meanOrder(int node) {
        DoubleSummaryStatistics exponents = new DoubleSummaryStatistics();
        for (Term term : structure.isLinear(node) ? ranges.parts().terms(node, 1) : List.<Term>of()) {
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

    /**
     * {@code u^p / (v^a w^b)} is convex. Conditions: u is convex, v and w are concave, none is negative, a and b are
     * positive, and p is at least 1 + a + b.
     */
    private boolean isPowerOverMean(Map<Integer, Double> powers) {
        List<Map.Entry<Integer, Double>> above =
                powers.entrySet().stream().filter(power -> power.getValue() > 0).toList();
        List<Map.Entry<Integer, Double>> below =
                powers.entrySet().stream().filter(power -> power.getValue() < 0).toList();
        if (above.size() != 1 || !below.stream().allMatch(power -> isConcavePositive(power.getKey()))) {
            return false;
        }
        double needed = 1 - below.stream().mapToDouble(Map.Entry::getValue).sum();
        return above.get(0).getValue() * rootOrder(above.get(0).getKey()) >= needed * (1 - ROUNDING);
    }

    /**
     * Returns a p for which the node is the p-th power of a convex function that is not negative, or 0. Every smaller
     * positive p then serves too.
     */
    private double rootOrder(int node) {
        if (!shape.dependsOnX(node)) {
            return ranges.hasSign(node, 1) ? Double.POSITIVE_INFINITY : 0;
        }
        double order = 0;
        if (structure.isLinear(node) && !structure.isAffine(node)) {
            order = rootOrderOfSum(ranges.parts().terms(node, 1));
        } else if (shape.op(node) == Op.POWER && shape.exponent(node) > 0) {
            int base = shape.operand(node, 0);
            boolean even = shape.exponent(node) % 2 == 0 && curvatures.hasConvexSize(base);
            order = shape.exponent(node) * Math.max(even ? 1 : 0, rootOrder(base));
        } else if (shape.op(node) == Op.MAX) {
            order = IntStream.range(0, shape.arity(node))
                    .mapToDouble(k -> rootOrder(shape.operand(node, k)))
                    .min()
                    .orElseThrow();
        } else if (shape.op(node) == Op.EXP && curvatures.isConvex(shape.operand(node, 0), 1)) {
            order = Double.POSITIVE_INFINITY;
        } else if (shape.op(node) == Op.PRODUCT && ranges.isSumOfSquares(node, 1)) {
            order = 2;
        }
        return order < 1 && ranges.hasSign(node, 1) && curvatures.isConvex(node, 1) ? 1 : order;
    }

    /**
     * A p-norm of convex functions is convex. Conditions: none is negative, nor is any weight, and p is at least 1. The
     * terms of degree 2 or less may count as one square, if together they are a sum of squares.
     */
    private double rootOrderOfSum(List<Term> terms) {
        List<Term> quadratic = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        terms.forEach(term -> (structure.isQuadratic(term.node()) ? quadratic : others).add(term));
        double order = leastRootOrder(others);
        double ofQuadratic = order > 0 ? leastRootOrder(quadratic) : 0;
        if (ofQuadratic < Math.min(order, 2)
                && ranges.isSumOfSquares(ranges.parts().graph(quadratic))) {
            ofQuadratic = 2;
        }
        order = Math.min(order, ofQuadratic);
        return order >= 1 ? order : 0;
    }

    private double leastRootOrder(List<Term> terms) {
        double order = Double.POSITIVE_INFINITY;
        for (Term term : terms) {
            order = order > 0 && term.sign() > 0 ? Math.min(order, rootOrder(term.node())) : 0;
        }
        return order;
    }

    /**
     * Tells whether a node is not negative, and its logarithm times a sign is proven convex.
     *
     * <p>The logarithm is concave for a concave node. It is convex for a sum of nodes whose logarithms are convex, if no
     * weight is negative. That of a product of powers is the weighted sum of its bases' logarithms.
     */
    boolean hasConvexLog(int node, int sign) {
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
}
