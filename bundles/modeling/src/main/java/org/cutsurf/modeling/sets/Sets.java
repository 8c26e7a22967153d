package org.cutsurf.modeling.sets;

import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.SetModel;
import org.cutsurf.modeling.region.Ellipsoid;
import org.cutsurf.modeling.region.Intersection;
import org.cutsurf.modeling.region.PolytopeHull;

/**
 * Builds uncertainty sets. Each method copies its arrays, and refuses a set that is empty, unbounded or malformed with
 * a {@link BadInputException} that gives the cause.
 */
public final class Sets {
    private Sets() {}

    /** Returns the range of one coordinate. */
    public static UncertaintySet.Box interval(double lower, double upper) {
        return box(new double[] {lower}, new double[] {upper});
    }

    /** Returns a range for each coordinate. */
    public static UncertaintySet.Box box(double[] lower, double[] upper) {
        requireCoordinates(lower.length, "box");
        requireLength(upper.length, lower.length, "the list of upper ends");
        return new UncertaintySet.Box(lower.clone(), upper.clone());
    }

    /** Returns a Euclidean ball. */
    public static UncertaintySet.Ball ball(double[] center, double radius) {
        requireCoordinates(center.length, "ball");
        return new UncertaintySet.Ball(finite(center, "the ball's center"), radius);
    }

    /** Returns deviations of at most 1 each, whose absolute values add up to at most a budget. */
    public static UncertaintySet.Budget budget(int dimension, double budget) {
        requireCoordinates(dimension, "budget set");
        return new UncertaintySet.Budget(dimension, Math.min(budget, dimension));
    }

    /** Returns a list of points, of which the first is the nominal one. */
    public static UncertaintySet.Scenarios scenarios(double[][] points) {
        if (points.length == 0) {
            throw new BadInputException("the list of scenarios is empty");
        }
        requireCoordinates(points[0].length, "scenario");
        return new UncertaintySet.Scenarios(table(points, points[0].length, "scenario"));
    }

    /** Returns the points y with {@code rows * y <= limits}. Give an equality as a pair of opposite rows. */
    public static UncertaintySet.Polytope polytope(double[][] rows, double[] limits) {
        if (rows.length == 0) {
            throw new BadInputException("the polytope is unbounded: it has no inequality");
        }
        requireCoordinates(rows[0].length, "polytope");
        requireLength(limits.length, rows.length, "the list of limits");
        return new PolytopeHull(table(rows, rows[0].length, "inequality"), finite(limits, "the list of limits"))
                .polytope();
    }

    /**
     * Returns the points {@code center + S^(1/2) u}, for u no longer than a radius.
     *
     * @param covariance S, which is symmetric and positive semidefinite, and may be singular
     */
    public static UncertaintySet ellipsoid(double[] center, double[][] covariance, double radius) {
        requireCoordinates(center.length, "center");
        if (covariance.length != center.length) {
            throw new BadInputException(
                    "the covariance needs " + center.length + " rows, but has " + covariance.length);
        } else if (radius < 0) {
            throw new BadInputException("the ellipsoid is empty: its radius " + radius + " is negative");
        } else if (!Double.isFinite(radius)) {
            throw new BadInputException("the ellipsoid is unbounded: its radius is " + radius);
        }
        return Ellipsoid.of(
                finite(center, "the ellipsoid's center"),
                table(covariance, center.length, "the covariance's row"),
                radius);
    }

    /**
     * Returns the points that meet convex constraints, made of linear and quadratic terms, {@code abs}, {@code max} and
     * {@code norm}: {@code region("a, b", "a^2 + 2*b^2 <= 1", "a >= 0")}.
     *
     * @param declaration a name for each coordinate, such as {@code a, b} or {@code d[1..24]}
     */
    public static UncertaintySet region(String declaration, String... constraints) {
        Scope scope = new Scope();
        SetModel set = scope.set(scope.names(declaration));
        for (String constraint : constraints) {
            try {
                set.region(constraint);
            } catch (BadInputException fault) {
                throw new BadInputException("in '" + constraint + "': " + fault.getMessage(), fault);
            }
        }
        return set.build();
    }

    /** Returns the points that lie in all of some sets, such as a ball cut by a box. */
    public static UncertaintySet intersection(UncertaintySet first, UncertaintySet... others) {
        Intersection intersection = new Intersection(first.dimension(), k -> "coordinate " + (k + 1));
        intersection.add(first);
        for (UncertaintySet other : others) {
            intersection.add(other);
        }
        return intersection.set();
    }

    private static double[][] table(double[][] rows, int width, String rowName) {
        double[][] copy = new double[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            String name = rowName + " " + (row + 1);
            requireLength(rows[row].length, width, name);
            copy[row] = finite(rows[row], name);
        }
        return copy;
    }

    /** Copies numbers, turning -0 into 0 so that membership survives a trip through a file. */
    private static double[] finite(double[] numbers, String name) {
        double[] copy = new double[numbers.length];
        for (int k = 0; k < numbers.length; k++) {
            if (!Double.isFinite(numbers[k])) {
                throw new BadInputException(name + " must hold finite numbers, but holds " + numbers[k]);
            }
            copy[k] = numbers[k] + 0.0;
        }
        return copy;
    }

    private static void requireCoordinates(int dimension, String name) {
        if (dimension < 1) {
            throw new BadInputException("a " + name + " needs at least one coordinate");
        }
    }

    private static void requireLength(int length, int wanted, String name) {
        if (length != wanted) {
            throw new BadInputException(name + " needs " + wanted + " numbers, but has " + length);
        }
    }
}
