package org.cutsurf.modeling.function;

import static org.cutsurf.modeling.function.Terms.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.analysis.Enclosures;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * Reads the {@link Terms} off a graph, where multiplying it out costs neither digits nor much memory. So {@code (t -
 * 1.7e9)^2} stays a graph, and so does a long sum of coordinates times a long sum of variables.
 */
public final class TermReader {
    /** Steps for each operand of the graph, beyond which the terms would take more room than it does. */
    private static final int GROWTH = 16;

    /** A coordinate that varies by less than this share of itself would lose digits if its offset were split off. */
    private static final double NARROW = 1e-4;

    /** A constant that is enclosed less tightly has cancelled, or lies at the edge of a function's domain. */
    private static final double SHARP = 1e-13;

    private final Graph graph;
    private final Shape shape;
    private final Interval[] hull;
    private final Enclosures enclosures;
    private double[] values = {};
    private long stepsLeft;

    private TermReader(Graph graph, Region region) {
        this.graph = graph;
        this.shape = graph.shape();
        this.hull = region.hull(graph);
        this.enclosures = new Enclosures(graph);
        this.stepsLeft = GROWTH * (graph.numbers().length + 1L);
    }

    /** Returns the graph as a sum of terms, if it is one. */
    public static Optional<Terms.Sum> read(Graph graph, Region region) {
        if (!Structure.of(graph.shape()).isQuadratic(graph.shape().root())) {
            return Optional.empty();
        }
        TermReader reader = new TermReader(graph, region);
        Terms terms = new Terms(region.variables());
        boolean isSum = !reader.hasNarrowCoordinate()
                && reader.expand(
                        graph.shape().root(),
                        Coefficient.ONE,
                        term -> terms.add(term.coefficient(), term.coordinate(), term.first(), term.second()));
        return isSum ? terms.sum(graph.dimension()) : Optional.empty();
    }

    private boolean hasNarrowCoordinate() {
        for (int input = graph.support().length; input < hull.length; input++) {
            if (hull[input].radius() > 0 && hull[input].radius() < NARROW * hull[input].magnitude()) {
                return true;
            }
        }
        return false;
    }

    /** Passes on the terms of a multiple of a node, and tells whether that could be done. */
    private boolean expand(int node, Coefficient factor, Consumer<Monomial> terms) {
        if (--stepsLeft < 0) {
            return false;
        } else if (isNumber(node) && (node != shape.root() || shape.op(node) != Op.SUM)) {
            Optional<Coefficient> number = number(node);
            number.ifPresent(value -> terms.accept(new Monomial(factor.times(value), NONE, NONE, NONE)));
            return number.isPresent();
        }
        return switch (shape.op(node)) {
            case VARIABLE, UNCERTAIN -> {
                terms.accept(
                        shape.op(node) == Op.VARIABLE
                                ? new Monomial(factor, NONE, graph.variable(node), NONE)
                                : new Monomial(factor, shape.index(node), NONE, NONE));
                yield true;
            }
            case SUM -> expandSum(node, factor, terms);
            case PRODUCT -> expandProduct(shape.operand(node, 0), shape.operand(node, 1), factor, terms);
            case POWER ->
                shape.exponent(node) == 2
                        && expandProduct(shape.operand(node, 0), shape.operand(node, 0), factor, terms);
            case QUOTIENT ->
                isNumber(shape.operand(node, 1))
                        && number(shape.operand(node, 1))
                                .filter(divisor -> expand(shape.operand(node, 0), factor.over(divisor), terms))
                                .isPresent();
            default -> false;
        };
    }

    private boolean expandSum(int node, Coefficient factor, Consumer<Monomial> terms) {
        for (int k = 0; k < shape.arity(node); k++) {
            if (!expand(shape.operand(node, k), factor.times(Coefficient.of(graph.weight(node, k))), terms)) {
                return false;
            }
        }
        return true;
    }

    private boolean expandProduct(int first, int second, Coefficient factor, Consumer<Monomial> terms) {
        List<Monomial> left = new ArrayList<>(2);
        List<Monomial> right = new ArrayList<>(2);
        if (!expand(first, factor, left::add) || !expand(second, Coefficient.ONE, right::add)) {
            return false;
        }
        boolean curved = shape.dependsOnX(first) && shape.dependsOnX(second);
        stepsLeft -= (long) left.size() * right.size();
        if (stepsLeft < 0 || (curved && left.size() > 1 && right.size() > 1)) {
            return false;
        }
        for (Monomial a : left) {
            for (Monomial b : right) {
                if (!a.fits(b) || (curved && (a.degree() == 0 || b.degree() == 0))) {
                    return false;
                }
                terms.accept(a.times(b));
            }
        }
        return true;
    }

    private boolean isNumber(int node) {
        return !shape.dependsOnX(node) && !shape.dependsOnY(node);
    }

    private Optional<Coefficient> number(int node) {
        if (shape.op(node) == Op.CONSTANT) {
            return Optional.of(Coefficient.of(graph.constant(node)));
        }
        if (values.length == 0) {
            values = new double[shape.size()];
            for (int each = 0; each < values.length; each++) {
                values[each] = isNumber(each) ? graph.valueOf(each, values, values, values) : 0;
            }
            enclosures.encloseAll(hull);
        }
        Coefficient number = new Coefficient(values[node], enclosures.of(node));
        return number.error() <= SHARP * Math.abs(number.rounded()) ? Optional.of(number) : Optional.empty();
    }

    /** A term, whose variables are filled in from the first. */
    private record Monomial(Coefficient coefficient, int coordinate, int first, int second) {
        int degree() {
            return second != NONE ? 2 : first != NONE ? 1 : 0;
        }

        /** Tells whether {@link Terms} takes the product. */
        boolean fits(Monomial other) {
            int coordinates = (coordinate == NONE ? 0 : 1) + (other.coordinate == NONE ? 0 : 1);
            return coordinates < 2 && degree() + other.degree() + coordinates <= 2;
        }

        Monomial times(Monomial other) {
            return new Monomial(
                    coefficient.times(other.coefficient),
                    Math.max(coordinate, other.coordinate),
                    first == NONE ? other.first : first,
                    first == NONE ? other.second : second == NONE ? other.first : second);
        }
    }
}
