package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * A certain affine node multiplied out in doubles, so that {@code 1 - p} and {@code 2*(p - 1)} can be seen to be
 * multiples of each other.
 *
 * @param variables indices in x, in ascending order; at least one
 * @param slopes one for each variable; none is zero
 */
record LinearForm(int[] variables, double[] slopes, double constant) {
    /** Numbers that differ by no more than this share are one number, rounded in two ways. */
    static final double ROUNDING = 16 * Math.ulp(1.0);

    /** What parallel forms have in common. The slopes are cut short, so {@link #slopeRatio} has the last word. */
    record Direction(List<Integer> variables, List<Float> slopes) {}

    /** Returns the form of a node, if it is affine, free of y, and not constant. */
    static Optional<LinearForm> of(Ranges ranges, int node) {
        Graph graph = ranges.graph();
        Shape shape = graph.shape();
        Structure structure = Structure.of(shape);
        if (!structure.isAffine(node) || !shape.dependsOnX(node) || shape.dependsOnY(node)) {
            return Optional.empty();
        }
        SortedMap<Integer, Double> slopes = new TreeMap<>();
        Map<Integer, Double> factors = new HashMap<>(Map.of(node, 1.0));
        double constant = 0;
        int[] part = structure.linearPart(node);
        for (int at = part.length - 1; at >= 0; at--) {
            int current = part[at];
            double factor = factors.getOrDefault(current, 0.0);
            if (shape.op(current) == Op.VARIABLE) {
                slopes.put(graph.variable(current), factor);
            } else if (shape.op(current) != Op.SUM) {
                double scale = ranges.of(structure.scale(current)).midpoint();
                double scaled = shape.op(current) == Op.PRODUCT ? factor * scale : factor / scale;
                factors.merge(structure.scaledOperand(current), scaled, Double::sum);
            }
            for (int k = 0; shape.op(current) == Op.SUM && k < shape.arity(current); k++) {
                int operand = shape.operand(current, k);
                double weight = factor * graph.weight(current, k);
                if (shape.dependsOnX(operand)) {
                    factors.merge(operand, weight, Double::sum);
                } else {
                    constant += weight * ranges.of(operand).midpoint();
                }
            }
        }
        slopes.values().removeIf(slope -> slope == 0);
        if (slopes.isEmpty()
                || !Double.isFinite(constant)
                || !slopes.values().stream().allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        return Optional.of(new LinearForm(
                slopes.keySet().stream().mapToInt(Integer::intValue).toArray(),
                slopes.values().stream().mapToDouble(Double::doubleValue).toArray(),
                constant));
    }

    Direction direction() {
        List<Integer> indices = new ArrayList<>();
        List<Float> shares = new ArrayList<>();
        for (int k = 0; k < variables.length; k++) {
            indices.add(variables[k]);
            shares.add((float) (slopes[k] / slopes[0]));
        }
        return new Direction(indices, shares);
    }

    /** Returns the number that turns the slopes of another form into these, if there is one. */
    OptionalDouble slopeRatio(LinearForm other) {
        double ratio = slopes[0] / other.slopes[0];
        boolean parallel = variables.length == other.variables.length && Double.isFinite(ratio);
        for (int k = 0; parallel && k < variables.length; k++) {
            parallel = variables[k] == other.variables[k] && agree(slopes[k], ratio * other.slopes[k]);
        }
        return parallel ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    /** Returns the number that turns another form into this one, if there is one. */
    OptionalDouble ratio(LinearForm other) {
        return slopeRatio(other).stream()
                .filter(ratio -> agree(constant, ratio * other.constant))
                .findAny();
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(a);
    }
}
