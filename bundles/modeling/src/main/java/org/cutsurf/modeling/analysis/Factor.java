package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * One set of a region, with what the searches need to know of its geometry.
 *
 * @param first the input that is its first coordinate
 */
record Factor(UncertaintySet set, int first) {
    int end() {
        return first + set.dimension();
    }

    /** Tells whether the set is convex and less than its hull. */
    boolean isRounded() {
        return !(set instanceof UncertaintySet.Box || set instanceof UncertaintySet.Scenarios);
    }

    UncertaintySet.Box hull() {
        if (set instanceof UncertaintySet.Box box) {
            return box;
        } else if (set instanceof UncertaintySet.Polytope polytope) {
            return polytope.hull();
        }
        double[] lower = set.center().clone();
        double[] upper = set.center().clone();
        for (int k = 0; k < lower.length; k++) {
            if (set instanceof UncertaintySet.Ball ball) {
                lower[k] = -Interval.sumUp(-lower[k], ball.radius());
                upper[k] = Interval.sumUp(upper[k], ball.radius());
            } else if (set instanceof UncertaintySet.Budget budget) {
                upper[k] = Math.min(1, budget.budget());
                lower[k] = -upper[k];
            } else {
                for (double[] point : ((UncertaintySet.Scenarios) set).points()) {
                    lower[k] = Math.min(lower[k], point[k]);
                    upper[k] = Math.max(upper[k], point[k]);
                }
            }
        }
        return new UncertaintySet.Box(lower, upper);
    }

    /** Tells whether a box of inputs is proven to hold no point of a set that {@link #isRounded}. */
    boolean misses(Interval[] box) {
        if (set instanceof UncertaintySet.Polytope polytope) {
            for (int row = 0; row < polytope.rows().length; row++) {
                Interval sum = Interval.ZERO;
                for (int k = 0; k < set.dimension(); k++) {
                    sum = sum.plus(box[first + k].times(polytope.rows()[row][k]));
                }
                if (sum.lower() > polytope.limits()[row]) {
                    return true;
                }
            }
            return false;
        }
        double[] center = set.center();
        Interval distance = Interval.ZERO;
        for (int k = 0; k < center.length; k++) {
            Interval offset = box[first + k].minus(Interval.of(center[k]));
            distance = distance.plus(set instanceof UncertaintySet.Ball ? offset.square() : offset.abs());
        }
        return set instanceof UncertaintySet.Ball ball
                ? distance.sqrt().lower() > ball.radius()
                : distance.lower() > ((UncertaintySet.Budget) set).budget();
    }

    /** Moves a point of inputs into a set that {@link #isRounded}. */
    void pullInside(double[] point) {
        System.arraycopy(set.pullInside(Arrays.copyOfRange(point, first, end())), 0, point, first, set.dimension());
    }

    /**
     * Moves a point of inputs to where some finite slopes lead lowest in a set that {@link #isRounded}, and returns a
     * proven bound on how far they fall from the centre to anywhere in it.
     */
    double descend(Interval[] slopes, double[] point) {
        Interval[] down = new Interval[set.dimension()];
        Arrays.setAll(down, k -> slopes[first + k].negated());
        double[] direction = Arrays.stream(down).mapToDouble(Interval::midpoint).toArray();
        double[] lowest = set.center().clone();
        Interval fall = Interval.ZERO;
        if (set instanceof UncertaintySet.Ball ball) {
            Interval length = Arrays.stream(down)
                    .map(Interval::square)
                    .reduce(Interval.ZERO, Interval::plus)
                    .sqrt();
            for (int k = 0; k < lowest.length && length.upper() > 0; k++) {
                lowest[k] += ball.radius() * direction[k] / length.upper();
            }
            fall = length.times(ball.radius());
        } else if (set instanceof UncertaintySet.Polytope polytope) {
            Optional<UncertaintySet.Polytope.Vertex> vertex = polytope.maximize(direction);
            double[] multipliers = vertex.map(v -> v.multipliers()).orElse(new double[polytope.rows().length]);
            fall = Interval.of(polytope.bound(down, multipliers));
            for (int k = 0; k < lowest.length; k++) {
                fall = fall.minus(down[k].times(lowest[k]));
            }
            lowest = vertex.map(v -> v.point()).orElse(lowest);
        } else {
            double left = ((UncertaintySet.Budget) set).budget();
            Comparator<Integer> steepestFirst = Comparator.comparingDouble(k -> -down[k].magnitude());
            for (int k : IntStream.range(0, down.length)
                    .boxed()
                    .sorted(steepestFirst)
                    .toList()) {
                double share = Math.min(1, left);
                left -= share;
                lowest[k] = Math.copySign(share, direction[k]);
                fall = fall.plus(down[k].abs().times(share));
            }
        }
        System.arraycopy(set.pullInside(lowest), 0, point, first, lowest.length);
        return fall.upper();
    }
}
