package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.region.ConvexTerm.Kind;

/** Reads one constraint of a set off its graph, by the rules that make sums, maxima, norms and squares convex. */
public final class ConstraintReader {
    /** What completing a square leaves of a coefficient, as a share of its terms, if the true rest is zero. */
    private static final double CANCELLED = 1e-12;

    /** The dense matrix of a larger quadratic form takes minutes to factor. */
    private static final int LARGEST_FORM = 3_000;

    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final int first;
    private final double[] numbers;

    private ConstraintReader(Graph graph, int first) {
        this.graph = graph;
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.first = first;
        this.numbers = new double[shape.size()];
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = shape.dependsOnX(node) ? 0 : graph.valueOf(node, numbers, numbers, numbers);
        }
    }

    /**
     * Reads a graph that must be at most zero.
     *
     * @param first the variable that stands for the set's first coordinate
     * @param curved whether the set may be other than a polytope
     * @throws BadInputException if the graph is not convex by those rules
     */
    public static ConvexSum read(Graph graph, int first, boolean curved) {
        ConstraintReader reader = new ConstraintReader(graph, first);
        if (!curved && !IntStream.range(0, graph.shape().size()).allMatch(reader::isPiecewiseLinear)) {
            throw new BadInputException(
                    "a polytope's constraints must be linear, but for abs and max; for a curved set, write 'region'");
        }
        return reader.read(graph.shape().root(), 1);
    }

    private boolean isPiecewiseLinear(int node) {
        return structure.isAffine(node)
                || structure.isLinear(node)
                || shape.op(node) == Op.ABS
                || shape.op(node) == Op.MAX;
    }

    private ConvexSum read(int node, double weight) {
        Collected sum = new Collected();
        collect(node, weight, sum);
        if (!sum.products.isEmpty()) {
            completeSquares(sum);
        }
        if (!sum.squares.isEmpty()) {
            sum.terms.add(new ConvexTerm(Kind.SQUARES, sum.squares));
        }
        return new ConvexSum(sum.affine.row(), sum.terms);
    }

    private void collect(int node, double weight, Collected sum) {
        Op op = shape.op(node);
        if (weight == 0 || !shape.dependsOnX(node)) {
            sum.affine.plus(weight * numbers[node]);
        } else if (op == Op.VARIABLE) {
            sum.affine.plus(weight, graph.variable(node) - first);
        } else if (op == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                collect(shape.operand(node, k), weight * graph.weight(node, k), sum);
            }
        } else if (structure.isLinear(node)) {
            double scale = numbers[structure.scale(node)];
            collect(structure.scaledOperand(node), op == Op.PRODUCT ? weight * scale : weight / scale, sum);
        } else if (op == Op.POWER && shape.exponent(node) == 2 && weight > 0) {
            sum.squares.add(component(shape.operand(node, 0), Math.sqrt(weight)));
        } else if (structure.isQuadratic(node)) {
            int last = shape.operand(node, shape.arity(node) - 1);
            sum.products.add(new Product(
                    read(shape.operand(node, 0), weight).affine(), read(last, 1).affine()));
        } else {
            sum.terms.add(term(node, weight));
        }
    }

    private ConvexTerm term(int node, double weight) {
        Op op = shape.op(node);
        if (!structure.isKink(node) && op != Op.SQRT) {
            throw new BadInputException(
                    "a region's constraints are made of linear and quadratic terms, abs, max and norm");
        } else if (weight < 0) {
            throw notConvex("abs, max and norm belong on the smaller side, and min on the greater");
        } else if (op == Op.SQRT) {
            return root(read(shape.operand(node, 0), weight * weight));
        }
        List<ConvexSum> operands = IntStream.range(0, shape.arity(node))
                .map(k -> shape.operand(node, k))
                .mapToObj(operand -> op == Op.MAX ? read(operand, weight) : component(operand, weight))
                .toList();
        return new ConvexTerm(op == Op.MAX ? Kind.MAX : Kind.LENGTH, operands);
    }

    private static ConvexTerm root(ConvexSum radicand) {
        if (!radicand.isNonnegative()
                || radicand.terms().size() != 1
                || radicand.terms().get(0).kind != Kind.SQUARES) {
            throw notConvex("a root must be that of a sum of squares");
        }
        List<ConvexSum> components = new ArrayList<>(radicand.terms().get(0).operands);
        if (radicand.affine().constant() > 0) {
            components.add(ConvexSum.of(new AffineSum()
                    .plus(Math.sqrt(radicand.affine().constant()))
                    .row()));
        }
        return new ConvexTerm(Kind.LENGTH, components);
    }

    private ConvexSum component(int node, double weight) {
        ConvexSum component = read(node, weight);
        if (!component.isAffine() && !component.isNonnegative()) {
            throw notConvex("what stands under abs, norm or a square must be linear, or convex and never negative");
        }
        return component;
    }

    /** Turns y'Qy + b'y into the squares of L'y + g, less those of g, where Q = L L' and 2 L g is as much of b as can be. */
    private static void completeSquares(Collected sum) {
        sum.squares.stream()
                .filter(ConvexSum::isAffine)
                .forEach(base -> sum.products.add(new Product(base.affine(), base.affine())));
        sum.squares.removeIf(ConvexSum::isAffine);
        int[] used = sum.products.stream()
                .flatMapToInt(
                        pair -> IntStream.concat(IntStream.of(pair.left.support()), IntStream.of(pair.right.support())))
                .distinct()
                .sorted()
                .toArray();
        if (used.length > LARGEST_FORM) {
            throw new BadInputException("a quadratic form in a set may have at most " + LARGEST_FORM + " names");
        }
        PivotedCholesky factor = PivotedCholesky.of(multiplyOut(sum, used))
                .orElseThrow(
                        () -> notConvex("its quadratic terms are not a sum of squares; a cone is norm(a, b) <= c"));
        Quadratic linear = sum.affine.row();
        double[] halves = new double[used.length];
        Arrays.setAll(halves, i -> {
            int position = Arrays.binarySearch(linear.support(), used[i]);
            return position < 0 ? 0 : linear.coefficients()[position] / 2;
        });
        double[] offsets = factor.solve(halves);
        for (int i = 0; i < used.length; i++) {
            double absorbed = Vectors.dot(factor.rows()[i], offsets);
            double size = Vectors.length(factor.rows()[i]) * Vectors.length(offsets);
            sum.affine.plus(-2 * (Math.abs(absorbed - halves[i]) <= CANCELLED * size ? halves[i] : absorbed), used[i]);
        }
        double surplus = Vectors.dot(offsets, offsets);
        boolean cancels = Math.abs(linear.constant() - surplus) <= used.length * 8 * Math.ulp(surplus);
        sum.affine.plus(cancels ? -linear.constant() : -surplus);
        for (int j = 0; j < offsets.length; j++) {
            AffineSum base = new AffineSum().plus(offsets[j]);
            for (int i = 0; i < used.length; i++) {
                base.plus(factor.rows()[i][j], used[i]);
            }
            sum.squares.add(ConvexSum.of(base.row()));
        }
    }

    /** Returns the products' matrix over some coordinates, and adds their terms of lower degree to the sum. */
    private static double[][] multiplyOut(Collected sum, int[] used) {
        double[][] matrix = new double[used.length][used.length];
        for (Product product : sum.products) {
            Quadratic left = product.left;
            Quadratic right = product.right;
            for (int a = 0; a < left.support().length; a++) {
                int i = Arrays.binarySearch(used, left.support()[a]);
                for (int b = 0; b < right.support().length; b++) {
                    int j = Arrays.binarySearch(used, right.support()[b]);
                    matrix[i][j] += left.coefficients()[a] * right.coefficients()[b] / 2;
                    matrix[j][i] += left.coefficients()[a] * right.coefficients()[b] / 2;
                }
                sum.affine.plus(left.coefficients()[a] * right.constant(), left.support()[a]);
            }
            sum.affine.plus(left.constant(), right);
        }
        return matrix;
    }

    private static BadInputException notConvex(String reason) {
        return new BadInputException("this constraint does not give a convex set: " + reason);
    }

    private record Product(Quadratic left, Quadratic right) {}

    /** The parts of one sum. */
    private static final class Collected {
        final AffineSum affine = new AffineSum();
        final List<ConvexTerm> terms = new ArrayList<>();
        final List<ConvexSum> squares = new ArrayList<>();
        final List<Product> products = new ArrayList<>();
    }
}
