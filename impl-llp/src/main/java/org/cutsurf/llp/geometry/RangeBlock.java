package org.cutsurf.llp.geometry;

import java.util.List;
import org.cutsurf.api.problem.Interval;

/**
 * One coordinate of a box.
 *
 * @param offset the coordinate
 * @param lower its least value
 * @param upper its greatest value
 */
public record RangeBlock(int offset, double lower, double upper) implements Block {
    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public void hull(double[] lowerEnds, double[] upperEnds) {
        lowerEnds[offset] = lower;
        upperEnds[offset] = upper;
    }

    @Override
    public void maximize(double[] slopes, double[] y) {
        y[offset] = slopes[offset] < 0 ? lower : upper;
    }

    @Override
    public double rise(Interval[] slopes, double[] origin) {
        Interval step = new Interval(lower, upper).minus(Interval.of(origin[offset]));
        return slopes[offset].times(step).upper();
    }

    @Override
    public void project(double[] y) {
        y[offset] = Math.max(lower, Math.min(upper, y[offset]));
    }

    @Override
    public boolean holds(double[] lowerEnds, double[] upperEnds) {
        return true;
    }

    @Override
    public List<Wall> walls(double[] lowerEnds, double[] upperEnds) {
        return List.of();
    }
}
