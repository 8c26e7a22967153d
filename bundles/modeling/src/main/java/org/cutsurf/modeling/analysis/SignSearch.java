package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.modeling.analysis.Boxes.Verdict;
import org.cutsurf.modeling.graph.Graph;

/**
 * Branch and bound on the sign of a graph: proves that it keeps a sign, or looks for a point where it does not.
 *
 * <p>Conditions: slopes bound the graph only on a box where it is continuous. A bound may fall short of zero only by the
 * rounding of the least terms anywhere on its box: large terms at one point excuse nothing at another.
 */
final class SignSearch {
    /** Enough to close in on a few double roots. */
    private static final int MOST_BOXES = 400;

    /** By this share of its terms a value may lie on the wrong side and still count as zero. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final Graph graph;
    private final Boxes boxes;
    private final Enclosures enclosures;
    private final double mostNoise;

    SignSearch(Graph graph, Region region, Effort effort) {
        this.graph = graph;
        this.boxes = new Boxes(graph, region, effort.shareFor(graph));
        this.enclosures = new Enclosures(graph);
        // Where rounding is all there is, as in sin(x) near 1e15, it would prove both signs.
        this.mostNoise = Problem.TOLERANCE * on(boxes.hull()).magnitude();
    }

    Boxes boxes() {
        return boxes;
    }

    Interval on(Interval[] box) {
        return enclosures.encloseAll(box).of(graph.shape().root());
    }

    /** Tells whether the graph times a sign is proven never to be negative by more than rounding. */
    boolean proves(int sign) {
        List<Interval[]> parts = boxes.parts(boxes.hull());
        Predicate<double[]> wrong =
                point -> on(Boxes.blurred(point)).times(sign).upper() < 0;
        return !parts.isEmpty() && parts.stream().allMatch(part -> search(part, sign, false, wrong));
    }

    /**
     * Tries to prove the graph times a sign at least zero on a box, or strictly above it. Meanwhile it shows low points of
     * the region to a test, and gives up as soon as one passes.
     */
    boolean search(Interval[] start, int sign, boolean strictly, Predicate<double[]> test) {
        if (holds(on(start).times(sign).lower(), strictly, 0)) {
            return true;
        }
        Verdict overSets = descendSets(start, sign, strictly, test);
        if (overSets != Verdict.SPLIT) {
            return overSets == Verdict.SETTLED;
        }
        return boxes.settle(start, boxes.used(), MOST_BOXES, box -> judge(box, sign, strictly, test));
    }

    private Verdict judge(Interval[] box, int sign, boolean strictly, Predicate<double[]> test) {
        Interval range = on(box).times(sign);
        if (holds(range.lower(), strictly, 0)) {
            return Verdict.SETTLED;
        }
        // Where the graph is monotone in an input, its least value lies on a face.
        boolean continuous = enclosures.isContinuous();
        Interval[] slopes = slopes(sign);
        Interval[] face = box.clone();
        double[] corner = boxes.middles(box);
        for (int input : boxes.used()) {
            Interval slope = slopes[input];
            double end = slope.lower() + slope.upper() >= 0 ? box[input].lower() : box[input].upper();
            corner[input] = Double.isFinite(end) ? end : corner[input];
            if (continuous
                    && (slope.lower() >= 0 || slope.upper() <= 0)
                    && Double.isFinite(end)
                    && (range.isFinite() || slope.isFinite())) {
                face[input] = Interval.of(end);
            }
        }
        double[] middle = boxes.middles(face);
        Interval meanValue = continuous ? on(Boxes.exactly(middle)).times(sign) : Interval.ALL;
        for (int input : boxes.used()) {
            meanValue = meanValue.plus(slopes[input].times(face[input].minus(Interval.of(middle[input]))));
        }
        double bound = Math.max(on(face).times(sign).lower(), meanValue.lower());
        if (holds(bound, strictly, 0)) {
            return Verdict.SETTLED;
        } else if (test.test(boxes.inside(middle.clone())) || test.test(boxes.inside(corner))) {
            return Verdict.STOP;
        }
        return holds(bound, strictly, noise(face)) ? Verdict.SETTLED : Verdict.SPLIT;
    }

    /** The mean-value form over balls, budgets and polytopes themselves, which is exact for an affine graph. */
    private Verdict descendSets(Interval[] box, int sign, boolean strictly, Predicate<double[]> test) {
        Interval[] slopes = slopes(sign);
        if (boxes.factors().stream().noneMatch(Factor::isRounded)
                || !enclosures.isContinuous()
                || !Arrays.stream(slopes).allMatch(Interval::isFinite)) {
            return Verdict.SPLIT;
        }
        Interval[] centered = box.clone();
        double[] lowest = new double[box.length];
        Arrays.setAll(lowest, k -> slopes[k].midpoint() >= 0 ? box[k].lower() : box[k].upper());
        Arrays.setAll(lowest, k -> Double.isFinite(lowest[k]) ? lowest[k] : boxes.middle(box[k], k));
        double fall = 0;
        for (Factor factor : boxes.factors()) {
            if (factor.isRounded()) {
                System.arraycopy(
                        Boxes.exactly(factor.set().center()),
                        0,
                        centered,
                        factor.first(),
                        factor.set().dimension());
                fall = Interval.sumUp(fall, factor.descend(slopes, lowest));
            }
        }
        double bound = on(centered).times(sign).minus(Interval.of(fall)).lower();
        if (test.test(lowest)) {
            return Verdict.STOP;
        }
        // An affine graph is lowest at that point, and so may lean on its terms there.
        boolean affine = Arrays.stream(slopes).allMatch(slope -> slope.radius() <= ROUNDING * slope.magnitude());
        return holds(bound, strictly, noise(affine ? Boxes.exactly(lowest) : box)) ? Verdict.SETTLED : Verdict.SPLIT;
    }

    private Interval[] slopes(int sign) {
        Interval[] slopes = enclosures.gradient(boxes.hull().length);
        Arrays.setAll(slopes, k -> slopes[k].times(sign));
        return slopes;
    }

    private double noise(Interval[] box) {
        double noise = ROUNDING * enclosures.encloseAll(box).leastTermSize();
        return Double.isFinite(noise) ? Math.min(noise, mostNoise) : 0;
    }

    private static boolean holds(double bound, boolean strictly, double noise) {
        return strictly ? bound > 0 : bound >= -noise;
    }
}
