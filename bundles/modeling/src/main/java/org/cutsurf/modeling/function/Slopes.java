package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * Differentiates a graph in some coordinates of the scenario, where it is affine in them with slopes that are affine in x.
 * One walk from the root gives all slopes. They guide the search for the worst case, and no proof rests on them.
 */
final class Slopes {
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final int[] coordinates;
    private final boolean[] varies;
    private final double[] values;

    Slopes(Graph graph, int[] coordinates) {
        this.graph = graph;
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.coordinates = coordinates;
        this.varies = new boolean[shape.size()];
        this.values = new double[shape.size()];
    }

    Optional<List<Smooth>> in(double[] y) {
        for (int node = 0; node < shape.size(); node++) {
            varies[node] = position(node) >= 0;
            for (int k = 0; k < shape.arity(node); k++) {
                varies[node] |= varies[shape.operand(node, k)];
            }
            values[node] = shape.dependsOnX(node) ? Double.NaN : graph.valueOf(node, y, y, values);
        }
        Row[] adjoints = new Row[shape.size()];
        Smooth[] slopes = new Smooth[coordinates.length];
        Arrays.fill(slopes, new Row().affine());
        adjoint(adjoints, shape.root()).constant = 1;
        for (int node = shape.root(); node >= 0; node--) {
            if (position(node) >= 0) {
                slopes[position(node)] = adjoints[node].affine();
            } else if (varies[node] && !passDown(node, adjoints)) {
                return Optional.empty();
            }
        }
        return Optional.of(List.of(slopes));
    }

    private int position(int node) {
        return shape.op(node) == Op.UNCERTAIN ? Arrays.binarySearch(coordinates, shape.index(node)) : -1;
    }

    private boolean passDown(int node, Row[] adjoints) {
        Row adjoint = adjoints[node];
        if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                if (varies[shape.operand(node, k)]) {
                    adjoint(adjoints, shape.operand(node, k)).add(graph.weight(node, k), adjoint);
                }
            }
            return true;
        } else if (shape.op(node) != Op.PRODUCT && shape.op(node) != Op.QUOTIENT) {
            return false;
        }
        boolean product = shape.op(node) == Op.PRODUCT;
        int side = product && varies[shape.operand(node, 1)] ? 1 : 0;
        int factor = shape.operand(node, 1 - side);
        Row target = adjoint(adjoints, shape.operand(node, side));
        if (varies[factor]) {
            return false;
        } else if (!shape.dependsOnX(factor)) {
            target.add(product ? values[factor] : 1 / values[factor], adjoint);
            return true;
        } else if (product && adjoint.size == 0 && structure.isAffine(factor)) {
            addAffine(adjoint.constant, factor, target);
            return true;
        }
        return false;
    }

    private void addAffine(double weight, int node, Row target) {
        if (!shape.dependsOnX(node)) {
            target.constant += weight * values[node];
        } else if (shape.op(node) == Op.VARIABLE) {
            target.add(graph.variable(node), weight);
        } else if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                addAffine(weight * graph.weight(node, k), shape.operand(node, k), target);
            }
        } else {
            double scale = values[structure.scale(node)];
            addAffine(
                    shape.op(node) == Op.PRODUCT ? weight * scale : weight / scale,
                    structure.scaledOperand(node),
                    target);
        }
    }

    private static Row adjoint(Row[] adjoints, int node) {
        if (adjoints[node] == null) {
            adjoints[node] = new Row();
        }
        return adjoints[node];
    }

    /** An affine function of x under construction, in which a variable may occur many times. */
    private static final class Row {
        private int[] variables = new int[1];
        private double[] coefficients = new double[1];
        private int size;
        private double constant;

        void add(int variable, double coefficient) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            variables[size] = variable;
            coefficients[size++] = coefficient;
        }

        void add(double weight, Row other) {
            constant += weight * other.constant;
            for (int k = 0; k < other.size; k++) {
                add(other.variables[k], weight * other.coefficients[k]);
            }
        }

        Smooth affine() {
            int[] support = Arrays.copyOf(variables, size);
            support = size < 2
                    ? support
                    : Arrays.stream(support).sorted().distinct().toArray();
            double[] merged = new double[support.length];
            for (int k = 0; k < size; k++) {
                merged[Arrays.binarySearch(support, variables[k])] += coefficients[k];
            }
            return Quadratic.affine(support, merged, constant);
        }
    }
}
