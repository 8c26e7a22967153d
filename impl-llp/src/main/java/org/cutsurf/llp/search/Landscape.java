package org.cutsurf.llp.search;

import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Block;
import org.cutsurf.llp.geometry.Layout;

/**
 * A profile as a function of its free coordinates alone: each evaluation first moves the affine ones to their worst
 * values. Where the profile is undefined the height is positive infinity, so that such a scenario is the worst of all.
 *
 * @param profile the function at one decision
 * @param layout the division of its set
 */
public record Landscape(Profile profile, Layout layout) {
    /** The cube root of the rounding error, which is best for central differences. */
    private static final double DIFFERENCE_STEP = 6e-6;

    /** The share of a height that is taken for rounding where the function cannot tell. */
    private static final double ASSUMED_NOISE = 1e-15;

    /** Two heights may err in opposite directions, and the noise is taken at one place for all. */
    private static final double RELIEF_OVER_NOISE = 4;

    /** Returns the height at a scenario, whose affine coordinates it overwrites. */
    public double height(double[] y) {
        if (!layout.affine().isEmpty()) {
            double[] slopes = new double[y.length];
            profile.gradient(y, slopes);
            for (Block block : layout.affine()) {
                block.maximize(slopes, y);
            }
        }
        return heightOf(profile.value(y));
    }

    /** Returns the member nearest to a point, with its height. */
    public Peak visit(double[] point) {
        double[] y = point.clone();
        layout.project(y);
        return new Peak(y, height(y));
    }

    /** Returns a profile's value as a height. */
    public static double heightOf(double value) {
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** Tells whether the profile is proven jointly concave in all coordinates that are not listed. */
    public boolean isConcave() {
        return profile.isConcaveIn(Layout.coordinates(layout.unlisted()), layout.lower(), layout.upper());
    }

    /** Returns by how much a height near a scenario must stand out to be a hill, and not rounding. */
    double leastRelief(double[] y) {
        return RELIEF_OVER_NOISE * noise(y);
    }

    /** Returns by how much rounding may blur the heights near a scenario. */
    double noise(double[] y) {
        Interval rounded = profile.enclose(y, y);
        double noise = rounded.isFinite() ? 2 * rounded.radius() : ASSUMED_NOISE * Math.abs(profile.value(y));
        return Double.isFinite(noise) ? noise : 0;
    }

    /** Tells whether heights are the profile's own values. */
    boolean isPlain() {
        return layout.affine().isEmpty();
    }

    /** Writes the slopes along the free coordinates, by differences if need be, and returns the height. */
    double slopes(double[] y, double[] slopes) {
        if (profile.hasDerivatives()) {
            if (!isPlain()) {
                height(y);
            }
            return heightOf(profile.gradient(y, slopes));
        }
        for (int k : layout.freeCoordinates()) {
            double middle = y[k];
            double step = DIFFERENCE_STEP * (layout.upper()[k] - layout.lower()[k]);
            double right = Math.min(layout.upper()[k], middle + step);
            double left = Math.max(layout.lower()[k], middle - step);
            y[k] = right;
            double above = profile.value(y);
            y[k] = left;
            slopes[k] = (above - profile.value(y)) / (right - left);
            y[k] = middle;
        }
        return height(y);
    }
}
