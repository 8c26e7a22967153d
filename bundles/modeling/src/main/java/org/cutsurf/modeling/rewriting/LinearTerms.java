package org.cutsurf.modeling.rewriting;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cutsurf.api.problem.Quadratic;

/** An affine function of x under construction. A coefficient whose parts cancel to rounding counts as zero. */
public final class LinearTerms {
    /** In place of a variable's index. */
    static final int CONSTANT = -1;

    /**
     * Of the parts that add up to a coefficient. It is far below the tolerance on certain data, and it matters: in an
     * equality, {@code 1e-17*x == 0} would fix x.
     */
    private static final double ROUNDING = 1e-12;

    private final NavigableMap<Integer, Coefficient> coefficients = new TreeMap<>();

    /** A sum, with the sum of its parts' absolute values. */
    private record Coefficient(double value, double size) {
        Coefficient plus(Coefficient other) {
            return new Coefficient(value + other.value, size + other.size);
        }

        boolean vanishes() {
            return Math.abs(value) <= ROUNDING * size && Double.isFinite(value);
        }
    }

    /** Adds a multiple of a variable, or of the {@link #CONSTANT} 1. */
    public void add(double weight, int variable) {
        coefficients.merge(variable, new Coefficient(weight, Math.abs(weight)), Coefficient::plus);
    }

    /** Adds a multiple of an affine function. */
    public void add(double weight, Quadratic affine) {
        add(weight * affine.constant(), CONSTANT);
        for (int k = 0; k < affine.support().length; k++) {
            add(weight * affine.coefficients()[k], affine.support()[k]);
        }
    }

    void add(double weight, LinearTerms other) {
        other.coefficients.forEach((variable, coefficient) -> {
            if (!coefficient.vanishes()) {
                coefficients.merge(
                        variable,
                        new Coefficient(weight * coefficient.value(), Math.abs(weight) * coefficient.size()),
                        Coefficient::plus);
            }
        });
    }

    /** Returns the function as it stands. */
    public Quadratic function() {
        coefficients.values().removeIf(Coefficient::vanishes);
        Coefficient constant = coefficients.get(CONSTANT);
        int[] support = new int[coefficients.size() - (constant == null ? 0 : 1)];
        double[] values = new double[support.length];
        int count = 0;
        for (Map.Entry<Integer, Coefficient> entry : coefficients.tailMap(0).entrySet()) {
            support[count] = entry.getKey();
            values[count++] = entry.getValue().value();
        }
        return Quadratic.affine(support, values, constant == null ? 0 : constant.value());
    }

    boolean isZero() {
        return coefficients.values().stream().allMatch(Coefficient::vanishes);
    }

    boolean isNumber() {
        return coefficients.isEmpty() || coefficients.lastKey() == CONSTANT;
    }

    /** Returns the constant term. */
    double number() {
        Coefficient constant = coefficients.get(CONSTANT);
        return constant == null || constant.vanishes() ? 0 : constant.value();
    }

    boolean isFinite() {
        return coefficients.values().stream().allMatch(coefficient -> Double.isFinite(coefficient.size()));
    }
}
