package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** Encloses the Hessian of a graph in some of its variables. For one thread. */
final class Hessians {
    /** Beyond the graph's own size, so many entries take about a quarter of a gigabyte. */
    private static final int MOST_FILL = 2_500_000;

    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final int[] columns;
    private final Enclosures enclosures;
    private final Effort effort;
    private final Map<Integer, Map<Integer, Interval>> gradients = new HashMap<>();

    /** Creates one for the variables at some ascending positions of the support. */
    Hessians(Graph graph, int[] columns, Effort effort) {
        this.graph = graph;
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.columns = columns;
        this.enclosures = new Enclosures(graph);
        this.effort = effort;
    }

    /** Returns the Hessian on a box, in the first rows of a matrix, unless a kink or a pole may lie within or it is too dense. */
    Optional<IntervalMatrix> on(Interval[] box, int extraRows) {
        enclosures.encloseAll(box);
        gradients.clear();
        IntervalMatrix matrix = new IntervalMatrix(columns.length + extraRows, effort);
        effort.spend(8L * shape.size());
        Interval[] adjoints = new Interval[shape.size()];
        double[] sizes = new double[shape.size()];
        adjoints[shape.root()] = Enclosures.ONE;
        sizes[shape.root()] = 1;
        for (int node = shape.root(); node >= 0; node--) {
            if (structure.isAffine(node) || adjoints[node] == null) {
                continue;
            } else if (isSingular(node) || !addCurvature(node, new Weight(adjoints[node], sizes[node]), matrix)) {
                return Optional.empty();
            }
            enclosures.passDown(node, adjoints, false);
            for (int k = 0; k < shape.arity(node); k++) {
                sizes[shape.operand(node, k)] +=
                        sizes[node] * enclosures.partial(node, k, false).abs().lower();
            }
        }
        return Optional.of(matrix);
    }

    /**
     * An affine operand that only touches zero does so at the edge of the box. That is the edge of the region too, since
     * the {@link DomainCheck} finds every affine operand that crosses zero.
     */
    private boolean isSingular(int node) {
        int operand = structure.restrictedOperand(node);
        if (structure.isKink(node)) {
            return shape.op(node) == Op.MAX
                    ? enclosures.isTied(node)
                    : enclosures.of(node).contains(0);
        } else if (shape.op(node) == Op.TAN) {
            return !enclosures.of(node).isFinite();
        } else if (operand < 0 || !shape.dependsOnX(operand)) {
            return false;
        }
        Interval range = enclosures.of(operand);
        return range.contains(0) && !(structure.isAffine(operand) && (range.lower() == 0 || range.upper() == 0));
    }

    /** Adds a node's own curvature, and tells whether that was affordable. */
    private boolean addCurvature(int node, Weight adjoint, IntervalMatrix matrix) {
        boolean added = true;
        if (shape.op(node) == Op.NORM) {
            Weight factor = adjoint.times(Enclosures.reciprocal(enclosures.of(node)));
            for (int k = 0; added && k < shape.arity(node); k++) {
                added = addOuter(shape.operand(node, k), shape.operand(node, k), factor, matrix);
            }
            return added && addOuter(node, node, factor.times(Interval.of(-1)), matrix);
        } else if (!structure.isLinear(node) && !structure.isKink(node)) {
            for (int j = 0; j < shape.arity(node); j++) {
                for (int k = 0; added && k < shape.arity(node); k++) {
                    Weight factor = adjoint.times(enclosures.second(node, Math.min(j, k), Math.max(j, k)));
                    added = addOuter(shape.operand(node, j), shape.operand(node, k), factor, matrix);
                }
            }
        }
        return added;
    }

    private boolean addOuter(int left, int right, Weight factor, IntervalMatrix matrix) {
        if (factor.value().magnitude() == 0) {
            return true;
        }
        Map<Integer, Interval> down = gradient(left);
        Map<Integer, Interval> across = gradient(right);
        long products = (long) down.size() * across.size();
        if (matrix.entries() + products / 2 > MOST_FILL + (long) graph.numbers().length || !effort.reserve(products)) {
            return false;
        }
        down.forEach((row, first) -> across.forEach((column, second) -> {
            if (column <= row) {
                Interval product = left == right && column.equals(row) ? first.square() : first.times(second);
                Weight term = factor.times(product);
                matrix.add(row, column, term.value(), term.size());
            }
        }));
        return true;
    }

    private Map<Integer, Interval> gradient(int node) {
        if (shape.op(node) == Op.VARIABLE) {
            int column = Arrays.binarySearch(columns, graph.input(node));
            return column < 0 ? Map.of() : Map.of(column, Enclosures.ONE);
        } else if (!shape.dependsOnX(node)) {
            return Map.of();
        }
        Map<Integer, Interval> known = gradients.get(node);
        if (known != null) {
            return known;
        }
        Map<Integer, Interval> gradient = new HashMap<>();
        for (int k = 0; k < shape.arity(node); k++) {
            Interval partial = enclosures.partial(node, k, false);
            gradient(shape.operand(node, k))
                    .forEach((column, slope) -> gradient.merge(column, slope.times(partial), Interval::plus));
        }
        gradients.put(node, gradient);
        return gradient;
    }

    /** A factor, and the least sum of the absolute values of the terms that were added up in it. */
    private record Weight(Interval value, double size) {
        Weight times(Interval other) {
            return new Weight(value.times(other), size * other.abs().lower());
        }
    }
}
