package org.cutsurf.modeling.graph;

import java.util.Arrays;

/** A weighted sum under construction. Inner sums are opened and like terms merged, wherever that does not round. */
public final class Sum {
    /** Longer inner sums stay whole: they may be shared, and opening them at every use takes quadratic time. */
    private static final int LONGEST_OPENED = 16;

    /** Below this size the error of a product may underflow, and then cannot show whether the product was exact. */
    private static final double TINY = 0x1p-960;

    private static final double CANCELLATION = 1e-12;

    private final GraphBuilder builder;
    private Node[] terms = new Node[4];
    private double[] weights = new double[4];
    private int count;
    private double constant;

    Sum(GraphBuilder builder) {
        this.builder = builder;
    }

    /** Adds a finite multiple of a node. */
    public Sum add(double weight, Node term) {
        if (term.op == Op.SUM && term.operands.length <= LONGEST_OPENED && scalesExactly(weight, term)) {
            for (int k = 0; k < term.operands.length; k++) {
                append(weight * term.weights[k], term.operands[k]);
            }
        } else {
            append(weight, term);
        }
        return this;
    }

    /** Ends the sum. */
    public Node node() {
        mergeLikeTerms();
        if (count == 0) {
            return builder.constant(constant);
        } else if (constant != 0) {
            store(1, builder.constant(constant));
        }
        return count == 1 && weights[0] == 1
                ? terms[0]
                : builder.weighted(Arrays.copyOf(terms, count), Arrays.copyOf(weights, count));
    }

    private void append(double weight, Node term) {
        if (term.isConstant() && isExactProduct(weight, term.value()) && mergesWell(constant, weight * term.value())) {
            constant += weight * term.value();
        } else if (weight != 0) {
            store(weight, term);
        }
    }

    private void store(double weight, Node term) {
        if (count == terms.length) {
            terms = Arrays.copyOf(terms, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
        }
        terms[count] = term;
        weights[count++] = weight;
    }

    private void mergeLikeTerms() {
        for (int k = 0; k < count; k++) {
            int first = terms[k].mark;
            if (first >= 0 && mergesWell(weights[first], weights[k])) {
                weights[first] += weights[k];
                weights[k] = 0;
            } else {
                terms[k].mark = k;
            }
        }
        int kept = 0;
        for (int k = 0; k < count; k++) {
            terms[k].mark = -1;
            if (weights[k] != 0) {
                terms[kept] = terms[k];
                weights[kept++] = weights[k];
            }
        }
        count = kept;
    }

    /** A weight of 1 or -1 opens any sum; another would turn one multiplication into many. */
    private static boolean scalesExactly(double weight, Node sum) {
        return Math.abs(weight) == 1 || (sum.operands.length == 1 && isExactProduct(weight, sum.weights[0]));
    }

    private static boolean isExactProduct(double a, double b) {
        return a == 0 || b == 0 || (Math.abs(a * b) > TINY && Math.fma(a, b, -(a * b)) == 0);
    }

    /** Terms that nearly cancel stay apart, so that later tests can see that what is left of them is rounding. */
    private static boolean mergesWell(double a, double b) {
        return isExactSum(a, b) && (a + b == 0 || !(Math.abs(a + b) < CANCELLATION * Math.abs(a)));
    }

    private static boolean isExactSum(double a, double b) {
        double sum = a + b;
        return sum - a == b && sum - b == a;
    }
}
