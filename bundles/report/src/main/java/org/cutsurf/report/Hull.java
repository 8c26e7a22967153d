package org.cutsurf.report;

import java.util.stream.Stream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;

/** The least box around an uncertainty, which gives a plot its axes. */
final class Hull {
    private Hull() {}

    static Interval along(Uncertainty uncertainty, int coordinate) {
        int k = coordinate;
        for (UncertaintySet factor : uncertainty.factors()) {
            if (k < factor.dimension()) {
                return along(factor, k);
            }
            k -= factor.dimension();
        }
        throw new IndexOutOfBoundsException(coordinate);
    }

    private static Interval along(UncertaintySet set, int k) {
        if (set instanceof UncertaintySet.Box box) {
            return new Interval(box.lower()[k], box.upper()[k]);
        }
        if (set instanceof UncertaintySet.Ball ball) {
            return new Interval(ball.center()[k] - ball.radius(), ball.center()[k] + ball.radius());
        }
        if (set instanceof UncertaintySet.Budget budget) {
            return new Interval(-1, 1).times(Math.min(1, budget.budget()));
        }
        if (set instanceof UncertaintySet.Polytope polytope) {
            return along(polytope.hull(), k);
        }
        return Stream.of(((UncertaintySet.Scenarios) set).points())
                .map(point -> Interval.of(point[k]))
                .reduce(Interval::hull)
                .orElseThrow();
    }
}
