package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Reads off a formula the size at which each variable matters: where the terms of a sum are about equal, or the argument
 * of an exponential is about 1. The searches measure "near" and "far" by it, and so do not depend on the user's units.
 * No proof rests on it.
 */
final class Scales {
    /** Beyond this many powers of ten, the points of a search would overflow. */
    private static final double MOST_DECADES = 100;

    /** Rounds to a power of ten, for the sake of readable witnesses. Ties at one half are common, and so avoided. */
    private static final double ROUND_UP_FROM = 0.53;

    private static final int NO_VARIABLE = -1;
    private static final Size UNIT = new Size(0, 0, NO_VARIABLE);

    private final Graph graph;
    private final Shape shape;
    private final Interval[] hull;
    private final Enclosures enclosures;

    /** The decimal logarithm of each variable's scale; NaN while it is open. */
    private final double[] decades;

    private final @Nullable Size[] sizes;

    /** Whether a variable that nothing else settles gets the scale 1. */
    private boolean guessing;

    /** The decimal logarithm of a node's size: an offset, plus a degree times that of one open variable. */
    private record Size(double offset, double degree, int variable) {
        Size times(Size other) {
            return new Size(offset + other.offset, degree + other.degree, Math.max(variable, other.variable));
        }

        Size power(double exponent) {
            return new Size(offset * exponent, degree * exponent, variable);
        }
    }

    private Scales(Graph graph, Interval[] hull) {
        this.graph = graph;
        this.shape = graph.shape();
        this.hull = hull;
        this.enclosures = new Enclosures(graph).encloseAll(hull);
        this.decades = new double[graph.support().length];
        this.sizes = new Size[shape.size()];
        Arrays.fill(decades, Double.NaN);
    }

    /** Returns a power of ten for each input: by the formula, or else by its range, or else by other variables. */
    static double[] of(Graph graph, Interval[] hull) {
        Scales scales = new Scales(graph, hull);
        scales.sweep();
        for (int variable = 0; variable < scales.decades.length; variable++) {
            if (Double.isNaN(scales.decades[variable])) {
                scales.decades[variable] = decadeOf(hull[variable]);
            }
        }
        scales.sweep();
        scales.guessing = true;
        scales.sweep();
        double[] result = new double[hull.length];
        Arrays.setAll(result, scales::scale);
        return result;
    }

    private double scale(int input) {
        double decade = input < decades.length ? decades[input] : decadeOf(hull[input]);
        if (Double.isNaN(decade)) {
            return 1;
        }
        return Math.pow(10, Math.max(-MOST_DECADES, Math.min(Math.floor(decade + 1 - ROUND_UP_FROM), MOST_DECADES)));
    }

    /** Returns the decimal logarithm of a range's size, or NaN if its ends tell nothing. */
    private static double decadeOf(Interval range) {
        double size = range.isFinite() ? range.magnitude() : Math.min(Math.abs(range.lower()), Math.abs(range.upper()));
        return size > 0 && Double.isFinite(size) ? Math.log10(size) : Double.NaN;
    }

    private void sweep() {
        for (int node = 0; node < shape.size(); node++) {
            sizes[node] =
                    shape.dependsOnX(node) ? size(node) : of(enclosures.of(node).magnitude());
        }
    }

    private static @Nullable Size of(double number) {
        return number != 0 && Double.isFinite(number) ? new Size(Math.log10(Math.abs(number)), 0, NO_VARIABLE) : null;
    }

    private @Nullable Size size(int node) {
        Op op = shape.op(node);
        if (op == Op.VARIABLE) {
            return new Size(0, 1, shape.index(node));
        }
        Size first = operand(node, 0);
        return switch (op) {
            case SUM, MAX, NORM -> ofSum(node);
            case PRODUCT, QUOTIENT -> ofProduct(node);
            case POWER, SQRT -> first == null ? null : first.power(op == Op.SQRT ? 0.5 : shape.exponent(node));
            case ABS -> first;
            case LOG -> UNIT;
            default -> {
                for (int k = 0; k < shape.arity(node); k++) {
                    balance(operand(node, k), UNIT);
                }
                yield UNIT;
            }
        };
    }

    private @Nullable Size ofProduct(int node) {
        Size first = operand(node, 0);
        Size second = operand(node, 1);
        if (first == null || second == null || (clash(first, second) && !guess(first))) {
            return null;
        }
        return updated(first).times(second.power(shape.op(node) == Op.PRODUCT ? 1 : -1));
    }

    /** Two powers of one variable say more about it than any other term does. */
    private @Nullable Size ofSum(int node) {
        Map<Integer, Size> earlier = new HashMap<>();
        Size reference = null;
        for (int k = 0; k < shape.arity(node); k++) {
            Size term = operand(node, k);
            if (term != null) {
                balance(earlier.putIfAbsent(term.variable(), term), term);
                reference = reference == null || updated(term).variable() == NO_VARIABLE ? term : reference;
            }
        }
        for (int k = 0; k < shape.arity(node); k++) {
            balance(reference, operand(node, k));
        }
        return reference;
    }

    /** Settles an open variable so that two sizes are equal. */
    private void balance(@Nullable Size left, @Nullable Size right) {
        if (left == null || right == null || (clash(updated(left), updated(right)) && !guess(left))) {
            return;
        }
        Size ratio = updated(left).times(updated(right).power(-1));
        if (ratio.degree() != 0) {
            decades[ratio.variable()] = -ratio.offset() / ratio.degree();
        }
    }

    private static boolean clash(Size a, Size b) {
        return a.variable() != b.variable() && a.variable() != NO_VARIABLE && b.variable() != NO_VARIABLE;
    }

    private boolean guess(Size size) {
        if (guessing) {
            decades[size.variable()] = 0;
        }
        return guessing;
    }

    private @Nullable Size operand(int node, int k) {
        Size size = sizes[shape.operand(node, k)];
        Size weight = shape.op(node) == Op.SUM ? of(graph.weight(node, k)) : UNIT;
        return size == null || weight == null ? null : updated(size).times(weight);
    }

    private Size updated(Size size) {
        return size.variable() == NO_VARIABLE || Double.isNaN(decades[size.variable()])
                ? size
                : new Size(size.offset() + size.degree() * decades[size.variable()], 0, NO_VARIABLE);
    }
}
