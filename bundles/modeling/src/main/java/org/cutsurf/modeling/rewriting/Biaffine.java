package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Shape;

/**
 * A function that is affine in x for every y, and in y for every x. Around the nominal scenario c it is a(x), plus
 * {@code (y[k] - c[k]) * b[k](x)} for each coordinate k, where a and every b[k] are affine.
 */
public final class Biaffine {
    /** In place of a coordinate, for a(x). */
    private static final int NOMINAL = -1;

    private final Graph graph;
    private final double[] center;
    private final NavigableMap<Integer, LinearTerms> parts = new TreeMap<>();

    private Biaffine(Graph graph, double[] center) {
        this.graph = graph;
        this.center = center;
    }

    /** Multiplies a graph out around a scenario, if it is of this form with finite coefficients. */
    public static Optional<Biaffine> of(Graph graph, double[] center) {
        Biaffine form = new Biaffine(graph, center);
        return form.add(1, graph.shape().root()) && form.parts.values().stream().allMatch(LinearTerms::isFinite)
                ? Optional.of(form)
                : Optional.empty();
    }

    /**
     * Returns certain equalities that hold if and only if the function is zero on a whole set. An affine function of y
     * is that exactly if it is zero at one point of the set, and level along each direction of the set's affine hull.
     *
     * @param uncertainty the set, whose nominal point this form was made around
     */
    public List<Equality> vanishingOn(Uncertainty uncertainty, String text) {
        List<Equality> equalities = new ArrayList<>();
        equalities.add(equality(text, part(NOMINAL)));
        for (AffineHull.Direction direction : AffineHull.directions(uncertainty)) {
            LinearTerms slope = new LinearTerms();
            for (int k = 0; k < direction.coordinates().length; k++) {
                slope.add(direction.steps()[k], part(direction.coordinates()[k]));
            }
            if (!slope.isZero()) {
                equalities.add(
                        equality(text + ", as " + uncertainty.names().get(direction.leader()) + " varies", slope));
            }
        }
        return equalities;
    }

    private static Equality equality(String text, LinearTerms zero) {
        Quadratic function = zero.function();
        return new Equality(text, function.support(), function.coefficients(), 0 - function.constant());
    }

    /** Tells whether another form, over the same coordinates, is this one times a sign. */
    boolean isMultipleOf(double sign, Biaffine other) {
        NavigableMap<Integer, LinearTerms> difference = new TreeMap<>();
        parts.forEach((key, part) -> termsOf(difference, key).add(1, part));
        other.parts.forEach((key, part) -> termsOf(difference, key).add(-sign, part));
        return difference.values().stream().allMatch(LinearTerms::isZero);
    }

    /** Returns a hash code that a form shares with its negative, and with one that differs by rounding. */
    int unsignedHash() {
        int hash = 0;
        for (LinearTerms part : parts.values()) {
            Quadratic function = part.function();
            hash = 31 * hash + Float.hashCode((float) Math.abs(function.constant()));
            for (double coefficient : function.coefficients()) {
                hash = 31 * hash + Float.hashCode((float) Math.abs(coefficient));
            }
        }
        return hash;
    }

    /** Adds a multiple of a node, and tells whether that is of the form. */
    private boolean add(double weight, int node) {
        Shape shape = graph.shape();
        switch (shape.op(node)) {
            case CONSTANT -> part(NOMINAL).add(weight * graph.constant(node), LinearTerms.CONSTANT);
            case VARIABLE -> part(NOMINAL).add(weight, graph.variable(node));
            case UNCERTAIN -> {
                part(NOMINAL).add(weight * center[shape.index(node)], LinearTerms.CONSTANT);
                part(shape.index(node)).add(weight, LinearTerms.CONSTANT);
            }
            case SUM -> {
                for (int k = 0; k < shape.arity(node); k++) {
                    if (!add(weight * graph.weight(node, k), shape.operand(node, k))) {
                        return false;
                    }
                }
            }
            case PRODUCT -> {
                return addProduct(weight, shape.operand(node, 0), shape.operand(node, 1));
            }
            case QUOTIENT -> {
                Biaffine divisor = new Biaffine(graph, center);
                return divisor.add(1, shape.operand(node, 1))
                        && divisor.isFreeOfX()
                        && divisor.isFreeOfY()
                        && add(weight / divisor.part(NOMINAL).number(), shape.operand(node, 0));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** If only one factor of a product depends on x, it is the second. */
    private boolean addProduct(double weight, int first, int second) {
        Biaffine scale = new Biaffine(graph, center);
        Biaffine scaled = new Biaffine(graph, center);
        if (!scale.add(1, first)
                || !scaled.add(1, second)
                || !scale.isFreeOfX()
                || !(scale.isFreeOfY() || scaled.isFreeOfY())) {
            return false;
        }
        scale.parts.forEach((one, number) -> scaled.parts.forEach(
                (other, terms) -> part(Math.max(one, other)).add(weight * number.number(), terms)));
        return true;
    }

    private boolean isFreeOfX() {
        return parts.values().stream().allMatch(LinearTerms::isNumber);
    }

    private boolean isFreeOfY() {
        return parts.tailMap(0).isEmpty();
    }

    private LinearTerms part(int coordinate) {
        return termsOf(parts, coordinate);
    }

    private static LinearTerms termsOf(NavigableMap<Integer, LinearTerms> parts, int coordinate) {
        return parts.computeIfAbsent(coordinate, key -> new LinearTerms());
    }
}
