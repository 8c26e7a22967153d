package org.cutsurf.llp.geometry;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * Consecutive coordinates of y that range over one set, whatever the others do. All arrays are as long as a whole
 * scenario, and a block touches only its own part of them.
 */
public sealed interface Block permits RangeBlock, BallBlock, BudgetBlock, PolytopeBlock, RegionBlock, ListBlock {
    /** Returns the first coordinate. */
    int offset();

    /** Returns the number of coordinates. */
    int dimension();

    /** Writes a box that holds the set. */
    void hull(double[] lower, double[] upper);

    /** Moves y to a member at which a linear function is greatest. */
    void maximize(double[] slopes, double[] y);

    /** Returns a proven upper bound on {@code slopes * (y - origin)} in the set, for all slopes in the intervals. */
    double rise(Interval[] slopes, double[] origin);

    /** Moves y to the nearest member. */
    void project(double[] y);

    /** Tells whether {@link #project} is exact but for rounding. */
    default boolean projectsExactly() {
        return true;
    }

    /** Tells whether a box within the hull is proven to lie in the set. */
    boolean holds(double[] lower, double[] upper);

    /** Returns inequalities that all members meet, chosen to be tight on a box. */
    List<Wall> walls(double[] lower, double[] upper);

    /** Returns small boxes, over this block's coordinates alone, that hold all extreme points; none if too many. */
    default List<UncertaintySet.Box> corners(int limit) {
        return List.of();
    }

    /** Returns the coordinate after the last. */
    default int end() {
        return offset() + dimension();
    }

    /** Returns a copy of this block's part of an array. */
    default double[] part(double[] y) {
        return Arrays.copyOfRange(y, offset(), end());
    }

    /** Overwrites this block's part of an array. */
    default void place(double[] part, double[] y) {
        System.arraycopy(part, 0, y, offset(), part.length);
    }

    /** Returns an upper bound on {@code slopes * (part - origin)}, where part has this block's coordinates alone. */
    default double riseTo(double[] part, Interval[] slopes, double[] origin) {
        double rise = 0;
        for (int k = offset(); k < end(); k++) {
            Interval step = Interval.of(part[k - offset()]).minus(Interval.of(origin[k]));
            rise = Interval.sumUp(rise, slopes[k].times(step).upper());
        }
        return rise;
    }
}
