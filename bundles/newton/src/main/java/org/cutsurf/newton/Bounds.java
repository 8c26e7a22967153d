package org.cutsurf.newton;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The box, which x never leaves. All agents know it, so each treats it alike without any message. */
final class Bounds {
    final double[] lower;
    final double[] upper;

    /** Half the width in each variable; 0 for one that is fixed. */
    final double[] reach;

    /** Two for each variable that is not fixed: its lower bound's, then its upper bound's. */
    final Pairs pairs;

    private final int[] free;

    Bounds(double[] lower, double[] upper) {
        this.lower = lower.clone();
        this.upper = upper.clone();
        reach = new double[lower.length];
        Arrays.setAll(reach, j -> Math.nextUp(lower[j]) < upper[j] ? upper[j] / 2 - lower[j] / 2 : 0);
        free = IntStream.range(0, lower.length).filter(j -> reach[j] > 0).toArray();
        pairs = new Pairs(2 * free.length);
    }

    boolean isSameAs(double[] otherLower, double[] otherUpper) {
        return Arrays.equals(lower, otherLower) && Arrays.equals(upper, otherUpper);
    }

    /** Writes the point nearest the origin that keeps clear of the bounds: models are tame there, if anywhere. */
    void nearOrigin(double[] x) {
        for (int j = 0; j < x.length; j++) {
            double nearest = Math.max(lower[j], Math.min(upper[j], 0));
            double clearance = Math.min(reach[j], Math.max(1, Math.abs(nearest) / 2));
            x[j] = Math.max(lower[j] + clearance, Math.min(upper[j] - clearance, 0));
        }
    }

    /** Writes the point a fraction of the way from the lower corner to the upper. */
    void between(double fraction, double[] x) {
        Arrays.setAll(x, j -> lower[j] + 2 * fraction * reach[j]);
    }

    /** Raises each multiplier, from zero for a cold start, until its product is as given. */
    void start(double[] x, double product, boolean warm) {
        measureSlacks(x);
        for (int k = 0; k < pairs.degree(); k++) {
            pairs.multiplier[k] = Math.max(warm ? pairs.multiplier[k] : 0, product / pairs.slack[k]);
        }
    }

    /** Keeps x strictly inside, whatever the rounding, and takes the slacks from it. */
    void measureSlacks(double[] x) {
        for (int k = 0; k < free.length; k++) {
            int j = free[k];
            x[j] = Math.max(Math.nextUp(lower[j]), Math.min(Math.nextDown(upper[j]), x[j]));
            pairs.slack[2 * k] = x[j] - lower[j];
            pairs.slack[2 * k + 1] = upper[j] - x[j];
        }
    }

    double stiffness(int freeIndex) {
        return pairs.stiffness(2 * freeIndex) + pairs.stiffness(2 * freeIndex + 1);
    }

    int[] free() {
        return free;
    }

    /** Adds the bounds' part of the Lagrangian's gradient, with the multipliers that an aim gives while x stays. */
    void addPull(Aim aim, double[] gradient) {
        for (int k = 0; k < pairs.degree(); k++) {
            double multiplier = pairs.multiplier[k] + pairs.wanted(k, aim) / pairs.slack[k];
            gradient[free[k / 2]] += k % 2 == 0 ? -multiplier : multiplier;
        }
    }

    void follow(double[] step, Aim aim) {
        for (int k = 0; k < pairs.degree(); k++) {
            pairs.slackStep[k] = k % 2 == 0 ? step[free[k / 2]] : -step[free[k / 2]];
            pairs.multiplierStep[k] =
                    (pairs.wanted(k, aim) - pairs.multiplier[k] * pairs.slackStep[k]) / pairs.slack[k];
        }
    }

    /** Returns the least value in the box of the linear function with this gradient that is zero at x. */
    double leastOfTangent(double[] gradient, double[] x) {
        double least = 0;
        for (int j = 0; j < x.length; j++) {
            least += gradient[j] * ((gradient[j] > 0 ? lower[j] : upper[j]) - x[j]);
        }
        return least;
    }
}
