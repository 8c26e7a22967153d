package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.analysis.Boxes.Verdict;
import org.cutsurf.modeling.graph.Graph;

/** Branch and bound on the sign of a graph: proves that it keeps a sign, or looks for a point where it does not. */
final class SignSearch {
    /** Enough to close in on a few double roots. */
    private static final int MOST_BOXES = 400;

    /** How many times the uncertainty of rounding a value may lie on the wrong side and still count as zero. */
    private static final double NOISE_WIDTHS = 4;

    private final Graph graph;
    private final Boxes boxes;
    private final Enclosures enclosures;

    SignSearch(Graph graph, Region region, Effort effort) {
        this.graph = graph;
        this.boxes = new Boxes(graph, region, effort);
        this.enclosures = new Enclosures(graph);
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
        Interval[] slopes = slopes(sign);
        Interval[] face = box.clone();
        double[] corner = Arrays.stream(box).mapToDouble(Boxes::middle).toArray();
        for (int input : boxes.used()) {
            Interval slope = slopes[input];
            double end = slope.lower() + slope.upper() >= 0 ? box[input].lower() : box[input].upper();
            corner[input] = Double.isFinite(end) ? end : corner[input];
            if ((slope.lower() >= 0 || slope.upper() <= 0)
                    && Double.isFinite(end)
                    && (range.isFinite() || slope.isFinite())) {
                face[input] = Interval.of(end);
            }
        }
        double[] middle = Arrays.stream(face).mapToDouble(Boxes::middle).toArray();
        Interval meanValue = on(Boxes.exactly(middle)).times(sign);
        for (int input : boxes.used()) {
            meanValue = meanValue.plus(slopes[input].times(face[input].minus(Interval.of(middle[input]))));
        }
        double bound = Math.max(on(face).times(sign).lower(), meanValue.lower());
        if (holds(bound, strictly, 0)) {
            return Verdict.SETTLED;
        } else if (test.test(boxes.inside(middle.clone())) || test.test(boxes.inside(corner))) {
            return Verdict.STOP;
        }
        boolean narrow = Arrays.stream(face).allMatch(Interval::isFinite);
        return narrow && holds(bound, strictly, Math.min(noise(middle), noise(corner)))
                ? Verdict.SETTLED
                : Verdict.SPLIT;
    }

    /** The mean-value form over balls, budgets and polytopes themselves, which is exact for an affine graph. */
    private Verdict descendSets(Interval[] box, int sign, boolean strictly, Predicate<double[]> test) {
        Interval[] slopes = slopes(sign);
        if (boxes.factors().stream().noneMatch(Factor::isRounded)
                || !Arrays.stream(slopes).allMatch(Interval::isFinite)) {
            return Verdict.SPLIT;
        }
        Interval[] centered = box.clone();
        double[] lowest = new double[box.length];
        Arrays.setAll(lowest, k -> slopes[k].midpoint() >= 0 ? box[k].lower() : box[k].upper());
        Arrays.setAll(lowest, k -> Double.isFinite(lowest[k]) ? lowest[k] : Boxes.middle(box[k]));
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
        return holds(bound, strictly, noise(lowest)) ? Verdict.SETTLED : Verdict.SPLIT;
    }

    private Interval[] slopes(int sign) {
        Interval[] slopes = enclosures.gradient(boxes.hull().length);
        Arrays.setAll(slopes, k -> slopes[k].times(sign));
        return slopes;
    }

    private double noise(double[] point) {
        Interval value = on(Boxes.blurred(point));
        return value.isFinite() ? NOISE_WIDTHS * (value.upper() - value.lower()) : 0;
    }

    private static boolean holds(double bound, boolean strictly, double noise) {
        return strictly ? bound > 0 : bound >= -noise;
    }
}
