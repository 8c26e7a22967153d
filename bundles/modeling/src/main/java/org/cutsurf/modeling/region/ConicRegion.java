package org.cutsurf.modeling.region;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.ConicForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * A set given by linear and second-order cone constraints. A member meets each inequality with rounding included, and
 * each equality to within {@link Polytope#FLAT_TOLERANCE} of its terms.
 */
final class ConicRegion implements UncertaintySet.Region {
    /** The middle of the hull is rounded to so many decimal places of the hull's width, to drop the solver's error. */
    private static final int CENTER_PLACES = 8;

    /** The middle of the hull is the centre only if the set goes on beyond it, by this share of the way to it. */
    private static final double CLEARANCE = 0.01;

    private final SetConstraints constraints;
    private final ConeProgram program;
    private final Box hull;
    private final Interval[] ranges;

    /** A point that meets all inequalities strictly. */
    private final double[] inside;

    private final double[] center;

    ConicRegion(SetConstraints constraints, ConeProgram program, Box hull, double[] inside, List<double[]> centers) {
        this.constraints = constraints;
        this.program = program;
        this.hull = hull;
        this.ranges = Vectors.ranges(hull);
        this.inside = inside;
        if (!contains(inside)) {
            throw Intersection.empty();
        }
        this.center = centers.stream().filter(this::contains).findFirst().orElseGet(this::middle);
    }

    private double[] middle() {
        double[] middle = Vectors.midpoints(ranges);
        for (int k = 0; k < middle.length; k++) {
            if (ranges[k].radius() > 0) {
                int places = CENTER_PLACES - (int) Math.ceil(Math.log10(ranges[k].radius()));
                middle[k] = BigDecimal.valueOf(middle[k])
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .doubleValue();
            }
        }
        constraints.equalities().restore(middle);
        double[] beyond = Vectors.plus(middle, CLEARANCE, Vectors.plus(middle, -1, inside));
        return contains(middle) && contains(beyond) ? middle : inside;
    }

    SetConstraints constraints() {
        return constraints;
    }

    @Override
    public int dimension() {
        return ranges.length;
    }

    @Override
    public double[] center() {
        return center;
    }

    @Override
    public Box hull() {
        return hull;
    }

    @Override
    public boolean flat() {
        return !constraints.equalities().rows().isEmpty();
    }

    @Override
    public boolean contains(double[] point) {
        for (Quadratic equality : constraints.equalities().rows()) {
            double size = 0;
            for (int k = 0; k < equality.support().length; k++) {
                size += Math.abs(equality.coefficients()[k]) * ranges[equality.support()[k]].magnitude();
            }
            if (!(equality.enclose(point).magnitude() <= Polytope.FLAT_TOLERANCE * size)) {
                return false;
            }
        }
        return Arrays.stream(point).allMatch(Double::isFinite) && constraints.excess(point) <= 0;
    }

    @Override
    public double[] pullInside(double[] point) {
        if (contains(point)) {
            return point.clone();
        }
        double[] start = new double[point.length];
        Arrays.setAll(start, k -> Math.max(ranges[k].lower(), Math.min(point[k], ranges[k].upper())) + 0.0);
        constraints.equalities().restore(start);
        double[] inwards = Vectors.plus(inside, -1, start);
        for (double pull = 0; pull < 1; pull = Math.max(0x1p-52, 4 * pull)) {
            double[] pulled = Vectors.plus(start, pull, inwards);
            if (contains(pulled)) {
                return pulled;
            }
        }
        return inside.clone();
    }

    @Override
    public Optional<ConicForm> conicForm() {
        return Optional.of(program.lifting.conicForm(hull));
    }

    @Override
    public double[] maximize(double[] direction) {
        double steepest = Vectors.greatest(direction);
        return steepest > 0 && Double.isFinite(steepest)
                ? pullInside(program.maximize(direction).point())
                : center.clone();
    }

    /** The hull's own bound is exact where the slopes vanish, or lead to a corner that is a member. */
    @Override
    public double bound(Interval[] direction, double[] origin) {
        double bound = planeAt(origin).bound(direction, origin, ranges);
        double[] middle = Vectors.midpoints(direction);
        double steepest = Vectors.greatest(middle);
        if (steepest > 0 && Double.isFinite(steepest)) {
            Minorant plane = program.lifting.minorant(program.maximize(middle).multipliers());
            bound = Math.min(bound, plane.bound(direction, origin, ranges));
        }
        return bound;
    }

    @Override
    public double[] project(double[] point) {
        return contains(point)
                ? point.clone()
                : pullInside(program.project(point).point());
    }

    @Override
    public List<HalfSpace> tangents(double[] point) {
        List<HalfSpace> sides = new ArrayList<>();
        for (ConvexSum inequality : constraints.inequalities()) {
            // The hull has the bounds of single coordinates.
            if (!inequality.isAffine() || inequality.affine().support().length > 1) {
                sides.add(tangent(point, 1, inequality));
            }
        }
        for (Quadratic equality : constraints.equalities().rows()) {
            sides.add(tangent(point, 1, ConvexSum.of(equality)));
            sides.add(tangent(point, -1, ConvexSum.of(equality)));
        }
        sides.removeIf(side -> !Double.isFinite(side.limit()));
        return sides;
    }

    private HalfSpace tangent(double[] point, int sign, ConvexSum constraint) {
        Minorant plane = planeAt(point);
        plane.addMultiple(sign, constraint);
        double[] normal = plane.normal();
        return new HalfSpace(normal, plane.bound(Vectors.exactly(normal), new double[point.length], ranges));
    }

    /** Returns the plane 0, to which constraints are added by their tangents at a point. */
    private Minorant planeAt(double[] point) {
        return new Minorant(point.length, term -> term.choiceAt(point));
    }
}
