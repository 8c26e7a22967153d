package org.cutsurf.modeling.graph;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for messages. */
public final class Numbers {
    private static final int DIGITS = 9;

    private Numbers() {}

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
