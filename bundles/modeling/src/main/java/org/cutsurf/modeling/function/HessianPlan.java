package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * Sums the Hessian of a {@link Tape}. Rows add nothing to it; each other step adds its adjoint, times its second
 * derivatives, times outer products of the sparse gradients of the cells that it reads.
 */
final class HessianPlan implements Shape.Plan {
    /** Below this, abs(u)^1.5 takes its mean curvature from 0 to u, or Newton's method would swing about 0 for ever. */
    private static final double NEAR_ZERO = 1e-6;

    /** Keeps that curvature finite at 0. */
    private static final double LEAST_BASE = 1e-17;

    private final Tape tape;

    /** Where the gradient of each cell starts among the slopes; cells that need none have no entries. */
    private final int[] firsts;

    /** For each slope, its variable, as a position in the support; ascending within a cell. */
    private final int[] columns;

    /** Triples: a slope, another that adds to it, and the entry whose partial is the factor. */
    private final int[] chains;

    private HessianPlan(Shape shape) {
        this.tape = Tape.of(shape);
        this.firsts = new int[tape.cells() + 1];
        IntList slopes = new IntList();
        IntList links = new IntList();
        for (int variable = 0; variable < tape.variables; variable++) {
            slopes.add(variable);
            firsts[variable + 1] = variable + 1;
        }
        firsts[tape.cell(0)] = slopes.size();
        boolean[] needed = neededCells();
        for (int step = 0; step < tape.ops.length; step++) {
            if (needed[tape.cell(step)]) {
                planGradient(step, slopes, links);
            }
            firsts[tape.cell(step) + 1] = slopes.size();
        }
        this.columns = slopes.toArray();
        this.chains = links.toArray();
    }

    static HessianPlan of(Shape shape) {
        return shape.plan(HessianPlan.class, HessianPlan::new);
    }

    private boolean[] neededCells() {
        boolean[] needed = new boolean[tape.cells()];
        for (int step = tape.ops.length - 1; step >= 0; step--) {
            needed[tape.cell(step)] |= tape.ops[step] == Op.NORM;
            if (needed[tape.cell(step)] || tape.ops[step] != Op.SUM) {
                for (int entry = tape.starts[step]; entry < tape.starts[step + 1]; entry++) {
                    needed[tape.entries[entry]] = true;
                }
            }
        }
        return needed;
    }

    private void planGradient(int step, IntList slopes, IntList links) {
        int[] pattern = IntStream.range(tape.starts[step], tape.starts[step + 1])
                .flatMap(entry -> IntStream.range(firsts[tape.entries[entry]], firsts[tape.entries[entry] + 1]))
                .map(slopes::get)
                .sorted()
                .distinct()
                .toArray();
        for (int entry = tape.starts[step]; entry < tape.starts[step + 1]; entry++) {
            for (int slope = firsts[tape.entries[entry]]; slope < firsts[tape.entries[entry] + 1]; slope++) {
                links.add(slopes.size() + Arrays.binarySearch(pattern, slopes.get(slope)), slope, entry);
            }
        }
        slopes.add(pattern);
    }

    /** Adds a multiple of the Hessian, from the space of a tape that was just differentiated. */
    void add(int[] support, double[] space, double weight, double[] triangle, int offset) {
        double[] slopes = Scratch.of(columns.length);
        Arrays.fill(slopes, 0, tape.variables, 1);
        Arrays.fill(slopes, tape.variables, columns.length, 0);
        for (int at = 0; at < chains.length; at += 3) {
            slopes[chains[at]] += Graph.product(slopes[chains[at + 1]], space[chains[at + 2]]);
        }
        int cells = tape.entries.length;
        for (int step = 0; step < tape.ops.length; step++) {
            double factor = weight * space[cells + tape.cells() + tape.cell(step)];
            if (tape.ops[step] == Op.SUM || factor == 0) {
                continue;
            }
            int entry = tape.starts[step];
            int first = tape.entries[entry];
            double value = space[cells + tape.cell(step)];
            double u = space[cells + first];
            if (tape.ops[step] == Op.NORM) {
                for (; entry < tape.starts[step + 1]; entry++) {
                    addOuter(
                            tape.entries[entry],
                            tape.entries[entry],
                            factor / value,
                            slopes,
                            support,
                            triangle,
                            offset);
                }
                addOuter(tape.cell(step), tape.cell(step), -factor / value, slopes, support, triangle, offset);
            } else if (tape.starts[step + 1] - entry == 1) {
                addOuter(first, first, factor * second(step, u, value), slopes, support, triangle, offset);
            } else if (tape.ops[step] != Op.MAX) {
                addBinary(step, factor, space, slopes, support, triangle, offset);
            }
        }
    }

    /** Adds the curvature of a product, a quotient, or a power whose exponent varies. */
    private void addBinary(
            int step, double factor, double[] space, double[] slopes, int[] support, double[] triangle, int offset) {
        int cells = tape.entries.length;
        int entry = tape.starts[step];
        int first = tape.entries[entry];
        double value = space[cells + tape.cell(step)];
        double u = space[cells + first];
        int last = tape.entries[entry + 1];
        double v = space[cells + last];
        Op op = tape.ops[step];
        double mixed =
                op == Op.PRODUCT ? 1 : op == Op.QUOTIENT ? -1 / (v * v) : Math.pow(u, v - 1) * (1 + v * Math.log(u));
        addOuter(first, last, factor * mixed, slopes, support, triangle, offset);
        addOuter(last, first, factor * mixed, slopes, support, triangle, offset);
        if (op != Op.PRODUCT) {
            double inFirst = op == Op.QUOTIENT ? 0 : secondOfPower(u, v);
            double inLast = op == Op.QUOTIENT ? 2 * value / (v * v) : value * Math.log(u) * Math.log(u);
            addOuter(first, first, factor * inFirst, slopes, support, triangle, offset);
            addOuter(last, last, factor * inLast, slopes, support, triangle, offset);
        }
    }

    private double second(int step, double u, double value) {
        return switch (tape.ops[step]) {
            case POWER -> secondOfPower(u, tape.exponents[step]);
            case EXP -> value;
            case LOG -> -1 / (u * u);
            case SQRT -> -0.25 / (u * value);
            case SIN, COS -> -value;
            case TAN -> 2 * value * (1 + value * value);
            case ATAN -> -2 * u / ((1 + u * u) * (1 + u * u));
            case TANH -> -2 * value * (1 - value * value);
            case HUBER -> value <= 1 ? 2 : 0;
            default -> 0;
        };
    }

    private static double secondOfPower(double base, double exponent) {
        if (exponent == 2) {
            return 2;
        }
        if (exponent > 1 && exponent < 2 && base < NEAR_ZERO) {
            return exponent * Op.power(Math.max(base, LEAST_BASE), exponent - 2);
        }
        return exponent * (exponent - 1) * Op.power(base, exponent - 2);
    }

    /**
     * Adds the lower triangle of an outer product. A factor that is not finite, as at the tip of a cone, adds nothing.
     */
    private void addOuter(
            int left, int right, double factor, double[] slopes, int[] support, double[] triangle, int offset) {
        if (factor == 0 || !Double.isFinite(factor)) {
            return;
        }
        int end = firsts[right + 1];
        for (int a = firsts[left]; a < firsts[left + 1]; a++) {
            int variable = support[columns[a]];
            int row = offset + variable * (variable + 1) / 2;
            double scaled = factor * slopes[a];
            for (int b = firsts[right]; b < end && columns[b] <= columns[a]; b++) {
                triangle[row + support[columns[b]]] += scaled * slopes[b];
            }
        }
    }
}
