package org.cutsurf.api.problem;

import java.util.Arrays;
import java.util.Optional;

/** A compact set that is not empty. */
public sealed interface UncertaintySet {
    /** Returns the number of coordinates. */
    int dimension();

    /** Returns the nominal point, a member of the set. */
    double[] center();

    /** Tells whether a point is proven to lie in the set, rounding included. */
    boolean contains(double[] point);

    /** Returns the set in conic form, if it is of a kind that has no simpler counterpart. */
    default Optional<ConicForm> conicForm() {
        return Optional.empty();
    }

    /** Returns the point if it is a member, and otherwise a member on the way from it to the centre. */
    default double[] pullInside(double[] point) {
        double[] center = center();
        double[] pulled = point.clone();
        for (double pull = 0x1p-52; pull < 1; pull *= 4) {
            if (contains(pulled)) {
                return pulled;
            }
            for (int k = 0; k < pulled.length; k++) {
                pulled[k] = point[k] + pull * (center[k] - point[k]);
            }
        }
        return center;
    }

    /**
     * A range for each coordinate.
     *
     * @param lower the lower ends
     * @param upper the upper ends
     */
    record Box(double[] lower, double[] upper) implements UncertaintySet {
        @Override
        public int dimension() {
            return lower.length;
        }

        @Override
        public double[] center() {
            double[] center = new double[lower.length];
            Arrays.setAll(center, k -> lower[k] + (upper[k] - lower[k]) / 2);
            return center;
        }

        @Override
        public boolean contains(double[] point) {
            for (int k = 0; k < lower.length; k++) {
                if (!(lower[k] <= point[k] && point[k] <= upper[k])) {
                    return false;
                }
            }
            return true;
        }
    }

    /**
     * A Euclidean ball.
     *
     * @param center its centre
     * @param radius zero or more
     */
    record Ball(double[] center, double radius) implements UncertaintySet {
        @Override
        public int dimension() {
            return center.length;
        }

        @Override
        public boolean contains(double[] point) {
            double squares = 0;
            for (int k = 0; k < center.length; k++) {
                double distance =
                        Interval.of(point[k]).minus(Interval.of(center[k])).magnitude();
                squares = Interval.sumUp(squares, Interval.productUp(distance, distance));
            }
            return squares <= Interval.of(radius).times(radius).lower();
        }
    }

    /**
     * Deviations of at most 1 each, whose absolute values add up to at most a budget.
     *
     * @param dimension the number of deviations
     * @param budget zero or more
     */
    record Budget(int dimension, double budget) implements UncertaintySet {
        @Override
        public double[] center() {
            return new double[dimension];
        }

        @Override
        public boolean contains(double[] point) {
            double spent = 0;
            for (double deviation : point) {
                if (!(Math.abs(deviation) <= 1)) {
                    return false;
                }
                spent = Interval.sumUp(spent, Math.abs(deviation));
            }
            return spent <= budget;
        }
    }

    /**
     * The points y with {@code rows * y <= limits}. An equality is a pair of opposite rows. Few floating-point vectors
     * meet one exactly, so a polytope without an interior is {@code flat} and admits what misses a row by rounding.
     *
     * @param rows one array of coefficients for each face
     * @param limits one for each row
     * @param hull a box that holds the polytope
     * @param center a point of the relative interior
     * @param flat whether the polytope has no interior
     */
    record Polytope(double[][] rows, double[] limits, Box hull, double[] center, boolean flat)
            implements UncertaintySet {
        /** How far, relative to its terms, a row of a flat polytope may be missed. */
        public static final double FLAT_TOLERANCE = 1e-12;

        @Override
        public int dimension() {
            return center.length;
        }

        @Override
        public boolean contains(double[] point) {
            for (int row = 0; row < rows.length; row++) {
                double sum = 0;
                double size = 0;
                for (int k = 0; k < center.length; k++) {
                    sum = Interval.sumUp(sum, Interval.productUp(rows[row][k], point[k]));
                    size += Math.abs(rows[row][k]) * Math.max(Math.abs(hull.lower()[k]), Math.abs(hull.upper()[k]));
                }
                if (!(sum <= limits[row] + (flat ? FLAT_TOLERANCE * size : 0))) {
                    return false;
                }
            }
            return true;
        }

        /**
         * Maximises a linear function over the rows and the hull, in floating point.
         *
         * @return nothing if no point meets the rows
         */
        public Optional<Vertex> maximize(double[] direction) {
            return new DualSimplex(this, direction).solve();
        }

        /**
         * Returns a proven upper bound on {@code direction * y} in the polytope, for every direction within the
         * intervals. Any multipliers of zero or more will do; those of {@link #maximize} make it tight.
         */
        public double bound(Interval[] direction, double[] multipliers) {
            Interval[] rest = direction.clone();
            double bound = 0;
            for (int row = 0; row < rows.length; row++) {
                if (multipliers[row] > 0) {
                    bound = Interval.sumUp(bound, Interval.productUp(multipliers[row], limits[row]));
                    for (int k = 0; k < rest.length; k++) {
                        rest[k] = rest[k].minus(Interval.of(rows[row][k]).times(multipliers[row]));
                    }
                }
            }
            for (int k = 0; k < rest.length; k++) {
                Interval range = new Interval(hull.lower()[k], hull.upper()[k]);
                bound = Interval.sumUp(bound, rest[k].times(range).upper());
            }
            return bound;
        }

        /**
         * Where a linear function is greatest.
         *
         * @param point may miss a row by rounding
         * @param multipliers one for each row, zero or more
         */
        public record Vertex(double[] point, double[] multipliers) {}
    }

    /**
     * A finite list of points; the first is the nominal one.
     *
     * @param points at least one, all of one length
     */
    record Scenarios(double[][] points) implements UncertaintySet {
        @Override
        public int dimension() {
            return points[0].length;
        }

        @Override
        public double[] center() {
            return points[0];
        }

        @Override
        public boolean contains(double[] point) {
            return Arrays.stream(points).anyMatch(member -> Arrays.equals(member, point));
        }
    }
}
