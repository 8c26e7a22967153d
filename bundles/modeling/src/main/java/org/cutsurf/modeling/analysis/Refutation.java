package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.analysis.HessianProof.Suspect;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** Looks for a point that shows, in interval arithmetic and beyond rounding, that a graph is not convex in x. */
public final class Refutation {
    private static final int SAMPLES = 150;
    private static final long SEED = 1;

    /** A Hessian in more variables is taken only in those of a suspect part. */
    private static final int MOST_COLUMNS = 200;

    /** A midpoint must rise above its chord by this much of the values, to be more than rounding. */
    private static final double SIGNIFICANT = 1e-12;

    /** Each halves the chord, which closes in on a kink. */
    private static final int HALVINGS = 30;

    /** The ends of a range of more {@link Scales} are seldom meant to be reached, so none is drawn. */
    private static final double VAST = 1e6;

    /** Draws near zero span four orders of magnitude, from this many scales down. */
    private static final double LONGEST_STEP = 1e3;

    private static final double SHORTEST_STEP_SHARE = 1e-4;

    private final Graph graph;
    private final Region region;
    private final List<Suspect> suspects;
    private final Effort effort;
    private final Boxes boxes;
    private final Interval[] interior;
    private final Enclosures enclosures;
    private final SplittableRandom random = new SplittableRandom(SEED);

    /** Creates one that starts where the proofs failed. */
    public Refutation(Curvatures failed) {
        this.graph = failed.ranges().graph();
        this.region = failed.ranges().region();
        this.suspects = failed.suspects();
        this.effort = Effort.forRefutation(graph);
        this.boxes = new Boxes(graph, region, effort);
        this.interior = boxes.interior();
        this.enclosures = new Enclosures(graph);
    }

    /**
     * Returns the witness in words, if one is found.
     *
     * @param negated whether the user wrote the graph's negative, which curves the other way
     */
    public Optional<String> witness(boolean negated) {
        int variables = graph.support().length;
        int[] columns = IntStream.range(0, Math.min(variables, MOST_COLUMNS)).toArray();
        Optional<String> witness = curvature(sample(0), columns, negated);
        for (int k = suspects.size() - 1; k >= 0 && witness.isEmpty() && effort.spend(0); k--) {
            witness = curvature(suspects.get(k), negated);
        }
        // A kink in one term of a long sum shows only if the other terms stand still.
        int[] suspected = suspects.isEmpty() ? new int[0] : columns(suspects.get(suspects.size() - 1));
        int[] all = IntStream.range(0, variables).toArray();
        for (int k = 1; k < SAMPLES && witness.isEmpty() && effort.spend(0); k++) {
            double[] point = sample(k);
            int[] moved = k % 2 == 1 && suspected.length > 0 ? suspected : all;
            witness = curvature(point, columns, negated).or(() -> chord(point, moved, negated));
        }
        return witness;
    }

    private int[] columns(Suspect suspect) {
        return Arrays.stream(suspect.support())
                .map(index -> Arrays.binarySearch(graph.support(), index))
                .toArray();
    }

    private Optional<String> curvature(Suspect suspect, boolean negated) {
        double[] point = sample(0);
        int[] columns = columns(suspect);
        for (int k = 0; k < columns.length; k++) {
            point[columns[k]] = suspect.point()[k];
        }
        System.arraycopy(suspect.point(), columns.length, point, graph.support().length, graph.dimension());
        return curvature(point, columns, negated);
    }

    private Optional<String> curvature(double[] point, int[] columns, boolean negated) {
        return new Hessians(graph, columns, effort)
                .on(Boxes.blurred(point), 0)
                .flatMap(IntervalMatrix::downwardDirection)
                .map(direction -> "at " + describe(point) + " it curves " + (negated ? "upwards" : "downwards")
                        + along(columns, direction));
    }

    private String along(int[] columns, double[] direction) {
        double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        double[] step = new double[interior.length];
        for (int k = 0; k < columns.length; k++) {
            step[columns[k]] = direction[k] / longest;
        }
        int[] moved = Arrays.stream(columns).filter(column -> step[column] != 0).toArray();
        return moved.length == 1
                ? " along " + region.name(graph, moved[0])
                : " in the direction (" + region.describe(graph, moved, step) + ")";
    }

    /** Tests a chord from a point in one or all of some variables, and then ever shorter ones around a kink that it crosses. */
    private Optional<String> chord(double[] point, int[] moved, boolean negated) {
        double[] from = point;
        double[] to = point.clone();
        int variables = graph.support().length;
        for (int k : random.nextBoolean() ? new int[] {moved[random.nextInt(moved.length)]} : moved) {
            to[k] = draw(k);
        }
        for (int halving = 0;
                halving < HALVINGS && effort.spend(4L * graph.shape().size());
                halving++) {
            Interval[] halfway = Boxes.exactly(from);
            for (int k = 0; k < variables; k++) {
                halfway[k] = halfway[k].plus(Interval.of(to[k])).times(0.5);
            }
            Interval first = value(Boxes.blurred(from));
            long branchesFirst = branches();
            Interval last = value(Boxes.blurred(to));
            long branchesLast = branches();
            Interval rise = value(halfway).minus(first.plus(last).times(0.5));
            double[] middle =
                    Arrays.stream(halfway).mapToDouble(Interval::midpoint).toArray();
            if (rise.lower() > SIGNIFICANT * (first.magnitude() + last.magnitude())) {
                return Optional.of("at " + describe(middle) + " it lies " + (negated ? "below" : "above")
                        + " the chord from (" + describe(from) + ") to (" + describe(to) + ")");
            } else if (branchesFirst == branchesLast) {
                break;
            }
            boolean kinkInFirstHalf =
                    branches() != branchesFirst && (branches() == branchesLast || random.nextBoolean());
            to = kinkInFirstHalf ? middle : to;
            from = kinkInFirstHalf ? from : middle;
        }
        return Optional.empty();
    }

    private Interval value(Interval[] box) {
        return enclosures.encloseAll(box).of(graph.shape().root());
    }

    /** Returns a fingerprint of the sides of all kinks at the latest point. */
    private long branches() {
        Shape shape = graph.shape();
        long fingerprint = 0;
        for (int node = 0; node < shape.size(); node++) {
            for (int k = 0; (shape.op(node) == Op.ABS || shape.op(node) == Op.MAX) && k < shape.arity(node); k++) {
                fingerprint =
                        31 * fingerprint + (enclosures.partial(node, k, false).lower() > 0 ? 1 : 2);
            }
        }
        return fingerprint;
    }

    /** Returns a point of the region: first its middle, then points at random. */
    private double[] sample(int count) {
        double[] point = new double[interior.length];
        Arrays.setAll(point, k -> count == 0 ? boxes.middle(interior[k], k) : draw(k));
        for (Factor factor : boxes.factors()) {
            if (factor.set() instanceof UncertaintySet.Scenarios listed) {
                double[] scenario = listed.points()[count == 0 ? 0 : random.nextInt(listed.points().length)];
                System.arraycopy(scenario, 0, point, factor.first(), scenario.length);
            }
        }
        return boxes.inside(point);
    }

    /** Draws near zero, at an end, or evenly: curvature hides in the first two places. */
    private double draw(int input) {
        Interval range = interior[input];
        double value = switch (random.nextInt(boxes.isWiderThan(VAST, range, input) ? 4 : 8)) {
            case 0, 1, 2 -> nearZero(range, boxes.scale(input));
            case 4 -> random.nextBoolean() ? range.lower() : range.upper();
            default -> range.lower() + random.nextDouble() * (range.upper() - range.lower());
        };
        return Math.max(range.lower(), Math.min(value, range.upper()));
    }

    /** Steps away from zero, or from the end nearest to it, by a length whose logarithm is drawn evenly. */
    private double nearZero(Interval range, double scale) {
        double origin = Math.max(range.lower(), Math.min(0, range.upper()));
        int side = range.upper() <= 0 || (range.lower() < 0 && random.nextBoolean()) ? -1 : 1;
        double longest = Math.min(LONGEST_STEP * scale, range.magnitude());
        return origin + side * longest * Math.pow(SHORTEST_STEP_SHARE, random.nextDouble());
    }

    private String describe(double[] point) {
        return region.describe(graph, boxes.used(), point);
    }
}
