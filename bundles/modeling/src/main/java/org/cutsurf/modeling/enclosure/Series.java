package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Op;

/**
 * A polynomial in s that stays close to {@code f(center + reach * s)} for all s in [-1, 1].
 *
 * @param coefficients by ascending power
 * @param error bounds the difference, rounding included; not finite if the series does not converge there
 */
record Series(double[] coefficients, double error) {
    /** An entire function's series is useless beyond this reach, and its terms could underflow and grow back. */
    private static final double LONGEST_REACH = 64;

    /** On the strip of this half-width around the real axis, tanh is at most {@link #TANH_ON_STRIP} in size. */
    private static final double TANH_STRIP = 1.4;

    /** Just above tan(1.4). */
    private static final double TANH_ON_STRIP = 5.8;

    /** Nearer to 1, the sum of a geometric series would magnify the rounding of its ratio. */
    private static final double GREATEST_RATIO = 0.99;

    /** Expands a smooth function of one operand. */
    static Series of(Op op, double exponent, double center, double reach, int order) {
        double[] terms = new double[order + 2];
        double error = switch (op) {
            case EXP -> exponential(center, reach, terms);
            case SIN -> wave(Math.sin(center), Math.cos(center), reach, terms);
            case COS -> wave(Math.cos(center), -Math.sin(center), reach, terms);
            case LOG -> logarithm(center, reach, terms);
            case TAN -> tangent(center, reach, terms);
            case TANH -> hyperbolicTangent(center, reach, terms);
            case ATAN -> arcTangent(center, reach, terms);
            default -> power(exponent, center, reach, terms);
        };
        // Term k of each recurrence is a few products more than term k - 1.
        for (int k = 0; k <= order; k++) {
            error += (4 * k + 2) * TaylorModel.ROUNDING * Math.abs(terms[k]);
        }
        return new Series(Arrays.copyOf(terms, order + 1), Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }

    /** Returns the sum of the sizes of all coefficients. */
    double size() {
        double size = 0;
        for (double coefficient : coefficients) {
            size += Math.abs(coefficient);
        }
        return size;
    }

    private static double exponential(double center, double reach, double[] terms) {
        terms[0] = Math.exp(center);
        for (int k = 1; k < terms.length; k++) {
            terms[k] = terms[k - 1] * (reach / k);
        }
        return geometricTail(terms[terms.length - 1], reach / terms.length);
    }

    private static double wave(double value, double slope, double reach, double[] terms) {
        double scale = 1;
        terms[0] = value;
        for (int k = 1; k < terms.length; k++) {
            scale *= reach / k;
            terms[k] = scale * (k % 2 == 0 ? value : slope) * (k % 4 < 2 ? 1 : -1);
        }
        return reach < LONGEST_REACH ? scale : Double.POSITIVE_INFINITY;
    }

    private static double logarithm(double center, double reach, double[] terms) {
        terms[0] = Math.log(center);
        double power = -1;
        for (int k = 1; k < terms.length; k++) {
            power *= -reach / center;
            terms[k] = power / k;
        }
        return geometricTail(terms[terms.length - 1], reach / Math.abs(center));
    }

    private static double power(double exponent, double center, double reach, double[] terms) {
        terms[0] = Math.pow(center, exponent);
        for (int k = 1; k < terms.length; k++) {
            terms[k] = terms[k - 1] * ((exponent - (k - 1)) / k * (reach / center));
        }
        int last = terms.length - 1;
        double growth = Math.max(1, Math.abs(exponent - last) / (last + 1));
        return geometricTail(terms[last], growth * reach / Math.abs(center));
    }

    /** Lagrange's remainder: the next coefficient grows with the size of the tangent. */
    private static double tangent(double center, double reach, double[] terms) {
        Interval range = Interval.of(center).plus(new Interval(-reach, reach)).tan();
        double[] greatest = new double[terms.length];
        riccati(Math.tan(center), 1, reach, terms);
        riccati(range.magnitude(), 1, reach, greatest);
        return greatest[terms.length - 1] + riccatiRounding(greatest);
    }

    /** Cauchy's estimate bounds the next coefficient anywhere on the real axis. */
    private static double hyperbolicTangent(double center, double reach, double[] terms) {
        double[] greatest = new double[terms.length];
        riccati(Math.tanh(center), -1, reach, terms);
        riccati(1, 1, reach, greatest);
        return TANH_ON_STRIP * Math.pow(reach / TANH_STRIP, terms.length - 1) + riccatiRounding(greatest);
    }

    /** The derivative of atan is the imaginary part of 1 / (u - i), whose series is geometric. */
    private static double arcTangent(double center, double reach, double[] terms) {
        terms[0] = Math.atan(center);
        double distance = Math.hypot(1, center);
        double ratio = reach / distance;
        double real = -1;
        double imaginary = 0;
        for (int k = 1; k < terms.length; k++) {
            double turned = -ratio * (real * center - imaginary) / distance;
            imaginary = -ratio * (imaginary * center + real) / distance;
            real = turned;
            terms[k] = imaginary / k;
        }
        int last = terms.length - 1;
        return geometricTail(Math.pow(ratio, last) / last + 16 * TaylorModel.ROUNDING * ratio, ratio);
    }

    /** Solves f' = 1 + sign * f^2 term by term. */
    private static void riccati(double value, int sign, double reach, double[] terms) {
        terms[0] = value;
        for (int k = 1; k < terms.length; k++) {
            double square = 0;
            for (int j = 0; j < k; j++) {
                square += terms[j] * terms[k - 1 - j];
            }
            terms[k] = ((k == 1 ? 1 : 0) + sign * square) * (reach / k);
        }
    }

    /** Bounds the rounding of that recurrence by way of a series whose terms are all positive and no smaller. */
    private static double riccatiRounding(double[] greatest) {
        double error = 0;
        for (int k = 0; k < greatest.length; k++) {
            error += (k + 3) * (k + 3) * TaylorModel.ROUNDING * greatest[k];
        }
        return error;
    }

    /** Bounds a sum whose terms shrink by a ratio. */
    private static double geometricTail(double first, double ratio) {
        return ratio < GREATEST_RATIO ? Math.abs(first) / (1 - ratio) : Double.POSITIVE_INFINITY;
    }
}
