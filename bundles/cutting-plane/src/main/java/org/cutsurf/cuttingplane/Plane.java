package org.cutsurf.cuttingplane;

import java.util.Arrays;
import java.util.Comparator;

/**
 * A linear cut: {@code slope * x + constant} is at most zero, or at most one agent's cost variable u.
 *
 * @param owner the global index of that agent, or {@link #NO_OWNER}
 * @param slope one entry for each variable
 * @param constant the value at x = 0
 */
record Plane(int owner, double[] slope, double constant) {
    static final int NO_OWNER = -1;

    /** A fixed order, so that agents with the same planes pose the same programme. */
    static final Comparator<Plane> ORDER = Comparator.comparingInt(Plane::owner)
            .thenComparingDouble(Plane::constant)
            .thenComparing(Plane::slope, Arrays::compare);

    /** Returns the plane with a value and a gradient, over a support, at a point. */
    static Plane through(int owner, double[] x, double value, int[] support, double[] gradient) {
        double[] slope = new double[x.length];
        double constant = value;
        for (int k = 0; k < support.length; k++) {
            slope[support[k]] = gradient[k];
            constant -= gradient[k] * x[support[k]];
        }
        return new Plane(owner, slope, constant);
    }

    /** Returns how many entries of a message one plane takes. */
    static int length(int variables) {
        return variables + 2;
    }

    static Plane read(double[] message, int offset, int variables) {
        double[] slope = Arrays.copyOfRange(message, offset + 2, offset + length(variables));
        return new Plane((int) message[offset], slope, message[offset + 1]);
    }

    void write(double[] message, int offset) {
        message[offset] = owner;
        message[offset + 1] = constant;
        System.arraycopy(slope, 0, message, offset + 2, slope.length);
    }

    double value(double[] x) {
        double sum = constant;
        for (int k = 0; k < x.length; k++) {
            sum += slope[k] * x[k];
        }
        return sum;
    }

    /** Returns the size of the terms at x, each variable counted as at least 1. */
    double size(double[] x) {
        double size = Math.abs(constant) + (owner == NO_OWNER ? Double.MIN_NORMAL : 1);
        for (int k = 0; k < x.length; k++) {
            size += Math.abs(slope[k]) * Math.max(1, Math.abs(x[k]));
        }
        return size;
    }
}
