package org.cutsurf.dpg.projection;

import java.util.Arrays;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;

/**
 * A cut as a constraint on (x, u).
 *
 * @param form the cut's function of x
 * @param margin how far below zero it must stay
 * @param cost whether it must stay below u instead
 */
record Surface(ConvexForm form, double margin, boolean cost) {
    /** Returns the plane that an affine form amounts to. */
    Plane flatten(Smooth affine, int variables) {
        int used = affine.support().length;
        double[] gradient = new double[used];
        double constant = affine.gradient(new double[variables], gradient) + margin;
        if (!cost) {
            return new Plane(affine.support(), gradient, constant, false);
        }
        int[] support = Arrays.copyOf(affine.support(), used + 1);
        double[] slope = Arrays.copyOf(gradient, used + 1);
        support[used] = variables;
        slope[used] = -1;
        return new Plane(support, slope, constant, false);
    }
}
