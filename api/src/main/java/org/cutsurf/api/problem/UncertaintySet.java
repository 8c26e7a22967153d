package org.cutsurf.api.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.osgi.annotation.versioning.ProviderType;

/** A compact set that is not empty. The constructors throw a {@link BadInputException} for anything else. */
public sealed interface UncertaintySet {
    /** Returns the number of coordinates. */
    int dimension();

    /** Returns the nominal point, a member of the set. */
    double[] center();

    /** Tells whether a point is proven to lie in the set, rounding included. */
    boolean contains(double[] point);

    /** Returns a box that is proven to hold the set. */
    Box hull();

    /** Tells whether the set lies in a plane that few floating-point vectors meet, and admits a miss by rounding. */
    default boolean flat() {
        return false;
    }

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

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new BadInputException(complaint);
        }
    }

    private static boolean areFinite(double[] numbers) {
        return Arrays.stream(numbers).allMatch(Double::isFinite);
    }

    /**
     * A range for each coordinate.
     *
     * @param lower the lower ends
     * @param upper the upper ends
     */
    record Box(double[] lower, double[] upper) implements UncertaintySet {
        /** Refuses a range that is empty or has no end. */
        public Box {
            require(lower.length == upper.length, "a box needs as many upper ends as lower ends");
            for (int k = 0; k < lower.length; k++) {
                if (!(lower[k] <= upper[k] && Double.isFinite(upper[k] - lower[k]))) {
                    throw new BadInputException("the range [" + lower[k] + ", " + upper[k] + "] is "
                            + (lower[k] > upper[k]
                                    ? "empty: its lower end lies above its upper end"
                                    : "unbounded: an uncertain quantity needs two finite ends"));
                }
            }
        }

        @Override
        public Box hull() {
            return this;
        }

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
        /** Refuses a negative radius, and numbers that are not finite. */
        public Ball {
            if (radius < 0) {
                throw new BadInputException("the ball is empty: its radius " + radius + " is negative");
            } else if (!Double.isFinite(radius * radius)) {
                throw new BadInputException("the ball is unbounded: its radius is " + radius);
            }
            require(areFinite(center), "the ball's center must hold finite numbers");
        }

        @Override
        public Box hull() {
            return new Box(
                    Arrays.stream(center)
                            .map(middle -> 0 - Interval.sumUp(radius, -middle))
                            .toArray(),
                    Arrays.stream(center)
                            .map(middle -> Interval.sumUp(radius, middle))
                            .toArray());
        }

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
        /** Refuses a negative dimension or budget. */
        public Budget {
            require(dimension >= 0, "a budget set cannot have a negative number of coordinates");
            if (!(budget >= 0)) {
                throw new BadInputException("the set is empty: its budget must be zero or more, but is " + budget);
            }
        }

        @Override
        public Box hull() {
            double[] lower = new double[dimension];
            double[] upper = new double[dimension];
            Arrays.fill(lower, 0 - Math.min(1, budget));
            Arrays.fill(upper, Math.min(1, budget));
            return new Box(lower, upper);
        }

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

        /** Refuses arrays whose lengths do not match. {@link Uncertainty} checks that the centre is a member. */
        public Polytope {
            require(rows.length == limits.length, "a polytope needs one limit for each row");
            require(hull.dimension() == center.length, "a polytope's hull and center must have one length");
            for (double[] row : rows) {
                require(row.length == center.length, "a polytope's rows must be as long as its center");
            }
        }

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
        /** Refuses an empty list, points of different lengths, and numbers that are not finite. */
        public Scenarios {
            require(points.length > 0, "the list of scenarios is empty");
            for (double[] point : points) {
                require(point.length == points[0].length, "all scenarios must have one length");
                require(areFinite(point), "a scenario must hold finite numbers");
            }
        }

        @Override
        public Box hull() {
            double[] lower = points[0].clone();
            double[] upper = points[0].clone();
            for (double[] point : points) {
                Arrays.setAll(lower, k -> Math.min(lower[k], point[k]));
                Arrays.setAll(upper, k -> Math.max(upper[k], point[k]));
            }
            return new Box(lower, upper);
        }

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

    /**
     * Any other convex set, such as an ellipsoid or an intersection, known by what can be asked of it. It is immutable,
     * and offers a {@link #conicForm}.
     */
    @ProviderType
    non-sealed interface Region extends UncertaintySet {
        /** Returns a member at which a linear function is greatest, or very nearly so. */
        double[] maximize(double[] direction);

        /**
         * Returns a proven upper bound on {@code direction * (y - origin)} in the set, for every direction within the
         * intervals.
         */
        double bound(Interval[] direction, double[] origin);

        /** Returns a member that is nearest to a point, or very nearly so. */
        double[] project(double[] point);

        /** Returns inequalities that are proven for the whole set, and follow its boundary closely near a point. */
        List<HalfSpace> tangents(double[] point);

        /**
         * The points y with {@code normal * y <= limit}.
         *
         * @param normal one entry for each coordinate
         * @param limit the right-hand side
         */
        record HalfSpace(double[] normal, double limit) {}
    }
}
