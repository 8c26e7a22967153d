package org.cutsurf.modeling.function;

import java.util.Arrays;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * A shape as a function of x alone, once the scenario is known. Everything between two nonlinear operations collapses
 * into one row of coefficients, so an affine function is a single row and a sum of squares is a row for each square.
 *
 * <p>The tape works on cells: the variables, the number 1, and then the result of each step. A step is a row or a
 * nonlinear operation, and has an entry for each cell that it reads. The array of partials holds the derivative of each
 * step in each entry: fixed for rows by {@link #fold}, and written for the others by {@link #evaluate}.
 */
final class Tape implements Shape.Plan {
    /** The integers of one instruction of the folding: target, source, slot of the weight, node of the factor. */
    static final int INSTRUCTION = 4;

    /** In an instruction: no weight, or no factor. A factor below this is a divisor, {@code DIVISOR - node}. */
    static final int NONE = -1;

    static final int DIVISOR = -2;

    final int variables;
    final Op[] ops;
    final double[] exponents;
    final int[] starts;
    final int[] entries;
    private final int[] coefficientNodes;
    private final int[] instructions;
    private final int nodes;
    private final int carriers;

    Tape(int variables, Op[] ops, double[] exponents, int[] starts, int[] entries, Folding folding) {
        this.variables = variables;
        this.ops = ops;
        this.exponents = exponents;
        this.starts = starts;
        this.entries = entries;
        this.coefficientNodes = folding.coefficientNodes();
        this.instructions = folding.instructions();
        this.nodes = folding.nodes();
        this.carriers = folding.carriers();
    }

    static Tape of(Shape shape) {
        return shape.plan(Tape.class, planned -> new TapeWriter(planned).tape());
    }

    int cells() {
        return cell(ops.length);
    }

    int cell(int step) {
        return variables + 1 + step;
    }

    /** Returns the step that writes a cell. */
    int step(int cell) {
        return cell - variables - 1;
    }

    /** Tells whether the tape is one row, whose entries are then the variables in order and the number 1. */
    boolean isAffine() {
        return ops.length == 1;
    }

    /** Returns the length of the working space that {@link #fold} needs. */
    private int foldingSpace() {
        return entries.length + carriers + nodes;
    }

    /** Returns the thread's {@link Scratch}, starting with the rows' coefficients, which serve as their partials. */
    double[] fold(Graph graph, double[] y) {
        double[] space = Scratch.of(Math.max(foldingSpace(), gradientSpace()));
        fold(graph, y, space, false);
        return space;
    }

    /** Returns, for each coefficient of a row, the sum of the absolute values of the terms that make it up. */
    double[] coefficientSizes(Graph graph, double[] y) {
        double[] space = Scratch.of(foldingSpace());
        fold(graph, y, space, true);
        return Arrays.copyOf(space, entries.length);
    }

    private void fold(Graph graph, double[] y, double[] space, boolean absolute) {
        // The values of the nodes come first; the coefficients are built after them, and then moved.
        for (int node : coefficientNodes) {
            space[node] = graph.valueOf(node, y, y, space);
        }
        Arrays.fill(space, nodes, foldingSpace(), 0);
        int carried = nodes + entries.length;
        space[carried] = 1;
        double[] numbers = graph.numbers();
        for (int at = 0; at < instructions.length; at += INSTRUCTION) {
            double share = space[carried + instructions[at + 1]];
            int weight = instructions[at + 2];
            int factor = instructions[at + 3];
            share *= weight == NONE ? 1 : numbers[weight];
            if (factor != NONE) {
                share = factor > NONE ? share * space[factor] : share / space[DIVISOR - factor];
            }
            int target = instructions[at];
            space[target >= 0 ? nodes + target : carried + ~target] += absolute ? Math.abs(share) : share;
        }
        System.arraycopy(space, nodes, space, 0, entries.length);
    }

    /** Writes the cells from an offset of the space, after the partials at its start, and returns the last. */
    double evaluate(int[] support, double[] x, double[] space, int cells) {
        for (int k = 0; k < variables; k++) {
            space[cells + k] = x[support[k]];
        }
        space[cells + variables] = 1;
        double value = 0;
        for (int step = 0; step < ops.length; step++) {
            if (ops[step] == Op.SUM) {
                value = 0;
                for (int entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
                    value += space[entry] == 0 ? 0 : space[entry] * space[cells + entries[entry]];
                }
            } else {
                value = operate(step, space, cells);
            }
            space[cells + cell(step)] = value;
        }
        return value;
    }

    /** Writes, after the cells, the derivative of the last in each. */
    void differentiate(double[] space, int cells) {
        int adjoints = cells + cells();
        Arrays.fill(space, adjoints, adjoints + cells(), 0);
        space[adjoints + cells() - 1] = 1;
        for (int step = ops.length - 1; step >= 0; step--) {
            double adjoint = space[adjoints + cell(step)];
            for (int entry = starts[step], end = starts[step + 1]; adjoint != 0 && entry < end; entry++) {
                space[adjoints + entries[entry]] += space[entry] == 0 ? 0 : adjoint * space[entry];
            }
        }
    }

    /** Returns the length of the space that {@link #gradient} needs. */
    int gradientSpace() {
        return entries.length + 2 * cells();
    }

    /** Writes the gradient and returns the value, in a space that starts with the folded partials. */
    double gradient(int[] support, double[] x, double[] space, double[] gradient) {
        double value = evaluate(support, x, space, entries.length);
        differentiate(space, entries.length);
        System.arraycopy(space, entries.length + cells(), gradient, 0, variables);
        return value;
    }

    /** Writes the gradient that results if no terms cancel, from the space of a tape that was just evaluated. */
    void absoluteGradient(Graph graph, double[] y, double[] space, double[] gradient) {
        double[] absolute = Arrays.copyOf(coefficientSizes(graph, y), gradientSpace());
        for (int step = 0; step < ops.length; step++) {
            for (int entry = starts[step]; ops[step] != Op.SUM && entry < starts[step + 1]; entry++) {
                absolute[entry] = Math.abs(space[entry]);
            }
        }
        differentiate(absolute, entries.length);
        System.arraycopy(absolute, entries.length + cells(), gradient, 0, variables);
    }

    private double operate(int step, double[] space, int cells) {
        int entry = starts[step];
        double u = space[cells + entries[entry]];
        Op op = ops[step];
        if (op == Op.POWER) {
            double exponent = exponents[step];
            space[entry] = exponent * Op.power(u, exponent - 1);
            return Op.power(u, exponent);
        } else if (op == Op.MAX || op == Op.NORM) {
            return op == Op.MAX ? greatest(step, space, cells) : length(step, space, cells);
        } else if (starts[step + 1] - entry == 2) {
            return operateOnTwo(op, u, space[cells + entries[entry + 1]], space, entry);
        }
        double value = op.apply(u);
        space[entry] = switch (op) {
            case EXP -> value;
            case LOG -> u < 0 ? Double.NaN : 1 / u;
            case SQRT -> 0.5 / value;
            case SIN -> Math.cos(u);
            case COS -> -Math.sin(u);
            case TAN -> 1 + value * value;
            case ATAN -> 1 / (1 + u * u);
            case TANH -> 1 - value * value;
            case HUBER -> 2 * Math.max(-1, Math.min(u, 1));
            default -> u < 0 ? -1 : 1;
        };
        return value;
    }

    private static double operateOnTwo(Op op, double u, double v, double[] partials, int entry) {
        if (op == Op.PRODUCT) {
            partials[entry] = v;
            partials[entry + 1] = u;
            return Graph.product(u, v);
        }
        double value = op == Op.QUOTIENT ? u / v : Math.pow(u, v);
        partials[entry] = op == Op.QUOTIENT ? 1 / v : Graph.product(v, Math.pow(u, v - 1));
        partials[entry + 1] = op == Op.QUOTIENT ? -value / v : Graph.product(value, Math.log(u));
        return value;
    }

    private double greatest(int step, double[] space, int cells) {
        int best = starts[step];
        double greatest = Double.NEGATIVE_INFINITY;
        for (int entry = starts[step]; entry < starts[step + 1]; entry++) {
            double branch = space[cells + entries[entry]];
            best = branch > greatest ? entry : best;
            greatest = Math.max(greatest, branch);
            space[entry] = 0;
        }
        space[best] = 1;
        return greatest;
    }

    private double length(int step, double[] space, int cells) {
        double squares = 0;
        for (int entry = starts[step]; entry < starts[step + 1]; entry++) {
            space[entry] = space[cells + entries[entry]];
            squares += space[entry] * space[entry];
        }
        double length = Math.sqrt(squares);
        for (int entry = starts[step]; length > 0 && entry < starts[step + 1]; entry++) {
            space[entry] /= length;
        }
        return length;
    }

    /**
     * How to compute the coefficients: each instruction passes a multiple of a carrier down to an entry, or to another
     * carrier, written {@code ~carrier}. Carrier 0 holds 1.
     */
    record Folding(int[] coefficientNodes, int[] instructions, int nodes, int carriers) {}
}
