package org.cutsurf.llp.proof;

import org.cutsurf.api.problem.Interval;
import org.cutsurf.llp.geometry.Block;
import org.cutsurf.llp.geometry.Layout;
import org.cutsurf.llp.search.Landscape;

/**
 * Bounds a function on a box of its free coordinates, while its affine ones range over their whole sets.
 *
 * <p>The worst case over the affine coordinates has kinks, so it has no Taylor model. But for each of their values the
 * function lies below its interpolation between the box's corners, plus an eighth of each squared width times the
 * greatest downward curvature. So exact worst cases at the corners give a bound of second order.
 */
final class EnvelopeBound {
    /** Beyond this many free coordinates a box has too many corners. */
    private static final int MOST_COORDINATES = 6;

    private final Landscape landscape;
    private final Layout layout;

    EnvelopeBound(Landscape landscape) {
        this.landscape = landscape;
        layout = landscape.layout();
    }

    /** Returns a bound of first order, which is exact on a box that is one point. */
    double direct(Cell cell, double[] worst) {
        double[] lower = cell.lower().clone();
        double[] upper = cell.upper().clone();
        for (Block block : layout.affine()) {
            block.place(block.part(worst), lower);
            block.place(block.part(worst), upper);
        }
        return TangentBound.over(layout.affine(), landscape.profile(), lower, upper);
    }

    /** Returns the bound of second order; infinity as soon as it is clear that it misses the goal. */
    double byCorners(Cell cell, int[] open, double goal) {
        if (open.length > MOST_COORDINATES) {
            return Double.POSITIVE_INFINITY;
        }
        double sag = 0;
        for (int k : open) {
            double bend = -landscape
                    .profile()
                    .encloseCurvature(cell.lower(), cell.upper(), k)
                    .lower();
            double width = Interval.sumUp(cell.upper()[k], -cell.lower()[k]);
            double eighth = Interval.productUp(0.125, Interval.productUp(width, width));
            sag = Interval.sumUp(sag, Interval.productUp(Math.max(0, bend), eighth));
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 1 << open.length; corner++) {
            double[] y = cell.middle();
            for (int j = 0; j < open.length; j++) {
                y[open[j]] = ((corner >> j & 1) == 0 ? cell.lower() : cell.upper())[open[j]];
            }
            if (!(landscape.height(y) + sag <= goal)) {
                return Double.POSITIVE_INFINITY;
            }
            bound = Math.max(bound, TangentBound.over(layout.affine(), landscape.profile(), y, y));
        }
        return Interval.sumUp(bound, sag);
    }
}
