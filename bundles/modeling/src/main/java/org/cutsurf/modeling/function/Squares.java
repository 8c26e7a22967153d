package org.cutsurf.modeling.function;

import java.util.Optional;
import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;

/**
 * A plane plus weighted squares of planes, in a few variables: the commonest curved function. Dense rows evaluate it
 * several times faster than its tape does. The squares are not multiplied out, which would cancel digits.
 */
final class Squares implements Smooth {
    /** With more variables the rows are mostly zeros, and the tape is faster. */
    private static final int MOST_VARIABLES = 4;

    /** The same function, for all that is asked less often. */
    private final Nonlinear onTape;

    private final int[] support;

    /** Rows of a slope for each variable, a constant and a weight. The first is the plane, which has no weight. */
    private final double[] rows;

    private final int width;

    /** Reads the rows off a tape that {@link #fits}, whose coefficients were just folded. */
    Squares(Graph graph, double[] scenario, Tape tape, double[] folded) {
        this.onTape = new Nonlinear(graph, scenario, folded);
        this.support = graph.support();
        this.width = support.length + 2;
        int last = tape.ops.length - 1;
        int squares = 0;
        for (int entry = tape.starts[last]; entry < tape.starts[last + 1]; entry++) {
            squares += tape.entries[entry] > tape.variables ? 1 : 0;
        }
        rows = new double[(1 + squares) * width];
        for (int entry = tape.starts[last], row = 0; entry < tape.starts[last + 1]; entry++) {
            int cell = tape.entries[entry];
            if (cell <= tape.variables) {
                rows[cell] = folded[entry];
            } else {
                row += width;
                rows[row + width - 1] = folded[entry];
                copyPlane(tape, folded, tape.entries[tape.starts[tape.step(cell)]], row);
            }
        }
    }

    private void copyPlane(Tape tape, double[] folded, int cell, int row) {
        if (cell < tape.variables) {
            rows[row + cell] = 1;
            return;
        }
        for (int entry = tape.starts[tape.step(cell)]; entry < tape.starts[tape.step(cell) + 1]; entry++) {
            rows[row + tape.entries[entry]] = folded[entry];
        }
    }

    /** Tells whether a tape's last row reads only variables and squares of planes. */
    static boolean fits(Tape tape) {
        boolean fits = tape.variables <= MOST_VARIABLES;
        for (int step = 0; fits && step < tape.ops.length - 1; step++) {
            boolean isSquare = tape.ops[step] == Op.POWER && tape.exponents[step] == 2;
            fits = isSquare || tape.ops[step] == Op.SUM;
            for (int entry = tape.starts[step]; entry < tape.starts[step + 1]; entry++) {
                int cell = tape.entries[entry];
                fits &= cell <= tape.variables || (isSquare && tape.ops[tape.step(cell)] == Op.SUM);
            }
        }
        return fits;
    }

    @Override
    public int[] support() {
        return support;
    }

    @Override
    public boolean isAffine() {
        return false;
    }

    private double plane(int row, double[] x) {
        double sum = 0;
        for (int k = 0; k < support.length; k++) {
            sum += rows[row + k] * x[support[k]];
        }
        return sum + rows[row + support.length];
    }

    @Override
    public double value(double[] x) {
        double value = plane(0, x);
        for (int row = width; row < rows.length; row += width) {
            double base = plane(row, x);
            value += rows[row + width - 1] * base * base;
        }
        return value;
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
        System.arraycopy(rows, 0, gradient, 0, support.length);
        double value = plane(0, x);
        for (int row = width; row < rows.length; row += width) {
            double base = plane(row, x);
            double weighted = rows[row + width - 1] * base;
            value += weighted * base;
            for (int k = 0; k < support.length; k++) {
                gradient[k] += 2 * weighted * rows[row + k];
            }
        }
        return value;
    }

    @Override
    public void addHessian(double[] x, double weight, double[] triangle, int offset) {
        for (int row = width; row < rows.length; row += width) {
            for (int i = 0; i < support.length; i++) {
                double scaled = 2 * weight * rows[row + width - 1] * rows[row + i];
                int start = offset + support[i] * (support[i] + 1) / 2;
                for (int j = 0; scaled != 0 && j <= i; j++) {
                    triangle[start + support[j]] += scaled * rows[row + j];
                }
            }
        }
    }

    @Override
    public Hessian hessian() {
        return onTape.hessian();
    }

    @Override
    public void slopeSizes(double[] x, double[] sizes) {
        onTape.slopeSizes(x, sizes);
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        return onTape.tangent(x);
    }
}
