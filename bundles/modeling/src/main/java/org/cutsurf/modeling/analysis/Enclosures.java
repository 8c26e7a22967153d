package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Huber;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/** Encloses the nodes of a graph on a box of {@linkplain Region inputs}, and their derivatives. For one thread. */
public final class Enclosures {
    static final Interval ONE = Interval.of(1);
    private static final Interval UNIT = new Interval(0, 1);
    private static final Interval SIGNS = new Interval(-1, 1);

    private final Graph graph;
    private final Shape shape;
    private final Interval[] values;

    /** Creates one in which no node is enclosed yet. */
    public Enclosures(Graph graph) {
        this.graph = graph;
        this.shape = graph.shape();
        this.values = new Interval[shape.size()];
    }

    /** Encloses the value and the gradient in x at a point; at a kink, the gradients of all sides. */
    public static Smooth.Tangent tangent(Graph graph, double[] x, double[] y) {
        int[] support = graph.support();
        return tangent(graph, k -> x[support[k]], y);
    }

    /** The same where all variables are zero. */
    public static Smooth.Tangent tangentAtZero(Graph graph, double[] y) {
        return tangent(graph, k -> 0, y);
    }

    private static Smooth.Tangent tangent(Graph graph, IntToDoubleFunction variable, double[] y) {
        int variables = graph.support().length;
        Interval[] point = new Interval[variables + y.length];
        Arrays.setAll(point, k -> Interval.of(k < variables ? variable.applyAsDouble(k) : y[k - variables]));
        Enclosures enclosures = new Enclosures(graph).encloseAll(point);
        return new Smooth.Tangent(enclosures.of(graph.shape().root()), enclosures.gradient(variables));
    }

    /** Encloses the derivatives in the first few inputs, on the box that was last enclosed. */
    Interval[] gradient(int inputs) {
        boolean alsoInY = inputs > graph.support().length;
        Interval[] adjoints = new Interval[shape.size()];
        Interval[] gradient = new Interval[inputs];
        Arrays.fill(gradient, Interval.ZERO);
        adjoints[shape.root()] = ONE;
        for (int node = shape.root(); node >= 0; node--) {
            int input = graph.input(node);
            if (input < 0) {
                if (alsoInY || !passesDownShifted(node, adjoints)) {
                    passDown(node, adjoints, alsoInY);
                }
            } else if (input < inputs && adjoints[node] != null) {
                gradient[input] = adjoints[node];
            }
        }
        return gradient;
    }

    /** Passes the adjoint of a log-sum-exp straight to its exponents, if its sum leaves the range of doubles. */
    private boolean passesDownShifted(int node, Interval[] adjoints) {
        Interval adjoint = adjoints[node];
        Optional<ShiftedSum> sum = adjoint != null && shape.op(node) == Op.LOG
                ? ShiftedSum.of(graph, this, shape.operand(node, 0))
                : Optional.empty();
        sum.ifPresent(shifted -> shifted.slopes((operand, slope) -> add(adjoints, operand, chain(adjoint, slope))));
        return sum.isPresent();
    }

    private static void add(Interval[] adjoints, int node, Interval share) {
        adjoints[node] = adjoints[node] == null ? share : adjoints[node].plus(share);
    }

    /** Tells whether the graph is proven to have no pole and no gap inside the box that was last enclosed. */
    boolean isContinuous() {
        Structure structure = Structure.of(shape);
        for (int node = 0; node < values.length; node++) {
            int operand = structure.restrictedOperand(node);
            if (operand >= 0
                    && (shape.op(node) == Op.TAN
                            ? !values[node].isFinite()
                            : values[operand].lower() < 0 && values[operand].upper() > 0)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns how far the graph moves, to first order, if each node changes by its own size: the least of that on the box
     * that was last enclosed. Rounding moves it by a few ulps of this.
     */
    double leastTermSize() {
        double[] sizes = new double[values.length];
        for (int node = 0; node < values.length; node++) {
            sizes[node] = values[node].abs().lower();
            boolean tied = shape.op(node) == Op.MAX && isTied(node);
            for (int k = 0; k < shape.arity(node); k++) {
                sizes[node] += Graph.product(partial(node, k, tied).abs().lower(), sizes[shape.operand(node, k)]);
            }
        }
        return sizes[shape.root()];
    }

    /** Encloses every node. */
    public Enclosures encloseAll(Interval[] box) {
        for (int node = 0; node < values.length; node++) {
            values[node] = compute(node, box);
        }
        return this;
    }

    /** Encloses one node, whose operands are enclosed. */
    Interval enclose(int node, Interval[] box) {
        values[node] = compute(node, box);
        return values[node];
    }

    /** Takes an enclosure of a node that is known by other means. */
    void assume(int node, Interval value) {
        values[node] = value;
    }

    /** Returns the latest enclosure of a node. */
    public Interval of(int node) {
        return values[node];
    }

    private Interval compute(int node, Interval[] box) {
        return switch (shape.op(node)) {
            case CONSTANT -> Interval.of(graph.constant(node));
            case VARIABLE, UNCERTAIN -> box[graph.input(node)];
            case SUM, MAX, NORM -> combine(node);
            case PRODUCT -> operand(node, 0).times(operand(node, 1));
            case QUOTIENT -> operand(node, 0).times(reciprocal(operand(node, 1)));
            case POWER -> power(operand(node, 0), shape.exponent(node));
            case RAISE -> operand(node, 0).pow(operand(node, 1));
            case EXP -> operand(node, 0).exp();
            case LOG -> logarithm(shape.operand(node, 0));
            case SQRT -> operand(node, 0).sqrt();
            case SIN -> operand(node, 0).sin();
            case COS -> operand(node, 0).cos();
            case TAN -> operand(node, 0).tan();
            case ATAN -> operand(node, 0).atan();
            case TANH -> operand(node, 0).tanh();
            case HUBER -> Huber.value(operand(node, 0));
            case ABS -> operand(node, 0).abs();
        };
    }

    private Interval logarithm(int operand) {
        Interval plain = values[operand].log();
        return ShiftedSum.of(graph, this, operand)
                .map(sum -> sum.logarithm().intersect(plain))
                .orElse(plain);
    }

    private Interval combine(int node) {
        Op op = shape.op(node);
        Interval total = op == Op.MAX ? operand(node, 0) : Interval.ZERO;
        for (int k = 0; k < shape.arity(node); k++) {
            Interval operand = operand(node, k);
            total = op == Op.SUM
                    ? total.plus(scaled(operand, graph.weight(node, k)))
                    : op == Op.MAX ? total.max(operand) : total.plus(operand.square());
        }
        return op == Op.NORM ? total.sqrt() : total;
    }

    /** Adds a node's adjoint, times each partial derivative, to the adjoints of its operands; null counts as zero. */
    void passDown(int node, Interval[] adjoints, boolean alsoInY) {
        Interval adjoint = adjoints[node];
        boolean tied = shape.op(node) == Op.MAX && isTied(node);
        for (int k = 0; adjoint != null && k < shape.arity(node); k++) {
            int operand = shape.operand(node, k);
            if (shape.dependsOnX(operand) || (alsoInY && shape.dependsOnY(operand))) {
                Interval share = shape.op(node) == Op.SUM
                        ? scaled(adjoint, graph.weight(node, k))
                        : chain(adjoint, partial(node, k, tied));
                add(adjoints, operand, share);
            }
        }
    }

    /** Zero times infinity tells nothing here: the slope of sqrt(x)^2 at 0 is 1. */
    private static Interval chain(Interval outer, Interval inner) {
        boolean indeterminate =
                (outer.magnitude() == 0 && !inner.isFinite()) || (inner.magnitude() == 0 && !outer.isFinite());
        return indeterminate ? Interval.ALL : outer.times(inner);
    }

    /** Tells whether more than one branch of a maximum may be the greatest. */
    boolean isTied(int node) {
        int candidates = 0;
        for (int k = 0; k < shape.arity(node); k++) {
            candidates += operand(node, k).upper() >= values[node].lower() ? 1 : 0;
        }
        return candidates > 1;
    }

    /** Encloses the derivative of a node in one operand, given whether it is a maximum that {@link #isTied}. */
    Interval partial(int node, int k, boolean tied) {
        Interval u = operand(node, k);
        Interval value = values[node];
        return switch (shape.op(node)) {
            case SUM -> Interval.of(graph.weight(node, k));
            case PRODUCT -> operand(node, 1 - k);
            case QUOTIENT ->
                k == 0
                        ? reciprocal(operand(node, 1))
                        : operand(node, 0).times(power(u, -2)).negated();
            case POWER -> lowered(u, Interval.of(shape.exponent(node)), 1).times(shape.exponent(node));
            case RAISE ->
                k == 0
                        ? lowered(u, operand(node, 1), 1).times(operand(node, 1))
                        : value.times(operand(node, 0).log());
            case EXP -> value;
            case LOG -> reciprocal(u);
            case SQRT -> reciprocal(value).times(0.5);
            case SIN -> u.cos();
            case COS -> u.sin().negated();
            case TAN -> ONE.plus(value.square());
            case ATAN -> reciprocal(ONE.plus(u.square()));
            case TANH -> ONE.minus(value.square());
            case HUBER -> Huber.slope(u);
            case ABS -> u.contains(0) ? SIGNS : Interval.of(Math.signum(u.lower()));
            case MAX -> u.upper() < value.lower() ? Interval.ZERO : tied ? UNIT : ONE;
            case NORM ->
                value.lower() > 0 ? u.dividedBy(value).max(Interval.of(-1)).min(ONE) : SIGNS;
            case CONSTANT, VARIABLE, UNCERTAIN -> Interval.ZERO;
        };
    }

    /** Encloses the second derivative, in operands j and k with j at most k, of a node that is no sum and no kink. */
    Interval second(int node, int j, int k) {
        Interval u = operand(node, 0);
        Interval value = values[node];
        return switch (shape.op(node)) {
            case PRODUCT -> j == k ? Interval.ZERO : ONE;
            case QUOTIENT ->
                k == 0
                        ? Interval.ZERO
                        : j == 0
                                ? power(operand(node, 1), -2).negated()
                                : u.times(power(operand(node, 1), -3)).times(2);
            case POWER -> secondOfPower(u, Interval.of(shape.exponent(node)));
            case RAISE ->
                k == 0
                        ? secondOfPower(u, operand(node, 1))
                        : j == 0
                                ? lowered(u, operand(node, 1), 1)
                                        .times(ONE.plus(operand(node, 1).times(u.log())))
                                : value.times(u.log().square());
            case EXP -> value;
            case LOG -> power(u, -2).negated();
            case SQRT -> power(value, -3).times(-0.25);
            case SIN, COS -> value.negated();
            case TAN -> value.times(ONE.plus(value.square())).times(2);
            case ATAN -> u.times(power(ONE.plus(u.square()), -2)).times(-2);
            case TANH -> value.times(ONE.minus(value.square())).times(-2);
            case HUBER -> Huber.curvature(u);
            default -> Interval.ZERO;
        };
    }

    private static Interval secondOfPower(Interval base, Interval exponent) {
        return lowered(base, exponent, 2).times(exponent).times(exponent.minus(ONE));
    }

    private static Interval lowered(Interval base, Interval exponent, int steps) {
        Interval lower = exponent.minus(Interval.of(steps));
        return lower.lower() == lower.upper() ? power(base, lower.lower()) : base.pow(lower);
    }

    private static Interval power(Interval base, double exponent) {
        return exponent < 0 ? reciprocal(base.pow(-exponent)) : exponent == 1 ? base : base.pow(exponent);
    }

    /** Keeps the sign where the divisor only touches zero, as at a variable's bound. */
    static Interval reciprocal(Interval u) {
        if (u.lower() == 0 && u.upper() > 0) {
            double least = u.isFinite() ? ONE.dividedBy(Interval.of(u.upper())).lower() : 0;
            return new Interval(Math.max(least, 0), Double.POSITIVE_INFINITY);
        }
        return u.upper() == 0 && u.lower() < 0 ? reciprocal(u.negated()).negated() : ONE.dividedBy(u);
    }

    private static Interval scaled(Interval value, double weight) {
        return weight == 1 ? value : weight == -1 ? value.negated() : value.times(weight);
    }

    private Interval operand(int node, int k) {
        return values[shape.operand(node, k)];
    }
}
