package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Parts.Term;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Sum;

/**
 * Proves that {@code u * f(a/u, b/u, ..., 1/u)} is convex; the relative entropy {@code p*log(p/q)} is the model.
 *
 * <p>Conditions: u, a, b, ... are affine, u is never negative, and f is convex on a box that holds the ratios. To see the
 * last, f is rewritten with a variable for each ratio, and studied like any function.
 */
final class Perspective {
    /** The key of the ratio 1/u. */
    private static final int UNIT = -1;

    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final Parts parts;
    private final GraphBuilder builder;

    /** This node, times its sign, is u. */
    private final int scale;

    private final int side;
    private final Optional<LinearForm> scaleForm;
    private final Map<Integer, Node> ratios = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private boolean complete = true;

    /**
     * An affine node times one that is not, times a factor that is free of x.
     *
     * @param multiplier is no multiple of another node
     */
    record Product(Node factor, int multiplier, int other) {
        /** Reads a term as such a product. */
        static Optional<Product> of(Ranges ranges, Term term) {
            Shape shape = ranges.graph().shape();
            Structure structure = Structure.of(shape);
            if (shape.op(term.node()) != Op.PRODUCT || structure.isLinear(term.node())) {
                return Optional.empty();
            }
            int first = shape.operand(term.node(), 0);
            int second = shape.operand(term.node(), 1);
            if (structure.isAffine(first) == structure.isAffine(second)) {
                return Optional.empty();
            }
            Term core = ranges.parts().core(structure.isAffine(first) ? first : second);
            Node factor = ranges.parts().builder().times(term.factor(), core.factor());
            return Optional.of(new Product(factor, core.node(), structure.isAffine(first) ? second : first));
        }

        /** Returns a product for each term of the multiplier. That of a constant term has a multiplier free of x. */
        List<Product> multipliedOut(Parts parts) {
            return parts.terms(multiplier, 1).stream()
                    .map(term -> new Product(parts.builder().times(factor, term.factor()), term.node(), other))
                    .toList();
        }
    }

    private Perspective(Ranges ranges, int scale) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.parts = ranges.parts();
        this.builder = parts.builder();
        this.scale = scale;
        this.side = ranges.sign(scale);
        this.scaleForm = LinearForm.of(ranges, scale);
    }

    /** Tells whether a sum of products is proven convex, as a perspective whose u is the multiplier of the first. */
    static boolean isConvex(Ranges ranges, List<Product> products) {
        int scale = products.get(0).multiplier();
        return ranges.graph().shape().dependsOnX(scale)
                && ranges.sign(scale) != 0
                && (new Perspective(ranges, scale).proves(products, true)
                        || new Perspective(ranges, scale).proves(products, false));
    }

    /** Logarithms must be taken apart to cancel, as in {@code log(p) - log(q)}, but {@code log(1 + p)} must stay whole. */
    private boolean proves(List<Product> products, boolean splitLogarithms) {
        Sum inner = builder.sum();
        LogarithmsOfUnit units = new LogarithmsOfUnit();
        boolean split = false;
        for (Product product : products) {
            Node outer = builder.times(product.factor(), ratio(product.multiplier()));
            for (Term term : parts.terms(product.other(), 1)) {
                Node factor = builder.times(outer, term.factor());
                if (splitLogarithms && isLogarithmOfAffinePowers(term.node())) {
                    addLogarithm(factor, term.node(), inner, units);
                    split = true;
                } else if (shape.dependsOnX(term.node())) {
                    inner.add(1, builder.times(factor, rewrite(term.node())));
                }
            }
        }
        Graph inRatios = parts.graph(inner.add(1, units.total()).node());
        Region region = new Region(variables, ranges.region().uncertainty());
        return complete
                && split == splitLogarithms
                && ranges.effort().spend(inRatios.shape().size())
                && new Curvatures(new Ranges(inRatios, region, ranges.effort()))
                        .isConvex(inRatios.shape().root(), 1);
    }

    private boolean isLogarithmOfAffinePowers(int node) {
        if (shape.op(node) != Op.LOG || !shape.dependsOnX(node)) {
            return false;
        }
        Monomial argument = new Monomial(ranges, shape.operand(node, 0));
        return argument.exponents().keySet().stream()
                .allMatch(base -> structure.isAffine(base) && ranges.sign(base) != 0);
    }

    /** log|a| is log|a/u| - log(1/u). What is free of x is left out, since u times it is affine. */
    private void addLogarithm(Node factor, int node, Sum inner, LogarithmsOfUnit units) {
        new Monomial(ranges, shape.operand(node, 0)).exponents().forEach((base, exponent) -> {
            Node ratio = builder.scaled(ranges.sign(base), ratio(base));
            if (ratio.dependsOnX()) {
                inner.add(exponent, builder.times(factor, builder.apply(Op.LOG, ratio)));
            }
            units.add(builder.scaled(-exponent, factor));
        });
    }

    private Node rewrite(int node) {
        if (!shape.dependsOnX(node)) {
            return parts.copy(node);
        } else if (shape.op(node) == Op.QUOTIENT
                && !structure.isLinear(node)
                && structure.isAffine(shape.operand(node, 0))
                && structure.isAffine(shape.operand(node, 1))) {
            return builder.over(ratio(shape.operand(node, 0)), ratio(shape.operand(node, 1)));
        }
        OptionalDouble multiple = multipleOfScale(node);
        if (multiple.isPresent()) {
            return builder.scaled(multiple.getAsDouble(), builder.power(variable(UNIT), -1));
        }
        complete &= shape.op(node) != Op.VARIABLE;
        return builder.copy(graph, node, this::rewrite);
    }

    /** Returns an affine node over u. */
    private Node ratio(int node) {
        if (!shape.dependsOnX(node)) {
            return builder.times(parts.copy(node), variable(UNIT));
        }
        Term core = parts.core(node);
        OptionalDouble multiple = multipleOfScale(core.node());
        return builder.times(
                core.factor(), multiple.isPresent() ? builder.constant(multiple.getAsDouble()) : variable(core.node()));
    }

    private OptionalDouble multipleOfScale(int node) {
        if (node == scale) {
            return OptionalDouble.of(side);
        }
        return scaleForm
                .flatMap(form -> LinearForm.of(ranges, node).map(own -> own.ratio(form)))
                .orElse(OptionalDouble.empty())
                .stream()
                .map(ratio -> side * ratio)
                .findAny();
    }

    private Node variable(int numerator) {
        return ratios.computeIfAbsent(numerator, key -> {
            Interval above = numerator == UNIT ? Enclosures.ONE : signed(numerator);
            Interval range = above.times(Enclosures.reciprocal(signed(scale).times(side)));
            variables.add(new Variable("ratio", range.lower(), range.upper()));
            return builder.variable(variables.size() - 1);
        });
    }

    /** Returns a node's range without what rounding put on the wrong side of zero. */
    private Interval signed(int node) {
        Interval range = ranges.of(node);
        int sign = ranges.sign(node);
        return sign == 0 ? range : sign > 0 ? range.max(Interval.ZERO) : range.min(Interval.ZERO);
    }

    /** The multiples of log(1/u). Certain ones are added up as numbers, so that they cancel however they were rounded. */
    private final class LogarithmsOfUnit {
        private final Sum others = builder.sum();
        private double weight;
        private double size;

        void add(Node factor) {
            OptionalDouble number = parts.number(factor);
            if (number.isPresent()) {
                weight += number.getAsDouble();
                size += Math.abs(number.getAsDouble());
            } else {
                others.add(1, factor);
            }
        }

        Node total() {
            complete &= Double.isFinite(size);
            boolean cancels = !(Math.abs(weight) > LinearForm.ROUNDING * size);
            Node factor = others.add(1, builder.constant(cancels ? 0 : weight)).node();
            return builder.times(factor, builder.apply(Op.LOG, variable(UNIT)));
        }
    }
}
