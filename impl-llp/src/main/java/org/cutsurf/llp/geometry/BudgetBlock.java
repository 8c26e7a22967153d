package org.cutsurf.llp.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/** Deviations of at most 1 each, within a budget. */
record BudgetBlock(int offset, UncertaintySet.Budget set) implements Block {
    /** Enough halvings to fix the projection's threshold to the last bit. */
    private static final int HALVINGS = 60;

    @Override
    public int dimension() {
        return set.dimension();
    }

    @Override
    public void hull(double[] lower, double[] upper) {
        Arrays.fill(lower, offset, end(), 0 - Math.min(1, set.budget()));
        Arrays.fill(upper, offset, end(), Math.min(1, set.budget()));
    }

    @Override
    public void maximize(double[] slopes, double[] y) {
        double[] sizes = part(slopes);
        Arrays.setAll(sizes, k -> Math.abs(sizes[k]));
        double marginal = marginal(sizes);
        double left = set.budget();
        for (int k = offset; k < end(); k++) {
            boolean spent = Math.abs(slopes[k]) > marginal;
            y[k] = spent ? Math.signum(slopes[k]) : 0;
            left -= spent ? 1 : 0;
        }
        for (int k = offset; k < end() && left > 0 && marginal > 0; k++) {
            if (Math.abs(slopes[k]) == marginal) {
                y[k] = Math.copySign(Math.min(1, left), slopes[k]);
                left -= 1;
            }
        }
    }

    /** Any price on the budget gives a bound, and the marginal slope gives the exact one. */
    @Override
    public double rise(Interval[] slopes, double[] origin) {
        double[] sizes = new double[dimension()];
        Arrays.setAll(sizes, k -> slopes[offset + k].magnitude());
        double price = marginal(sizes);
        double rise = Interval.sumUp(riseTo(set.center(), slopes, origin), Interval.productUp(price, set.budget()));
        for (double size : sizes) {
            rise = Interval.sumUp(rise, Math.max(0, Interval.sumUp(size, -price)));
        }
        return rise;
    }

    @Override
    public void project(double[] y) {
        double[] point = part(y);
        double low = 0;
        double high = 0;
        if (spending(point, 0) > set.budget()) {
            for (double deviation : point) {
                high = Math.max(high, Math.abs(deviation));
            }
            for (int halving = 0; halving < HALVINGS; halving++) {
                double middle = (low + high) / 2;
                if (spending(point, middle) > set.budget()) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
        }
        for (int k = 0; k < point.length; k++) {
            point[k] = Math.copySign(shrunk(point[k], high), point[k]) + 0.0;
        }
        place(set.pullInside(point), y);
    }

    @Override
    public boolean holds(double[] lower, double[] upper) {
        double[] farthest = new double[dimension()];
        Arrays.setAll(farthest, k -> Math.max(-lower[offset + k], upper[offset + k]));
        return set.contains(farthest);
    }

    @Override
    public List<Wall> walls(double[] lower, double[] upper) {
        double[] signs = new double[dimension()];
        for (int k = offset; k < end(); k++) {
            signs[k - offset] = lower[k] >= 0 ? 1 : upper[k] <= 0 ? -1 : 0;
        }
        return List.of(new Wall(offset, signs, set.budget(), false));
    }

    @Override
    public List<UncertaintySet.Box> corners(int limit) {
        double budget = Math.min(set.budget(), dimension());
        int whole = (int) budget;
        double count = budget > whole ? 2.0 * (dimension() - whole) : 1;
        for (int k = 0; k < whole; k++) {
            count *= 2.0 * (dimension() - k) / (k + 1);
        }
        List<UncertaintySet.Box> corners = new ArrayList<>();
        if (count <= limit) {
            spend(new double[dimension()], 0, whole, budget - whole, corners);
        }
        return corners;
    }

    /** Lists the ways to spend some whole deviations, from a coordinate on, and then a fraction on any other. */
    private static void spend(double[] point, int from, int whole, double fraction, List<UncertaintySet.Box> corners) {
        if (whole == 0 && fraction == 0) {
            double[] corner = point.clone();
            corners.add(new UncertaintySet.Box(corner, corner));
            return;
        }
        for (int k = whole > 0 ? from : 0; k < point.length; k++) {
            if (point[k] == 0) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    point[k] = whole > 0 ? sign : sign * fraction;
                    spend(point, k + 1, Math.max(0, whole - 1), whole > 0 ? fraction : 0, corners);
                }
                point[k] = 0;
            }
        }
    }

    /** Sorts the sizes, and returns the greatest on which no whole deviation can be spent. */
    private double marginal(double[] sizes) {
        Arrays.sort(sizes);
        return set.budget() >= sizes.length ? 0 : sizes[sizes.length - 1 - (int) set.budget()];
    }

    private static double spending(double[] point, double threshold) {
        double sum = 0;
        for (double deviation : point) {
            sum += shrunk(deviation, threshold);
        }
        return sum;
    }

    private static double shrunk(double deviation, double threshold) {
        return Math.min(1, Math.max(0, Math.abs(deviation) - threshold));
    }
}
