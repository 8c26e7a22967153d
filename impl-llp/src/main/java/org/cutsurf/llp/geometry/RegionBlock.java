package org.cutsurf.llp.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/** A convex set that maximises and bounds linear functions itself. */
record RegionBlock(int offset, UncertaintySet.Region region) implements Block {
    /** A box in more coordinates has too many corners to test. */
    private static final int MOST_TESTED = 4;

    @Override
    public int dimension() {
        return region.dimension();
    }

    @Override
    public void hull(double[] lower, double[] upper) {
        place(region.hull().lower(), lower);
        place(region.hull().upper(), upper);
    }

    @Override
    public void maximize(double[] slopes, double[] y) {
        place(region.maximize(part(slopes)), y);
    }

    @Override
    public double rise(Interval[] slopes, double[] origin) {
        return region.bound(Arrays.copyOfRange(slopes, offset, end()), part(origin));
    }

    @Override
    public void project(double[] y) {
        place(region.project(part(y)), y);
    }

    @Override
    public boolean projectsExactly() {
        return false;
    }

    /** A convex set holds a box if it holds the corners. */
    @Override
    public boolean holds(double[] lower, double[] upper) {
        if (region.flat() || dimension() > MOST_TESTED) {
            return false;
        }
        return IntStream.range(0, 1 << dimension()).allMatch(corner -> {
            double[] point = new double[dimension()];
            Arrays.setAll(point, k -> ((corner >> k & 1) == 0 ? lower : upper)[offset + k]);
            return region.contains(point);
        });
    }

    @Override
    public List<Wall> walls(double[] lower, double[] upper) {
        double[] middle = new double[dimension()];
        Arrays.setAll(middle, k -> lower[offset + k] / 2 + upper[offset + k] / 2);
        return region.tangents(middle).stream()
                .map(side -> new Wall(offset, side.normal(), side.limit(), false))
                .toList();
    }
}
