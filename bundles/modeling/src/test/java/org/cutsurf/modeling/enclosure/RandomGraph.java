package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shapes;

/** A seeded function of two variables and a few coordinates that uses every operation, with a decision and a box. */
final class RandomGraph {
    private static final Op[] FUNCTIONS = {
        Op.EXP, Op.LOG, Op.SQRT, Op.SIN, Op.COS, Op.TAN, Op.ATAN, Op.TANH, Op.HUBER, Op.ABS
    };
    private static final double[] EXPONENTS = {2, 2, 3, 4, 7, -1, -2, 1.5, 0.3, -0.7};

    final Graph graph;
    final double[] x;
    final double[] lower;
    final double[] upper;
    private final SplittableRandom random;
    private final GraphBuilder builder = new GraphBuilder(new Shapes());

    RandomGraph(long seed) {
        random = new SplittableRandom(seed);
        lower = new double[random.nextBoolean() ? 1 : random.nextInt(2, 6)];
        upper = new double[lower.length];
        double width = Math.pow(10, random.nextDouble(-3, 0.5));
        for (int k = 0; k < lower.length; k++) {
            lower[k] = random.nextInt(5) == 0 ? -width * random.nextInt(3) / 2 : random.nextDouble(-1, 2);
            upper[k] = lower[k] + (k > 0 && random.nextInt(5) == 0 ? 0 : width);
        }
        x = new double[] {random.nextDouble(-2, 2), random.nextDouble(0, 2)};
        graph = builder.build(node(random.nextInt(1, 5)), lower.length);
    }

    Profile profile() {
        return Profiles.of(graph).at(x);
    }

    /** Returns a point of the box, often on its rim. */
    double[] point() {
        double[] y = new double[lower.length];
        Arrays.setAll(
                y,
                k -> Math.max(
                        lower[k], Math.min(upper[k], lower[k] + random.nextDouble(-0.2, 1.2) * (upper[k] - lower[k]))));
        return y;
    }

    private Node node(int depth) {
        if (depth == 0) {
            return switch (random.nextInt(6)) {
                case 0 -> builder.constant(random.nextDouble(-1, 2));
                case 1 -> builder.variable(random.nextInt(x.length));
                default -> builder.uncertain(random.nextInt(lower.length));
            };
        }
        Node first = node(depth - 1);
        Node second = node(random.nextInt(depth));
        return switch (random.nextInt(14)) {
            case 0, 1, 2 ->
                builder.sum()
                        .add(random.nextDouble(-3, 3), first)
                        .add(random.nextDouble(-3, 3), second)
                        .node();
            case 3, 4 -> builder.times(first, second);
            case 5 -> builder.over(first, second);
            case 6 -> builder.power(first, EXPONENTS[random.nextInt(EXPONENTS.length)]);
            case 7 -> builder.raise(first, second);
            case 8 -> builder.max(List.of(first, second, node(0)));
            case 9 -> builder.norm(List.of(first, second));
            default -> builder.apply(FUNCTIONS[random.nextInt(FUNCTIONS.length)], first);
        };
    }
}
