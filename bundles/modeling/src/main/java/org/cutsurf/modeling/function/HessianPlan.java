package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Problem;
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

    private static final Set<Op> SINGULAR_AT_ZERO = Set.of(Op.LOG, Op.SQRT, Op.QUOTIENT, Op.RAISE, Op.NORM);

    private final Tape tape;

    /** Where the gradient of each cell starts among the slopes; cells that need none have no entries. */
    private final int[] firsts;

    /** For each slope, its variable, as a position in the support; ascending within a cell. */
    private final int[] columns;

    /** Triples: a slope, another that adds to it, and the entry whose partial is the factor. */
    private final int[] chains;

    private final OuterProducts products;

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
        IntList lefts = new IntList();
        IntList rights = new IntList();
        for (int step = 0; step < tape.ops.length; step++) {
            planProducts(step, lefts, rights);
        }
        this.products = new OuterProducts(tape.variables, firsts, columns, lefts.toArray(), rights.toArray());
    }

    static HessianPlan of(Shape shape) {
        return shape.plan(HessianPlan.class, HessianPlan::new);
    }

    private boolean[] neededCells() {
        boolean[] needed = new boolean[tape.cells()];
        for (int step = tape.ops.length - 1; step >= 0; step--) {
            needed[tape.cell(step)] |= tape.ops[step] == Op.NORM;
            if (needed[tape.cell(step)] || isCurved(step)) {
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

    private boolean isCurved(int step) {
        return tape.ops[step] != Op.SUM && tape.ops[step] != Op.MAX && tape.ops[step] != Op.ABS;
    }

    /** Lists the pairs of cells in which a step has a second derivative, in the order of {@link #weigh}. */
    private void planProducts(int step, IntList lefts, IntList rights) {
        if (!isCurved(step)) {
            return;
        }
        int[] read = Arrays.copyOfRange(tape.entries, tape.starts[step], tape.starts[step + 1]);
        if (tape.ops[step] == Op.NORM) {
            lefts.add(read);
            rights.add(read);
            lefts.add(tape.cell(step));
            rights.add(tape.cell(step));
        } else if (read.length == 1) {
            lefts.add(read);
            rights.add(read);
        } else {
            int count = tape.ops[step] == Op.PRODUCT ? 2 : tape.ops[step] == Op.QUOTIENT ? 3 : 4;
            lefts.add(Arrays.copyOf(new int[] {read[0], read[1], read[1], read[0]}, count));
            rights.add(Arrays.copyOf(new int[] {read[1], read[0], read[1], read[0]}, count));
        }
    }

    int[] rows() {
        return products.rows;
    }

    int[] columns() {
        return products.columns;
    }

    /** Writes the entries, from the space of a tape that was just differentiated. */
    void evaluate(double[] space, double[] values) {
        sum(space, false, values);
    }

    /**
     * Writes entries that tell how the gradient moves if x is off by {@link Problem#TOLERANCE} of itself. They leave out
     * each step that such a move could take to its singularity, where the curvature overstates what the slope does.
     */
    void evaluateCautiously(double[] space, double[] values) {
        sum(space, true, values);
    }

    private void sum(double[] space, boolean cautious, double[] values) {
        double[] work = Scratch.of(products.space());
        Arrays.fill(work, 0, tape.variables, 1);
        Arrays.fill(work, tape.variables, columns.length, 0);
        for (int at = 0; at < chains.length; at += 3) {
            work[chains[at]] += Graph.product(work[chains[at + 1]], space[chains[at + 2]]);
        }
        int next = columns.length;
        for (int step = 0; step < tape.ops.length; step++) {
            if (isCurved(step)) {
                double adjoint = space[tape.entries.length + tape.cells() + tape.cell(step)];
                double factor = cautious ? adjoint * credit(step, space, work) : adjoint;
                // A weight that is not finite, as at the tip of a cone, adds nothing.
                for (int end = weigh(step, space, work, next); next < end; next++) {
                    work[next] = Double.isFinite(factor * work[next]) ? factor * work[next] : 0;
                }
            }
        }
        products.sum(work, values);
    }

    /** Writes a step's second derivatives from an offset, and returns where they end. */
    private int weigh(int step, double[] space, double[] weights, int offset) {
        int cells = tape.entries.length;
        int entry = tape.starts[step];
        int arity = tape.starts[step + 1] - entry;
        double value = space[cells + tape.cell(step)];
        double u = space[cells + tape.entries[entry]];
        Op op = tape.ops[step];
        if (op == Op.NORM) {
            Arrays.fill(weights, offset, offset + arity, 1 / value);
            weights[offset + arity] = -1 / value;
            return offset + arity + 1;
        } else if (arity == 1) {
            weights[offset] = second(step, u, value);
            return offset + 1;
        }
        double v = space[cells + tape.entries[entry + 1]];
        double mixed =
                op == Op.PRODUCT ? 1 : op == Op.QUOTIENT ? -1 / (v * v) : Math.pow(u, v - 1) * (1 + v * Math.log(u));
        weights[offset] = mixed;
        weights[offset + 1] = mixed;
        if (op == Op.PRODUCT) {
            return offset + 2;
        } else if (op == Op.QUOTIENT) {
            weights[offset + 2] = 2 * value / (v * v);
            return offset + 3;
        }
        weights[offset + 2] = value * Math.log(u) * Math.log(u);
        weights[offset + 3] = secondOfPower(u, v);
        return offset + 4;
    }

    /** Returns the share of a step's curvature that {@link #evaluateCautiously} counts. */
    private double credit(int step, double[] space, double[] slopes) {
        Op op = tape.ops[step];
        double exponent = tape.exponents[step];
        boolean rootLike = op == Op.POWER && exponent < 2;
        if (!rootLike && !SINGULAR_AT_ZERO.contains(op)) {
            return 1;
        }
        int cells = tape.entries.length;
        int singular = op == Op.NORM ? tape.cell(step) : tape.entries[tape.starts[step] + (op == Op.QUOTIENT ? 1 : 0)];
        double reach = 0;
        for (int entry = tape.starts[step]; entry < tape.starts[step + 1]; entry++) {
            int cell = tape.entries[entry];
            for (int slope = firsts[cell]; (op == Op.NORM || cell == singular) && slope < firsts[cell + 1]; slope++) {
                reach += Math.abs(slopes[slope] * space[cells + columns[slope]]);
            }
        }
        double distance = Math.abs(space[cells + singular]);
        if (!(distance > Problem.TOLERANCE * reach)) {
            return 0;
        }
        return rootLike && exponent > 1 && distance < NEAR_ZERO ? exponent - 1 : 1;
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
}
