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
        return set.hull();
    }

    /** Tells whether a box of inputs is proven to hold no point of a set that {@link #isRounded}. */
    boolean misses(Interval[] box) {
        if (set instanceof UncertaintySet.Polytope polytope) {
            return IntStream.range(0, polytope.rows().length)
                    .anyMatch(row -> exceeds(box, polytope.rows()[row], polytope.limits()[row]));
        } else if (set instanceof UncertaintySet.Region region) {
            double[] middle = Arrays.stream(box, first, end())
                    .mapToDouble(Interval::midpoint)
                    .toArray();
            return region.tangents(middle).stream().anyMatch(side -> exceeds(box, side.normal(), side.limit()));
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

    private boolean exceeds(Interval[] box, double[] normal, double limit) {
        Interval sum = Interval.ZERO;
        for (int k = 0; k < normal.length; k++) {
            sum = sum.plus(box[first + k].times(normal[k]));
        }
        return sum.lower() > limit;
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
        } else if (set instanceof UncertaintySet.Region region) {
            fall = Interval.of(region.bound(down, lowest));
            lowest = region.maximize(direction);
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
