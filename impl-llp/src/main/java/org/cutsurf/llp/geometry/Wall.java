package org.cutsurf.llp.geometry;

import org.cutsurf.api.problem.Interval;

/**
 * The inequality {@code c(y) <= 0} on some consecutive coordinates, where c is {@code vector * y - limit}, or for a
 * round wall {@code |y - vector|^2 - limit}.
 *
 * @param offset the first of the coordinates
 * @param vector a flat wall's normal, or a round wall's centre
 * @param limit the right-hand side
 * @param round whether the wall is a sphere
 */
public record Wall(int offset, double[] vector, double limit, boolean round) {
    /** Encloses c on a box. */
    public Interval enclose(double[] lower, double[] upper) {
        Interval sum = Interval.of(-limit);
        for (int k = 0; k < vector.length; k++) {
            Interval range = new Interval(lower[offset + k], upper[offset + k]);
            sum = sum.plus(round ? range.minus(Interval.of(vector[k])).square() : range.times(vector[k]));
        }
        return sum;
    }

    /** Encloses a partial derivative of c where that coordinate has the given value. */
    public Interval slope(int coordinate, double value) {
        if (!involves(coordinate)) {
            return Interval.ZERO;
        }
        Interval entry = Interval.of(vector[coordinate - offset]);
        return round ? Interval.of(value).minus(entry).times(2) : entry;
    }

    /** Tells whether a coordinate is one of the wall's. */
    public boolean involves(int coordinate) {
        return coordinate >= offset && coordinate < offset + vector.length;
    }
}
