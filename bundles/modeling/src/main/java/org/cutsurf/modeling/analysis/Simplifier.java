package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;

/**
 * Rewrites a graph into one that has the same values in its region, and is easier to prove things of: fixed variables
 * become numbers, kinks that the bounds keep out of reach vanish, the root of a sum of squares becomes a norm, and
 * {@link Logarithms} of exponentials are taken apart.
 *
 * <p>Conditions: a kink vanishes only on the word of plain enclosures, with no allowance for rounding. No weight of a
 * square may be negative.
 */
public final class Simplifier {
    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final Logarithms logarithms;
    private final Set<Integer> grazing;

    /** Creates one that also lifts the operands of some roots to zero; see {@link DomainCheck#grazing}. */
    public Simplifier(Ranges ranges, Set<Integer> grazing) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.logarithms = new Logarithms(ranges);
        this.grazing = grazing;
    }

    /** Returns the simpler graph, if there is one. */
    public Optional<Graph> simplified(Shapes shapes) {
        if (IntStream.range(0, shape.size()).noneMatch(this::changes)) {
            return Optional.empty();
        }
        GraphBuilder builder = new GraphBuilder(shapes);
        Node[] copies = new Node[shape.size()];
        for (int node = 0; node < shape.size(); node++) {
            copies[node] = changes(node) ? rewrite(node, builder, copies) : builder.copy(graph, node, k -> copies[k]);
        }
        return Optional.of(builder.build(copies[shape.root()], graph.dimension()));
    }

    private boolean changes(int node) {
        if (!shape.dependsOnX(node)) {
            return grazing.contains(node);
        }
        return switch (shape.op(node)) {
            case VARIABLE -> ranges.of(node).lower() == ranges.of(node).upper();
            case ABS -> sideOf(shape.operand(node, 0)) != 0;
            case MAX -> reachableBranches(node).length < shape.arity(node);
            case SQRT -> isSumOfSquares(shape.operand(node, 0));
            case LOG -> logarithms.splits(shape.operand(node, 0));
            default -> false;
        };
    }

    private Node rewrite(int node, GraphBuilder builder, Node[] copies) {
        if (shape.op(node) == Op.VARIABLE) {
            return builder.constant(ranges.of(node).lower());
        }
        int first = shape.operand(node, 0);
        if (grazing.contains(node)) {
            Node lifted = builder.max(List.of(copies[first], builder.constant(0)));
            return builder.copy(graph, node, operand -> operand == first ? lifted : copies[operand]);
        } else if (shape.op(node) == Op.LOG) {
            return logarithms.of(first, builder, copies);
        } else if (shape.op(node) == Op.ABS) {
            return builder.scaled(sideOf(first), copies[first]);
        } else if (shape.op(node) == Op.MAX) {
            return builder.max(Arrays.stream(reachableBranches(node))
                    .mapToObj(branch -> copies[branch])
                    .toList());
        }
        List<Node> components = new ArrayList<>();
        addComponents(first, builder.constant(1), builder, copies, components);
        return builder.norm(components);
    }

    private int sideOf(int node) {
        Interval range = ranges.of(node);
        return range.lower() >= 0 ? 1 : range.upper() <= 0 ? -1 : 0;
    }

    private int[] reachableBranches(int node) {
        double floor = ranges.of(node).lower();
        int[] branches = IntStream.range(0, shape.arity(node))
                .map(k -> shape.operand(node, k))
                .toArray();
        int keeper = Arrays.stream(branches)
                .filter(branch -> ranges.of(branch).lower() >= floor)
                .findFirst()
                .orElse(-1);
        return Arrays.stream(branches)
                .filter(branch -> branch == keeper || ranges.of(branch).upper() > floor)
                .toArray();
    }

    private boolean isSumOfSquares(int node) {
        if (!shape.dependsOnX(node)) {
            return ranges.of(node).lower() >= 0;
        } else if (!structure.isLinear(node)) {
            return shape.op(node) == Op.POWER && shape.exponent(node) == 2;
        } else if (shape.op(node) != Op.SUM) {
            return isSumOfSquares(structure.scale(node)) && isSumOfSquares(structure.scaledOperand(node));
        }
        return IntStream.range(0, shape.arity(node))
                .allMatch(k -> graph.weight(node, k) > 0 && isSumOfSquares(shape.operand(node, k)));
    }

    private void addComponents(int node, Node weight, GraphBuilder builder, Node[] copies, List<Node> components) {
        if (shape.op(node) == Op.POWER && shape.exponent(node) == 2) {
            components.add(builder.times(builder.apply(Op.SQRT, weight), copies[shape.operand(node, 0)]));
        } else if (!shape.dependsOnX(node)) {
            components.add(builder.apply(Op.SQRT, builder.times(weight, copies[node])));
        } else if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                addComponents(
                        shape.operand(node, k),
                        builder.scaled(graph.weight(node, k), weight),
                        builder,
                        copies,
                        components);
            }
        } else {
            Node scale = copies[structure.scale(node)];
            Node scaled = shape.op(node) == Op.PRODUCT ? builder.times(weight, scale) : builder.over(weight, scale);
            addComponents(structure.scaledOperand(node), scaled, builder, copies, components);
        }
    }
}
