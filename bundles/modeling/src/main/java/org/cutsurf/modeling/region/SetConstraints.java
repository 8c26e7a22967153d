package org.cutsurf.modeling.region;

import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;

/**
 * What defines a {@link ConicRegion}.
 *
 * @param inequalities each at most zero in the set
 */
record SetConstraints(Equalities equalities, List<ConvexSum> inequalities) {
    /** Passes of narrowing, each of which may carry an end one constraint further. */
    private static final int NARROWING_PASSES = 4;

    /** Returns a proven upper bound on the greatest value of the inequalities at a point. */
    double excess(double[] point) {
        Interval[] box = Vectors.exactly(point);
        double excess = Double.NEGATIVE_INFINITY;
        for (ConvexSum inequality : inequalities) {
            excess = Math.max(excess, inequality.enclose(box).upper());
        }
        return excess;
    }

    /** Returns what each constraint by itself leaves of a box. Ends may be infinite, or crossed if nothing is left. */
    Interval[] narrowed(Interval[] start) {
        Interval[] box = start.clone();
        for (int pass = 0; pass < NARROWING_PASSES; pass++) {
            for (ConvexSum inequality : inequalities) {
                inequality.narrow(box, 0);
            }
            for (Quadratic equality : equalities.rows()) {
                ConvexSum.of(equality).narrow(box, 0);
                ConvexSum.of(AffineSum.scaled(-1, equality)).narrow(box, 0);
            }
        }
        return box;
    }
}
