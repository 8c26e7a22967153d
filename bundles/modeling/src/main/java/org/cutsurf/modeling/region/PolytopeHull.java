package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet.Box;
import org.cutsurf.api.problem.UncertaintySet.Polytope;

/** Finds a polytope's hull, its centre and whether it is flat, by linear programmes over its rows. */
public final class PolytopeHull {
    /** A polytope that reaches this many times farther than any of its faces' intercepts counts as unbounded. */
    private static final double REACH = 0x1p40;

    /** Each pass multiplies the hull's excess by the rounding error, so three leave none of the first box's. */
    private static final int TIGHTENING_PASSES = 3;

    private final double[][] rows;
    private final double[] limits;
    private final int dimension;
    private final List<double[]> vertices = new ArrayList<>();

    /** Takes finite rows of one length, at least one, and a limit for each. */
    public PolytopeHull(double[][] rows, double[] limits) {
        this.rows = rows;
        this.limits = limits;
        dimension = rows[0].length;
    }

    /** Returns the polytope, or refuses it as empty or unbounded. */
    public Polytope polytope() {
        Box hull = hull();
        Polytope outline = within(hull);
        boolean flat = false;
        // The mean of points that between them leave every face lies in the relative interior.
        for (int row = 0; row < rows.length; row++) {
            double[] inwards = Arrays.stream(rows[row]).map(entry -> -entry).toArray();
            double[] farthest = visit(outline, inwards).point();
            double slack = limits[row];
            double size = 0;
            for (int k = 0; k < dimension; k++) {
                slack += inwards[k] * farthest[k];
                size += Math.abs(inwards[k]) * Math.max(Math.abs(hull.lower()[k]), Math.abs(hull.upper()[k]));
            }
            flat |= slack <= Polytope.FLAT_TOLERANCE * size
                    && Arrays.stream(inwards).anyMatch(entry -> entry != 0);
        }
        double[] center = meanVertex(hull);
        Polytope polytope = new Polytope(rows, limits, hull, center, flat);
        if (!polytope.contains(center)) {
            polytope = new Polytope(rows, limits, hull, center, true);
        }
        if (!polytope.contains(center)) {
            throw empty();
        }
        return polytope;
    }

    /** A convex set whose part in a huge box stays clear of that box's faces has no other part. */
    private Box hull() {
        double reach = REACH * farthestIntercept();
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        Arrays.fill(lower, -reach);
        Arrays.fill(upper, reach);
        Polytope outline = within(new Box(lower, upper));
        double[][] multipliers = new double[2 * dimension][];
        for (int end = 0; end < multipliers.length; end++) {
            double[] direction = new double[dimension];
            direction[end / 2] = end % 2 == 0 ? 1 : -1;
            multipliers[end] = visit(outline, direction).multipliers();
        }
        for (int pass = 0; pass < TIGHTENING_PASSES; pass++) {
            for (int k = 0; k < dimension; k++) {
                upper[k] = Math.min(upper[k], outline.bound(axis(k, 1), multipliers[2 * k]));
                lower[k] = Math.max(lower[k], 0 - outline.bound(axis(k, -1), multipliers[2 * k + 1]));
                if (!(Math.max(upper[k], -lower[k]) < reach / 2)) {
                    throw new BadInputException("the polytope is unbounded: nothing limits its coordinate " + (k + 1)
                            + (upper[k] < reach / 2 ? " from below" : " from above"));
                }
            }
        }
        applyPlainBounds(lower, upper);
        for (int k = 0; k < dimension; k++) {
            // Equalities that agree only up to rounding leave the ends crossed.
            double least = Math.min(lower[k], upper[k]);
            upper[k] = Math.max(lower[k], upper[k]);
            lower[k] = least;
        }
        return new Box(lower, upper);
    }

    /** Keeps a bound such as y >= 0 exact, since a function may be undefined just beyond it. */
    private void applyPlainBounds(double[] lower, double[] upper) {
        for (int row = 0; row < rows.length; row++) {
            double[] entries = rows[row];
            int[] used =
                    IntStream.range(0, dimension).filter(k -> entries[k] != 0).toArray();
            if (used.length == 1) {
                int k = used[0];
                Interval end = Interval.of(limits[row]).dividedBy(Interval.of(entries[k]));
                if (entries[k] > 0) {
                    upper[k] = Math.min(upper[k], end.upper() + 0.0);
                } else {
                    lower[k] = Math.max(lower[k], end.lower() + 0.0);
                }
            }
        }
    }

    private double farthestIntercept() {
        double farthest = 1;
        for (int row = 0; row < rows.length; row++) {
            for (double entry : rows[row]) {
                farthest = entry == 0 ? farthest : Math.max(farthest, Math.abs(limits[row] / entry));
            }
        }
        return Math.min(farthest, Math.sqrt(Double.MAX_VALUE));
    }

    private Polytope.Vertex visit(Polytope outline, double[] direction) {
        Polytope.Vertex vertex = outline.maximize(direction).orElseThrow(PolytopeHull::empty);
        double[] point = Arrays.stream(vertex.point()).map(entry -> entry + 0.0).toArray();
        if (vertices.stream().noneMatch(known -> Arrays.equals(known, point))) {
            vertices.add(point);
        }
        return vertex;
    }

    private double[] meanVertex(Box hull) {
        double[] mean = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            double sum = 0;
            for (double[] vertex : vertices) {
                sum += vertex[k];
            }
            mean[k] = Math.max(hull.lower()[k], Math.min(hull.upper()[k], sum / vertices.size()));
        }
        return mean;
    }

    private Polytope within(Box box) {
        return new Polytope(rows, limits, box, new double[dimension], false);
    }

    private Interval[] axis(int coordinate, double sign) {
        Interval[] axis = new Interval[dimension];
        Arrays.fill(axis, Interval.ZERO);
        axis[coordinate] = Interval.of(sign);
        return axis;
    }

    private static BadInputException empty() {
        return new BadInputException("the polytope is empty: no point meets all of its inequalities");
    }
}
