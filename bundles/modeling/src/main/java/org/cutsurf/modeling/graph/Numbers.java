package org.cutsurf.modeling.graph;

import java.math.BigDecimal;
import java.math.MathContext;

/** Treats numbers as the user meant them. */
public final class Numbers {
    private static final int DIGITS = 9;

    /** What is left when numbers cancel to this share of their size is rounding. */
    private static final double CANCELLED = 1e-15;

    private Numbers() {}

    /**
     * Returns a sum of the problem's numbers, given the size of its terms. A row's tolerance cannot see those once they
     * are added up, so without this {@code x + 0.1 + 0.2 <= 0.3} would rule out x = 0.
     */
    public static double unlessRounding(double sum, double terms) {
        return Math.abs(sum) <= CANCELLED * terms && Double.isFinite(terms) ? 0 : sum;
    }

    /** Returns a number as a user would type it, to nine digits. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15);
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
