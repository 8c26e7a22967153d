package org.cutsurf.llp.proof;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.llp.geometry.Wall;
import org.jspecify.annotations.Nullable;

/** Bounds a function on the part of a box that lies within some walls, by a Taylor model and Lagrange multipliers. */
final class PolynomialBound {
    private final Profile profile;

    /** The highest scenario known. */
    private final double[] summit;

    private double @Nullable [] summitSlopes;

    PolynomialBound(Profile profile, double[] summit) {
        this.profile = profile;
        this.summit = summit;
    }

    /**
     * Returns the best bound that it takes to meet the goal.
     *
     * @param center the expansion's centre, as a whole scenario
     */
    Estimate estimate(Profile.Expansion expansion, List<Wall> walls, double[] center, double goal) {
        if (walls.isEmpty()) {
            return expansion.coordinates().length == 1
                    ? new BernsteinBound(expansion, goal).estimate()
                    : new QuadraticBound(expansion).estimate();
        }
        QuadraticBound local = new QuadraticBound(expansion);
        double[] multipliers = linearMultipliers(expansion, local.linear(), walls, center);
        for (int k = 0; k < multipliers.length; k++) {
            if (multipliers[k] > 0) {
                local.penalize(walls.get(k), multipliers[k], center);
            }
        }
        Estimate estimate = local.estimate();
        if (estimate.bound() <= goal || walls.stream().noneMatch(Wall::round)) {
            return estimate;
        }
        // For a quadratic on a ball, the summit's own multiplier is exact on every box.
        QuadraticBound global = new QuadraticBound(expansion);
        for (Wall wall : walls) {
            double multiplier = wall.round() ? summitMultiplier(wall) : 0;
            if (multiplier > 0) {
                global.penalize(wall, multiplier, center);
            }
        }
        Estimate second = global.estimate();
        return second.bound() < estimate.bound() ? second : estimate;
    }

    /** Returns the multipliers of the linear programme that the centre's tangents make. */
    private static double[] linearMultipliers(
            Profile.Expansion expansion, double[] slopes, List<Wall> walls, double[] center) {
        int[] coordinates = expansion.coordinates();
        double[][] rows = new double[walls.size()][coordinates.length];
        double[] limits = new double[walls.size()];
        for (int row = 0; row < rows.length; row++) {
            Wall wall = walls.get(row);
            limits[row] = -wall.enclose(center, center).midpoint();
            for (int j = 0; j < coordinates.length; j++) {
                rows[row][j] =
                        wall.slope(coordinates[j], center[coordinates[j]]).midpoint()
                                * expansion.radius()[j];
            }
        }
        double[] lower = new double[coordinates.length];
        double[] upper = new double[coordinates.length];
        Arrays.fill(lower, -1);
        Arrays.fill(upper, 1);
        return new UncertaintySet.Polytope(rows, limits, new UncertaintySet.Box(lower, upper), lower, false)
                .maximize(slopes)
                .map(UncertaintySet.Polytope.Vertex::multipliers)
                .orElseGet(() -> new double[rows.length]);
    }

    private double summitMultiplier(Wall wall) {
        if (summitSlopes == null) {
            summitSlopes = new double[summit.length];
            profile.gradient(summit, summitSlopes);
        }
        double outwards = 0;
        for (int k = 0; k < wall.vector().length; k++) {
            outwards += summitSlopes[wall.offset() + k] * (summit[wall.offset() + k] - wall.vector()[k]);
        }
        return outwards / (2 * wall.limit());
    }
}
