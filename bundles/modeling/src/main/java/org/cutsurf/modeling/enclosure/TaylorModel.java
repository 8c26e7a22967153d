package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import org.cutsurf.api.problem.Interval;

/**
 * A polynomial in variables from [-1, 1], from which a function differs by at most a remainder.
 *
 * <p>Coefficients are computed in plain floating point. Each operation adds to the remainder what it dropped, and a
 * bound on its rounding errors in terms of the sum of the coefficients' sizes. After an overflow the remainder is not
 * finite, and the model says nothing.
 */
final class TaylorModel {
    /** Twice the unit roundoff: what one operation can add, with room for terms of second order. */
    static final double ROUNDING = 0x1p-52;

    /** Covers the rounding in a sum of up to a million sizes. */
    static final double INFLATION = 1 + 0x1p-30;

    /** Covers all underflow, and its square is still a normal number, on which arithmetic is fast. */
    private static final double UNDERFLOW = 1e-150;

    final Monomials terms;
    final int degree;
    final double[] coefficients;
    final double remainder;

    /** At least the sum of the sizes of all coefficients but the constant. */
    private final double swing;

    private TaylorModel(Monomials terms, int degree, double[] coefficients, double remainder) {
        this.terms = terms;
        this.degree = degree;
        this.coefficients = coefficients;
        double sum = 0;
        for (int term = 1; term < coefficients.length; term++) {
            sum += Math.abs(coefficients[term]);
        }
        swing = sum * INFLATION;
        boolean finite = Double.isFinite(sum + coefficients[0] + remainder);
        this.remainder = finite ? remainder * INFLATION + UNDERFLOW : Double.POSITIVE_INFINITY;
    }

    static TaylorModel constant(Monomials terms, Interval range) {
        return new TaylorModel(terms, 0, new double[] {range.midpoint()}, range.radius());
    }

    static TaylorModel variable(Monomials terms, int variable, double center, double radius) {
        double[] coefficients = new double[terms.counts[1]];
        coefficients[0] = center;
        coefficients[1 + variable] = radius;
        return new TaylorModel(terms, 1, coefficients, 0);
    }

    /** Returns a weighted sum, in which each weight is known to within its doubt. */
    static TaylorModel sum(TaylorModel[] models, int[] operands, double[] weights, double[] doubts, int from, int to) {
        int degree = 0;
        for (int k = from; k < to; k++) {
            degree = Math.max(degree, models[operands[k]].degree);
        }
        Monomials terms = models[operands[from]].terms;
        double[] sum = new double[terms.counts[degree]];
        double remainder = 0;
        for (int k = from; k < to; k++) {
            TaylorModel model = models[operands[k]];
            double weight = weights[k];
            double[] addend = model.coefficients;
            for (int term = 0; term < addend.length; term++) {
                sum[term] += weight * addend[term];
            }
            remainder += Math.abs(weight) * (model.remainder + (to - from) * ROUNDING * model.size())
                    + doubts[k] * (model.size() + model.remainder);
        }
        return new TaylorModel(terms, degree, sum, remainder);
    }

    /** Returns {@code weight * this + otherWeight * other}. */
    TaylorModel combine(double weight, double otherWeight, TaylorModel other) {
        return sum(
                new TaylorModel[] {this, other},
                new int[] {0, 1},
                new double[] {weight, otherWeight},
                new double[2],
                0,
                2);
    }

    TaylorModel times(TaylorModel other) {
        int reached = Math.min(terms.order, degree + other.degree);
        double[] product = new double[terms.counts[reached]];
        double error = multiply(coefficients, degree, other, product);
        return new TaylorModel(
                terms,
                reached,
                product,
                error + remainder * (other.size() + other.remainder) + size() * other.remainder);
    }

    /** Raises to a whole power of at least 1. */
    TaylorModel power(int exponent) {
        if (exponent == 1) {
            return this;
        }
        TaylorModel half = power(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    double center() {
        return coefficients[0];
    }

    /** Returns how far the function can be from the {@link #center}. */
    double reach() {
        return (swing + remainder) * INFLATION;
    }

    Interval range() {
        return Double.isFinite(remainder) ? Interval.of(center()).plus(new Interval(-reach(), reach())) : Interval.ALL;
    }

    /** Substitutes this model into a series that was made for its centre and reach. */
    TaylorModel into(Series series) {
        double[] outer = series.coefficients();
        int order = degree == 0 ? 0 : outer.length - 1;
        double[] scaled = new double[coefficients.length];
        for (int term = 1; term < scaled.length; term++) {
            scaled[term] = coefficients[term] / reach();
        }
        // The series is evaluated at the scaled polynomial, which misses its true argument by this much.
        double miss = remainder / reach() + ROUNDING;
        double error = series.error();
        for (int k = 1; k < outer.length; k++) {
            error += k * Math.abs(outer[k]) * (miss + ROUNDING);
        }
        int reached = Math.min(terms.order, order * degree);
        double[] result = new double[terms.counts[reached]];
        if (terms.variables == 1 && degree == 1) {
            double power = 1;
            for (int k = 0; k <= order; k++) {
                result[k] = outer[k] * power;
                power *= scaled[1];
            }
            return new TaylorModel(terms, reached, result, error);
        }
        // Horner's rule. The argument is at most 1 in size, so no step magnifies the error of an earlier one.
        TaylorModel argument = new TaylorModel(terms, degree, scaled, 0);
        double[] spare = new double[result.length];
        result[0] = outer[order];
        for (int k = order - 1; k >= 0; k--) {
            Arrays.fill(spare, 0);
            error += multiply(result, Math.min(reached, (order - 1 - k) * degree), argument, spare);
            double[] product = spare;
            spare = result;
            result = product;
            result[0] = outer[k];
        }
        return new TaylorModel(terms, reached, result, error);
    }

    private double size() {
        return Math.abs(coefficients[0]) + swing;
    }

    /** Adds the product of two polynomials to an array of zeros, and returns the error from truncating and rounding. */
    private static double multiply(double[] first, int firstDegree, TaylorModel other, double[] product) {
        Monomials terms = other.terms;
        double[] second = other.coefficients;
        double firstSize = 0;
        double dropped = 0;
        double beyond = 0;
        int kept = second.length;
        for (int degree = 0, term = 0; degree <= firstDegree; degree++) {
            while (kept > terms.counts[terms.order - degree]) {
                beyond += Math.abs(second[--kept]);
            }
            for (; term < terms.counts[degree]; term++) {
                double factor = first[term];
                if (factor != 0) {
                    int[] places = terms.products[term];
                    for (int k = 0; k < kept; k++) {
                        product[places[k]] += factor * second[k];
                    }
                    firstSize += Math.abs(factor);
                    dropped += Math.abs(factor) * beyond;
                }
            }
        }
        return dropped + Math.min(terms.counts[firstDegree], second.length) * ROUNDING * firstSize * other.size();
    }
}
