package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.analysis.Boxes.Verdict;
import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Proves a graph convex by enclosing its Hessian, on smaller and smaller boxes if need be.
 *
 * <p>Conditions: the graph has no kink, and no pole inside the region, so its gradient is continuous from box to box. The
 * enclosure is semidefinite on every box that meets the region.
 */
final class HessianProof {
    private static final int MOST_BOXES = 2_000;

    private final Graph graph;
    private final Boxes boxes;
    private final Hessians hessians;
    private final int variables;
    private double @Nullable [] suspect;

    /**
     * A place where a part of a function curves downwards, and so perhaps the whole.
     *
     * @param support the variables of the part
     * @param point their values, then the scenario
     */
    record Suspect(int[] support, double[] point) {}

    HessianProof(Graph graph, Region region, Effort effort) {
        this.graph = graph;
        this.variables = graph.support().length;
        Effort share = effort.shareFor(graph);
        this.boxes = new Boxes(graph, region, share);
        this.hessians = new Hessians(graph, IntStream.range(0, variables).toArray(), share);
    }

    /** Tells whether the graph is proven convex. */
    boolean provesConvex() {
        boolean quadratic =
                Structure.of(graph.shape()).isQuadratic(graph.shape().root());
        return holdsEverywhere(quadratic, box -> hessians.on(box, 0));
    }

    /**
     * Tells whether a quadratic graph is proven to be a sum of squares. It is one if its Hessian stays semidefinite when
     * bordered with its gradient and twice its value at the origin.
     */
    boolean provesSumOfSquares() {
        return holdsEverywhere(true, box -> {
            Interval[] origin = box.clone();
            Arrays.fill(origin, 0, variables, Interval.ZERO);
            Enclosures atOrigin = new Enclosures(graph).encloseAll(origin);
            Interval[] gradient = atOrigin.gradient(origin.length);
            Optional<IntervalMatrix> hessian = hessians.on(origin, 1);
            hessian.ifPresent(matrix -> {
                for (int k = 0; k < variables; k++) {
                    matrix.add(variables, k, gradient[k], 0);
                }
                Interval corner = atOrigin.of(graph.shape().root()).times(2);
                matrix.add(variables, variables, corner, corner.abs().lower());
            });
            return hessian;
        });
    }

    Optional<Suspect> suspect() {
        return Optional.ofNullable(suspect).map(point -> new Suspect(graph.support(), point));
    }

    private boolean holdsEverywhere(boolean quadratic, Function<Interval[], Optional<IntervalMatrix>> matrixOn) {
        int[] split = Arrays.stream(boxes.used())
                .filter(input -> !quadratic || input >= variables)
                .toArray();
        Function<Interval[], Verdict> judge = box -> {
            if (matrixOn.apply(box).filter(IntervalMatrix::isSemidefinite).isPresent()) {
                return Verdict.SETTLED;
            }
            double[] middle = boxes.middle(box);
            if (split.length == 0
                    || matrixOn.apply(Boxes.blurred(middle))
                            .flatMap(IntervalMatrix::downwardDirection)
                            .isPresent()) {
                suspect = middle;
                return Verdict.STOP;
            }
            return Verdict.SPLIT;
        };
        List<Interval[]> parts = boxes.parts(boxes.hull());
        return !parts.isEmpty() && parts.stream().allMatch(part -> boxes.settle(part, split, MOST_BOXES, judge));
    }
}
