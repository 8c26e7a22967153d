package org.cutsurf.llp.proof;

import java.util.Arrays;
import org.cutsurf.api.problem.Interval;

/**
 * A box of scenarios that is still to be proven. Affine coordinates keep their whole range, and listed ones are fixed.
 *
 * @param lower the lower ends
 * @param upper the upper ends
 * @param depth how many cuts made it
 * @param bound what is already known to hold on it
 */
record Cell(double[] lower, double[] upper, int depth, double bound) implements Comparable<Cell> {
    /** Puts the highest bound first, and among equals the smallest box, which leads to a violation soonest. */
    @Override
    public int compareTo(Cell other) {
        int order = Double.compare(other.bound, bound);
        return order != 0 ? order : Integer.compare(other.depth, depth);
    }

    double[] middle() {
        double[] middle = new double[lower.length];
        for (int k = 0; k < middle.length; k++) {
            middle[k] = new Interval(lower[k], upper[k]).midpoint();
        }
        return middle;
    }

    /** Returns those of some coordinates in which the box has a width. */
    int[] open(int[] coordinates) {
        int[] open = new int[coordinates.length];
        int count = 0;
        for (int k : coordinates) {
            if (lower[k] < upper[k]) {
                open[count++] = k;
            }
        }
        return count == open.length ? open : Arrays.copyOf(open, count);
    }

    /** Returns the part in which one coordinate has a narrower range. */
    Cell part(int coordinate, double from, double to, double knownBound) {
        Cell part = new Cell(lower.clone(), upper.clone(), depth + 1, knownBound);
        part.lower[coordinate] = from;
        part.upper[coordinate] = to;
        return part;
    }
}
