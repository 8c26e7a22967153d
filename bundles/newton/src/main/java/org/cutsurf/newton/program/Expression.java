package org.cutsurf.newton.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Smooth;

/** A row or a cost while it is written: a constant, multiples of unknowns, and curved terms. */
final class Expression {
    /** What is left when constants cancel to this share of their size is rounding. */
    private static final double CANCELLED = 1e-14;

    final List<Smooth> curved = new ArrayList<>(0);
    int[] unknowns = new int[4];
    double[] coefficients = new double[4];
    int count;
    private double constant;
    private double constantTerms;

    void addConstant(double term) {
        constant += term;
        constantTerms += Math.abs(term);
    }

    /** Fixed variables often cancel a row's limit. What rounding leaves of that must not decide its feasibility. */
    double constant() {
        return Math.abs(constant) <= CANCELLED * constantTerms && Double.isFinite(constantTerms) ? 0 : constant;
    }

    Expression plus(double coefficient, int unknown) {
        if (coefficient == 0) {
            return this;
        }
        if (count == unknowns.length) {
            unknowns = Arrays.copyOf(unknowns, 2 * count);
            coefficients = Arrays.copyOf(coefficients, 2 * count);
        }
        unknowns[count] = unknown;
        coefficients[count++] = coefficient;
        return this;
    }

    /** Adds a multiple of an expression that has no curved terms. */
    Expression plus(double factor, Expression affine) {
        for (int k = 0; k < affine.count; k++) {
            plus(factor * affine.coefficients[k], affine.unknowns[k]);
        }
        constant += factor * affine.constant;
        constantTerms += Math.abs(factor) * affine.constantTerms;
        return this;
    }
}
