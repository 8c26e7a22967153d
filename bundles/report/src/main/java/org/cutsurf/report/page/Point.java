package org.cutsurf.report.page;

/**
 * A point of a chart, in the units of its axes.
 *
 * @param x along the horizontal axis
 * @param y along the vertical axis
 */
public record Point(double x, double y) {
    /** Tells whether the point can be drawn. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
