package org.cutsurf.modeling.analysis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Sum;

/**
 * Takes apart the logarithm of a product or a quotient of exponentials, such as a sigmoid, one minus a sigmoid, or a
 * softmax. What is left is log-sum-exp, which is seen to be convex, and keeps the digits that {@code 1 - sigmoid} loses.
 *
 * <p>Condition: every factor that gets a logarithm of its own is positive throughout the region.
 */
final class Logarithms {
    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;

    /**
     * {@code c - c*n/(n + rest)}, which is {@code c*rest/(n + rest)}.
     *
     * @param sum the node {@code n + rest}
     * @param place that of n among its operands
     */
    private record Complement(double factor, int sum, int place) {}

    /** A number times a node, or the number alone. */
    private record Multiple(double weight, int node) {
        static final int NUMBER = -1;
    }

    Logarithms(Ranges ranges) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
    }

    /** Tells whether a node is proven positive. An exponential is, even where its enclosure underflows. */
    boolean isPositive(int node) {
        return ranges.of(node).lower() > 0
                || hasPositiveFactors(node)
                || (shape.op(node) == Op.SUM && isPositiveWithout(node, -1));
    }

    /** Tells whether the logarithm of a node can be taken apart, and holds an exponential that makes it worth while. */
    boolean splits(int node) {
        return holdsExponential(node) && hasPositiveFactors(node);
    }

    /** Returns the logarithm of a positive node, given a copy of each node up to it. */
    Node of(int node, GraphBuilder builder, Node[] copies) {
        if (!shape.dependsOnX(node) || !hasPositiveFactors(node)) {
            return logarithm(copies[node], builder);
        }
        int first = shape.operand(node, 0);
        return switch (shape.op(node)) {
            case EXP -> copies[first];
            case PRODUCT -> builder.plus(of(first, builder, copies), of(shape.operand(node, 1), builder, copies));
            case QUOTIENT -> builder.minus(of(first, builder, copies), of(shape.operand(node, 1), builder, copies));
            case POWER -> builder.scaled(shape.exponent(node), of(first, builder, copies));
            case SQRT -> builder.scaled(0.5, of(first, builder, copies));
            case RAISE -> builder.times(copies[shape.operand(node, 1)], of(first, builder, copies));
            default ->
                shape.arity(node) == 1
                        ? ofTerm(node, 0, builder, copies)
                        : of(complement(node).orElseThrow(), builder, copies);
        };
    }

    private Node of(Complement complement, GraphBuilder builder, Node[] copies) {
        int sum = complement.sum();
        Sum rest = builder.sum();
        IntStream.range(0, shape.arity(sum))
                .filter(k -> k != complement.place())
                .forEach(k -> rest.add(graph.weight(sum, k), copies[shape.operand(sum, k)]));
        Node above = shape.arity(sum) == 2
                ? ofTerm(sum, 1 - complement.place(), builder, copies)
                : logarithm(rest.node(), builder);
        return builder.sum()
                .add(1, logarithm(builder.constant(complement.factor()), builder))
                .add(1, above)
                .add(-1, logarithm(copies[sum], builder))
                .node();
    }

    private Node ofTerm(int sum, int k, GraphBuilder builder, Node[] copies) {
        Node weight = logarithm(builder.constant(graph.weight(sum, k)), builder);
        return builder.plus(weight, of(shape.operand(sum, k), builder, copies));
    }

    private static Node logarithm(Node node, GraphBuilder builder) {
        return node.isConstant() && node.value() == 1 ? builder.constant(0) : builder.apply(Op.LOG, node);
    }

    private boolean hasPositiveFactors(int node) {
        return switch (shape.op(node)) {
            case EXP -> true;
            case PRODUCT, QUOTIENT -> isPositive(shape.operand(node, 0)) && isPositive(shape.operand(node, 1));
            case POWER, SQRT, RAISE -> isPositive(shape.operand(node, 0));
            case SUM ->
                shape.arity(node) == 1
                        ? isPositiveWithout(node, -1)
                        : complement(node).isPresent();
            default -> false;
        };
    }

    /** Tells whether, with one left out, no term of a sum is negative and some term is positive. */
    private boolean isPositiveWithout(int sum, int leftOut) {
        boolean some = false;
        for (int k = 0; k < shape.arity(sum); k++) {
            if (k != leftOut) {
                int term = shape.operand(sum, k);
                boolean positive = graph.weight(sum, k) > 0 && isPositive(term);
                if (!positive && (graph.weight(sum, k) < 0 || ranges.of(term).lower() < 0)) {
                    return false;
                }
                some |= positive;
            }
        }
        return some;
    }

    private boolean holdsExponential(int node) {
        return shape.dependsOnX(node)
                && switch (shape.op(node)) {
                    case EXP -> true;
                    case SUM, PRODUCT, QUOTIENT, POWER, SQRT, RAISE ->
                        IntStream.range(0, shape.arity(node)).anyMatch(k -> holdsExponential(shape.operand(node, k)));
                    default -> false;
                };
    }

    /** Reads a sum as a complement. Its numbers must cancel exactly: 1.0001 - sigmoid is another function. */
    private Optional<Complement> complement(int node) {
        if (shape.arity(node) != 2) {
            return Optional.empty();
        }
        int k = shape.op(shape.operand(node, 0)) == Op.CONSTANT ? 0 : 1;
        Multiple constant = term(node, k);
        int fraction = shape.operand(node, 1 - k);
        boolean reciprocal = shape.op(fraction) == Op.POWER && shape.exponent(fraction) == -1;
        if (constant.node() != Multiple.NUMBER
                || constant.weight() != Math.abs(graph.weight(node, 1 - k))
                || !(reciprocal || shape.op(fraction) == Op.QUOTIENT)) {
            return Optional.empty();
        }
        Multiple above = reciprocal ? new Multiple(1, Multiple.NUMBER) : multiple(shape.operand(fraction, 0));
        Multiple taken = new Multiple(-Math.signum(graph.weight(node, 1 - k)) * above.weight(), above.node());
        int sum = shape.operand(fraction, reciprocal ? 0 : 1);
        return IntStream.range(0, shape.op(sum) == Op.SUM ? shape.arity(sum) : 0)
                .filter(place -> term(sum, place).equals(taken))
                .limit(1)
                .filter(place -> isPositive(sum) && isPositiveWithout(sum, place))
                .mapToObj(place -> new Complement(constant.weight(), sum, place))
                .findAny();
    }

    private Multiple multiple(int node) {
        if (shape.op(node) == Op.CONSTANT) {
            return new Multiple(graph.constant(node), Multiple.NUMBER);
        }
        return shape.op(node) == Op.SUM && shape.arity(node) == 1 ? term(node, 0) : new Multiple(1, node);
    }

    private Multiple term(int sum, int k) {
        int operand = shape.operand(sum, k);
        return shape.op(operand) == Op.CONSTANT && graph.weight(sum, k) == 1
                ? multiple(operand)
                : new Multiple(graph.weight(sum, k), operand);
    }
}
