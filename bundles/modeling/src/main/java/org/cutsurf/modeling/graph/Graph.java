package org.cutsurf.modeling.graph;

/**
 * A function g(x, y), in which equal subexpressions are one node. It stands for the exact real value of its operations
 * on its numbers, so an operation on constants alone remains wherever folding it would round.
 *
 * @param shape the nodes
 * @param numbers the constants and the weights of sums, by {@link Shape#slot}
 * @param support the variables used, in ascending order
 * @param dimension the length of a scenario, of which some coordinates may be unused
 */
public record Graph(Shape shape, double[] numbers, int[] support, int dimension) {
    /** Returns the value of a {@link Op#CONSTANT}. */
    public double constant(int node) {
        return numbers[shape.slot(node, 0)];
    }

    /** Returns the weight of an operand of a {@link Op#SUM}. */
    public double weight(int node, int k) {
        return numbers[shape.slot(node, k)];
    }

    /** Returns the index in x of a {@link Op#VARIABLE}. */
    public int variable(int node) {
        return support[shape.index(node)];
    }

    /** Numbers the variables of the support and then the coordinates; returns -1 for a node that is neither. */
    public int input(int node) {
        return switch (shape.op(node)) {
            case VARIABLE -> shape.index(node);
            case UNCERTAIN -> support.length + shape.index(node);
            default -> -1;
        };
    }

    /** Returns g(x, y). */
    public double value(double[] x, double[] y) {
        return evaluate(x, y, new double[shape.size()]);
    }

    /** Writes the value of every node, and returns that of the last. */
    public double evaluate(double[] x, double[] y, double[] values) {
        for (int node = 0; node < shape.size(); node++) {
            values[node] = valueOf(node, x, y, values);
        }
        return values[shape.root()];
    }

    /** Returns the value of one node, from the values of its operands. */
    public double valueOf(int node, double[] x, double[] y, double[] values) {
        Op op = shape.op(node);
        return switch (op) {
            case CONSTANT -> constant(node);
            case VARIABLE -> x[variable(node)];
            case UNCERTAIN -> y[shape.index(node)];
            case SUM -> sum(node, values);
            case PRODUCT -> product(values[shape.operand(node, 0)], values[shape.operand(node, 1)]);
            case QUOTIENT -> values[shape.operand(node, 0)] / values[shape.operand(node, 1)];
            case POWER -> Op.power(values[shape.operand(node, 0)], shape.exponent(node));
            case RAISE -> Math.pow(values[shape.operand(node, 0)], values[shape.operand(node, 1)]);
            case MAX -> greatest(node, values);
            case NORM -> length(node, values);
            default -> op.apply(values[shape.operand(node, 0)]);
        };
    }

    /** Multiplies, taking zero times infinity as zero: the limit of x*log(x) at its bound. */
    public static double product(double a, double b) {
        double product = a * b;
        return Double.isNaN(product) && !Double.isNaN(a) && !Double.isNaN(b) ? 0 : product;
    }

    private double sum(int node, double[] values) {
        double sum = 0;
        for (int k = 0, arity = shape.arity(node); k < arity; k++) {
            sum += weight(node, k) * values[shape.operand(node, k)];
        }
        return sum;
    }

    private double greatest(int node, double[] values) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < shape.arity(node); k++) {
            greatest = Math.max(greatest, values[shape.operand(node, k)]);
        }
        return greatest;
    }

    private double length(int node, double[] values) {
        double squares = 0;
        for (int k = 0; k < shape.arity(node); k++) {
            double component = values[shape.operand(node, k)];
            squares += component * component;
        }
        return Math.sqrt(squares);
    }
}
