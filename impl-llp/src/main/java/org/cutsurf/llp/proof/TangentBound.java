package org.cutsurf.llp.proof;

import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.llp.geometry.Block;

/** Bounds a function that is concave in some blocks by its tangent plane, which is exact where it is affine. */
final class TangentBound {
    private TangentBound() {}

    /**
     * Returns a bound that holds as the blocks range over their sets and the other coordinates over a box.
     *
     * @param lower the box, which in the blocks' coordinates is the point of tangency
     */
    static double over(List<Block> blocks, Profile profile, double[] lower, double[] upper) {
        double bound = profile.enclose(lower, upper).upper();
        if (!blocks.isEmpty() && bound < Double.POSITIVE_INFINITY) {
            Interval[] slopes = profile.encloseGradient(lower, upper);
            for (Block block : blocks) {
                bound = Interval.sumUp(bound, block.rise(slopes, lower));
            }
        }
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }
}
