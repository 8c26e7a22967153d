package org.cutsurf.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.report.page.Point;

/**
 * A convex polygon in the plane of two variables. It starts as the window and is cut down by tangents, as the solver
 * cuts its own problem, so even a region thinner than a pixel is found.
 */
final class FeasibleRegion {
    /** A corner this far outside, as a share of the window, is within half a pixel. */
    private static final double CLOSE_ENOUGH = 5e-4;

    /** A disc needs about 100 corners to look round. */
    private static final int MOST_CUTS = 300;

    /**
     * How far towards the middle a corner is moved before it is tried, since a function may be undefined on a bound.
     */
    private static final double INWARDS = 1e-6;

    private final double width;
    private final double height;
    private List<Point> corners;

    FeasibleRegion(Interval across, Interval up) {
        width = across.upper() - across.lower();
        height = up.upper() - up.lower();
        corners = List.of(
                new Point(across.lower(), up.lower()),
                new Point(across.upper(), up.lower()),
                new Point(across.upper(), up.upper()),
                new Point(across.lower(), up.upper()));
    }

    /** Returns the corners in order; none if the region is empty. */
    List<Point> corners() {
        return corners;
    }

    /** Keeps what meets a constraint in the scenario that is worst at each point. */
    void restrict(UncertainFunction constraint, UnaryOperator<double[]> worstScenario) {
        Set<Point> accepted = new HashSet<>();
        int cuts = 0;
        while (cuts < MOST_CUTS) {
            Optional<Point> corner =
                    corners.stream().filter(point -> !accepted.contains(point)).findFirst();
            if (corner.isEmpty()) {
                return;
            }
            accepted.add(corner.get());
            double[] x = inwards(corner.get());
            double[] gradient = new double[constraint.support().length];
            double value = constraint.gradient(x, worstScenario.apply(x), gradient);
            double[] slope = inPlane(constraint.support(), gradient);
            if (value > CLOSE_ENOUGH * Math.hypot(slope[0] * width, slope[1] * height) && Double.isFinite(value)) {
                keep(point -> value + slope[0] * (point.x() - x[0]) + slope[1] * (point.y() - x[1]));
                cuts++;
            }
        }
    }

    /** Keeps a strip around a line, just wide enough to be seen. */
    void restrict(Equality equality) {
        double[] slope = inPlane(equality.support(), equality.coefficients());
        double room = CLOSE_ENOUGH * Math.hypot(slope[0] * width, slope[1] * height);
        keep(point -> equality.residual(new double[] {point.x(), point.y()}) - room);
        keep(point -> -equality.residual(new double[] {point.x(), point.y()}) - room);
    }

    /** Keeps the part in which an affine function is at most zero. */
    private void keep(ToDoubleFunction<Point> affine) {
        List<Point> kept = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            Point from = corners.get(k);
            Point to = corners.get((k + 1) % corners.size());
            double atFrom = affine.applyAsDouble(from);
            double atTo = affine.applyAsDouble(to);
            if (atFrom <= 0) {
                kept.add(from);
            }
            if ((atFrom <= 0) != (atTo <= 0)) {
                double share = atFrom / (atFrom - atTo);
                kept.add(new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
            }
        }
        corners = kept;
    }

    private double[] inwards(Point corner) {
        double middleX = corners.stream().mapToDouble(Point::x).average().orElseThrow();
        double middleY = corners.stream().mapToDouble(Point::y).average().orElseThrow();
        return new double[] {
            corner.x() + INWARDS * (middleX - corner.x()), corner.y() + INWARDS * (middleY - corner.y())
        };
    }

    private static double[] inPlane(int[] support, double[] coefficients) {
        double[] slope = new double[2];
        for (int k = 0; k < support.length; k++) {
            slope[support[k]] = coefficients[k];
        }
        return slope;
    }
}
