package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;

/** Finds a point inside a set of constraints and a proven box around it, or refuses it as empty or unbounded. */
final class RegionHull {
    /** The frame is moved and scaled to the latest estimate of the set at most so often. */
    private static final int MOST_FRAMES = 5;

    /** A frame suits a set whose widths are within this factor of its own. */
    private static final double FITTING = 100;

    /** A coordinate that varies by less than this share of the frame is fixed by the equalities. */
    private static final double FIXED = 1e-11;

    /** Rows that are missed by less than this in the frame may have a common point. */
    private static final double NEARLY_MET = 1e-9;

    /** Beyond this arithmetic for one step at each end, finite ends are left as the single constraints give them. */
    private static final double AFFORDABLE = 2e6;

    /** Each pass multiplies the hull's excess by the solver's error. */
    private static final int TIGHTENING_PASSES = 3;

    private final SetConstraints constraints;
    private final IntFunction<String> names;
    private final int dimension;
    private final Interval[] box;
    private final double[] widths;
    private double[] inside;
    private ConeProgram program;

    /** Starts from a box that is known to hold the set, whose ends may be infinite. */
    RegionHull(SetConstraints constraints, Interval[] known, IntFunction<String> names) {
        this.constraints = constraints;
        this.names = names;
        this.dimension = known.length;
        this.box = constraints.narrowed(known);
        this.widths = new double[dimension];
        this.inside = new double[dimension];
        double[] intercepts = typicalIntercepts();
        for (int k = 0; k < dimension; k++) {
            inside[k] = box[k].isFinite() ? box[k].midpoint() : Math.max(box[k].lower(), Math.min(0, box[k].upper()));
            widths[k] = box[k].isFinite() && box[k].upper() > box[k].lower() ? box[k].radius() : intercepts[k];
        }
        this.program = new ConeProgram(constraints, inside, widths);
    }

    /** Returns for each coordinate the geometric mean of the steps that balance the constants of its rows. */
    private double[] typicalIntercepts() {
        DoubleSummaryStatistics[] logarithms = new DoubleSummaryStatistics[dimension];
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        Arrays.setAll(logarithms, k -> new DoubleSummaryStatistics());
        for (Quadratic row : new Lifting(constraints, Vectors.exactly(inside)).rows) {
            for (int k = 0; row.constant() != 0 && k < row.support().length && row.support()[k] < dimension; k++) {
                double logarithm = Math.log(Math.abs(row.constant() / row.coefficients()[k]));
                logarithms[row.support()[k]].accept(logarithm);
                all.accept(logarithm);
            }
        }
        return Arrays.stream(logarithms)
                .mapToDouble(own -> Math.exp((own.getCount() > 0 ? own : all).getAverage()))
                .toArray();
    }

    /** Returns the set, whose nominal point is the first member among some points, or else one near its middle. */
    ConicRegion region(List<double[]> centers) {
        findInside();
        boolean affordable = program.flops() * 2 * dimension <= AFFORDABLE;
        if (affordable || !Arrays.stream(box).allMatch(Interval::isFinite)) {
            List<End> ends = ends(affordable);
            for (int frame = 1; frame < MOST_FRAMES && reframe(ends); frame++) {
                ends = ends(affordable);
            }
            tighten(ends);
        }
        return new ConicRegion(constraints, program, Vectors.box(box), inside, centers);
    }

    private void findInside() {
        double miss = 0;
        for (int frame = 0; frame < MOST_FRAMES; frame++) {
            ConeProgram.Solution solution = program.maximize(new double[dimension]);
            inside = solution.point();
            miss = solution.miss();
            constraints.equalities().restore(inside);
            program = new ConeProgram(constraints, inside, widths);
            if (constraints.excess(inside) < 0) {
                return;
            }
        }
        throw miss < NEARLY_MET
                ? new BadInputException("the set is empty, or its inequalities leave no room between them: write"
                        + " those that can only hold as equalities with ==")
                : Intersection.empty();
    }

    /** How far a coordinate reaches on one side, 1 or -1, and the plane that may prove it. */
    private record End(int coordinate, int side, double reach, Minorant plane) {}

    private List<End> ends(boolean all) {
        List<End> ends = new ArrayList<>();
        for (int k = 0; k < dimension; k++) {
            for (int side = -1; side <= 1; side += 2) {
                if (all || !Double.isFinite(box[k].times(side).upper())) {
                    ConeProgram.Solution solution = program.maximize(axis(k, side));
                    double reach = Math.max(0, side * (solution.point()[k] - inside[k]));
                    ends.add(new End(k, side, reach, program.lifting.minorant(solution.multipliers())));
                }
            }
        }
        return ends;
    }

    /** Fits the frame to the ends, and tells whether that changed it much. */
    private boolean reframe(List<End> ends) {
        double[] reaches = new double[dimension];
        for (End end : ends) {
            reaches[end.coordinate()] = Math.max(reaches[end.coordinate()], end.reach());
        }
        boolean changed = false;
        for (int k = 0; k < dimension; k++) {
            if (reaches[k] > FIXED * widths[k]) {
                changed |= reaches[k] > FITTING * widths[k] || widths[k] > FITTING * reaches[k];
                widths[k] = reaches[k];
            }
        }
        program = new ConeProgram(constraints, inside, widths);
        return changed;
    }

    /** A convex set whose part in a trial box stays clear of that box's faces has no other part. */
    private void tighten(List<End> ends) {
        Interval[] trial = box.clone();
        double[] faces = new double[ends.size()];
        for (int j = 0; j < faces.length; j++) {
            End end = ends.get(j);
            int k = end.coordinate();
            boolean open = !Double.isFinite(box[k].times(end.side()).upper());
            faces[j] = open ? end.side() * inside[k] + 2 * (end.reach() + widths[k]) : Double.POSITIVE_INFINITY;
            limit(trial, end, faces[j]);
        }
        for (int pass = 0; pass < TIGHTENING_PASSES; pass++) {
            for (End end : ends) {
                Interval[] direction = Vectors.exactly(axis(end.coordinate(), end.side()));
                double reach = end.plane().bound(direction, inside, trial);
                limit(trial, end, Interval.sumUp(end.side() * inside[end.coordinate()], reach));
            }
        }
        for (int j = 0; j < faces.length; j++) {
            End end = ends.get(j);
            if (!(trial[end.coordinate()].times(end.side()).upper() < faces[j])) {
                throw new BadInputException("the set is unbounded: nothing limits '" + names.apply(end.coordinate())
                        + (end.side() > 0 ? "' from above" : "' from below"));
            }
        }
        System.arraycopy(trial, 0, box, 0, dimension);
    }

    private static void limit(Interval[] ranges, End end, double limit) {
        Interval allowed = new Interval(Double.NEGATIVE_INFINITY, limit);
        ranges[end.coordinate()] = ranges[end.coordinate()].intersect(end.side() > 0 ? allowed : allowed.negated());
    }

    private double[] axis(int coordinate, int side) {
        double[] axis = new double[dimension];
        axis[coordinate] = side;
        return axis;
    }
}
