package org.cutsurf.llp.geometry;

import java.util.List;
import org.cutsurf.api.problem.Interval;

/** A finite list of points. */
record ListBlock(int offset, double[][] points) implements Block {
    @Override
    public int dimension() {
        return points[0].length;
    }

    @Override
    public void hull(double[] lower, double[] upper) {
        place(points[0], lower);
        place(points[0], upper);
        for (double[] point : points) {
            for (int k = 0; k < point.length; k++) {
                lower[offset + k] = Math.min(lower[offset + k], point[k]);
                upper[offset + k] = Math.max(upper[offset + k], point[k]);
            }
        }
    }

    @Override
    public void maximize(double[] slopes, double[] y) {
        placeBest((k, entry) -> slopes[k] * entry, y);
    }

    @Override
    public double rise(Interval[] slopes, double[] origin) {
        double rise = Double.NEGATIVE_INFINITY;
        for (double[] point : points) {
            rise = Math.max(rise, riseTo(point, slopes, origin));
        }
        return rise;
    }

    @Override
    public void project(double[] y) {
        placeBest((k, entry) -> -(entry - y[k]) * (entry - y[k]), y);
    }

    @Override
    public boolean holds(double[] lower, double[] upper) {
        return false;
    }

    @Override
    public List<Wall> walls(double[] lower, double[] upper) {
        return List.of();
    }

    private void placeBest(Score score, double[] y) {
        double[] best = points[0];
        double greatest = Double.NEGATIVE_INFINITY;
        for (double[] point : points) {
            double sum = 0;
            for (int k = 0; k < point.length; k++) {
                sum += score.of(offset + k, point[k]);
            }
            if (sum > greatest) {
                greatest = sum;
                best = point;
            }
        }
        place(best, y);
    }

    private interface Score {
        double of(int coordinate, double entry);
    }
}
