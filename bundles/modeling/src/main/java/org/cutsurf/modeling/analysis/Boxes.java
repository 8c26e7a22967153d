package org.cutsurf.modeling.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/** The boxes and points of one graph's inputs, and the subdivision of a box until a judge is content. */
final class Boxes {
    /** How far inside its bounds, relatively, the interior of a variable is taken to start. */
    private static final double INSET = 1e-9;

    /** So many of a variable's {@link Scales} stand for an infinite bound where a point is needed. */
    private static final double FAR = 1e12;

    /** A number that a user typed, or a formula folded to, may be off by this much, relatively. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** With more combinations of listed scenarios than this, their hull is taken instead. */
    private static final int MOST_STARTS = 100_000;

    private final Graph graph;
    private final List<Factor> factors;
    private final Interval[] hull;
    private final Effort effort;
    private final int[] used;
    private double @Nullable [] scales;

    /** What a judge makes of a box. */
    enum Verdict {
        SETTLED,
        SPLIT,
        STOP
    }

    Boxes(Graph graph, Region region, Effort effort) {
        this.graph = graph;
        this.factors = region.factors(graph);
        this.hull = region.hull(graph);
        this.effort = effort;
        this.used = IntStream.range(0, graph.shape().size())
                .map(graph::input)
                .filter(input -> input >= 0)
                .sorted()
                .toArray();
    }

    List<Factor> factors() {
        return factors;
    }

    /** Returns the inputs that the graph reads. */
    int[] used() {
        return used;
    }

    Interval[] hull() {
        return hull;
    }

    /** Returns the hull with each variable kept just off its bounds, and finite. */
    Interval[] interior() {
        Interval[] box = hull.clone();
        for (int k = 0; k < graph.support().length; k++) {
            double lower = hull[k].lower();
            double upper = hull[k].upper();
            double far = FAR * scale(k);
            box[k] = new Interval(
                    Double.isFinite(lower) ? lower + inset(lower, k) : Math.min(-far, 2 * upper),
                    Double.isFinite(upper) ? upper - inset(upper, k) : Math.max(far, 2 * lower));
        }
        return box;
    }

    private double inset(double bound, int input) {
        return INSET * Math.min(hull[input].upper() - hull[input].lower(), bound == 0 ? scale(input) : Math.abs(bound));
    }

    /** Returns the size at which an input matters. */
    double scale(int input) {
        if (scales == null) {
            scales = Scales.of(graph, hull);
        }
        return scales[input];
    }

    /** Tells whether a range of a variable reaches so many of its scales; that of a coordinate of y never does. */
    boolean isWiderThan(double multiple, Interval range, int input) {
        return input < graph.support().length && range.magnitude() >= multiple * scale(input);
    }

    /**
     * Returns the connected parts of a box: one for each combination of listed scenarios, or none if those are too
     * many.
     */
    List<Interval[]> parts(Interval[] box) {
        List<Interval[]> parts = List.<Interval[]>of(box);
        for (Factor factor : factors) {
            if (factor.set() instanceof UncertaintySet.Scenarios scenarios) {
                boolean read = Arrays.stream(used).anyMatch(input -> input >= factor.first() && input < factor.end());
                int count = read ? scenarios.points().length : 1;
                if ((long) parts.size() * count > MOST_STARTS
                        || !effort.spend((long) parts.size() * count * box.length)) {
                    return List.of();
                }
                List<Interval[]> finer = new ArrayList<>();
                for (Interval[] part : parts) {
                    for (double[] point : Arrays.copyOf(scenarios.points(), count)) {
                        Interval[] pinned = part.clone();
                        System.arraycopy(exactly(point), 0, pinned, factor.first(), point.length);
                        finer.add(pinned);
                    }
                }
                parts = finer;
            }
        }
        return parts;
    }

    /** Splits a box along some inputs until the judge has settled every part that meets the region. */
    boolean settle(Interval[] start, int[] inputs, int mostBoxes, Function<Interval[], Verdict> judge) {
        Deque<Cell> open = new ArrayDeque<>();
        open.add(new Cell(start, 0));
        for (int count = 0; !open.isEmpty(); count++) {
            Cell cell = open.remove();
            if (factors.stream().anyMatch(factor -> factor.isRounded() && factor.misses(cell.box()))) {
                continue;
            }
            Verdict verdict = judge.apply(cell.box());
            boolean affordable = effort.spend(4L * graph.shape().size() + hull.length) && count < mostBoxes;
            if (verdict == Verdict.STOP || (verdict == Verdict.SPLIT && !(affordable && split(cell, inputs, open)))) {
                return false;
            }
        }
        return true;
    }

    private boolean split(Cell cell, int[] inputs, Deque<Cell> open) {
        for (int turn = cell.turn(); turn < cell.turn() + inputs.length; turn++) {
            int input = inputs[turn % inputs.length];
            Interval range = cell.box()[input];
            double middle = middle(range, input);
            if (range.lower() < middle && middle < range.upper()) {
                for (Interval half :
                        List.of(new Interval(range.lower(), middle), new Interval(middle, range.upper()))) {
                    Interval[] box = cell.box().clone();
                    box[input] = half;
                    open.add(new Cell(box, turn + 1));
                }
                return true;
            }
        }
        return false;
    }

    /** Returns a point of the region in or near the middle of a box. */
    double[] middle(Interval[] box) {
        return inside(middles(box));
    }

    /** Returns the middle of each range of a box. */
    double[] middles(Interval[] box) {
        double[] middles = new double[box.length];
        Arrays.setAll(middles, input -> middle(box[input], input));
        return middles;
    }

    /** Returns the middle of a range; of a vast one, a point a few times farther from zero than its nearer end. */
    double middle(Interval range, int input) {
        if (!isWiderThan(FAR, range, input)) {
            return range.midpoint();
        } else if (range.lower() < 0 && range.upper() > 0) {
            return 0;
        }
        return range.lower() >= 0
                ? Math.min(4 * range.lower() + scale(input), range.lower() / 2 + range.upper() / 2)
                : -middle(range.negated(), input);
    }

    /** Returns a point of the region at or near one end of every range of a finite box. */
    double[] corner(Interval[] box, ToDoubleFunction<Interval> end) {
        return inside(Arrays.stream(box).mapToDouble(end).toArray());
    }

    /** Moves a point of the hull into the rounded sets, and returns it. */
    double[] inside(double[] point) {
        factors.stream().filter(Factor::isRounded).forEach(factor -> factor.pullInside(point));
        return point;
    }

    static Interval[] exactly(double[] point) {
        return Arrays.stream(point).mapToObj(Interval::of).toArray(Interval[]::new);
    }

    /** Returns the box that a point stands for if its numbers are off by rounding. */
    static Interval[] blurred(double[] point) {
        return Arrays.stream(point)
                .mapToObj(value -> new Interval(value - ROUNDING * Math.abs(value), value + ROUNDING * Math.abs(value)))
                .toArray(Interval[]::new);
    }

    /** A box, and whose turn it is to be split. */
    private record Cell(Interval[] box, int turn) {}
}
