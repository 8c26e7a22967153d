package org.cutsurf.modeling.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.sparse.LdlFactor;
import org.cutsurf.sparse.SymbolicFactor;

/**
 * The sparse matrix [P, G'; G, -W^2] of a cone programme's Newton steps. The square of a cone's scaling is a diagonal
 * plus and minus an outer product, and two further unknowns keep those products out of the matrix, as in ECOS.
 */
final class NewtonSystem {
    /** Added to the diagonal so that any order of elimination works; refinement takes it out again. */
    private static final double SHIFT = 1e-10;

    private static final int MOST_REFINEMENTS = 8;

    private final int variables;
    private final int[] starts;
    private final int[] rows;
    private final int[] columns;

    /** The entries of G, and after them room for those of the outer products. */
    private final double[] fixed;

    private final int firstVarying;
    private final int size;
    private final SymbolicFactor symbolic;

    /** Takes the rows of G, and the first row of each cone followed by the number of rows. */
    NewtonSystem(int variables, List<Quadratic> constraints, int[] starts) {
        this.variables = variables;
        this.starts = starts;
        IntStream.Builder below = IntStream.builder();
        IntStream.Builder beside = IntStream.builder();
        for (int row = 0; row < constraints.size(); row++) {
            for (int variable : constraints.get(row).support()) {
                below.add(variables + row);
                beside.add(variable);
            }
        }
        int unknown = variables + constraints.size();
        for (int cone = 0; cone + 1 < starts.length; cone++) {
            for (int side = 0; side < 2 && isCurved(cone); side++, unknown++) {
                for (int row = starts[cone]; row < starts[cone + 1]; row++) {
                    below.add(unknown);
                    beside.add(variables + row);
                }
            }
        }
        size = unknown;
        rows = below.build().toArray();
        columns = beside.build().toArray();
        double[] entries = constraints.stream()
                .flatMapToDouble(row -> Arrays.stream(row.coefficients()))
                .toArray();
        firstVarying = entries.length;
        fixed = Arrays.copyOf(entries, rows.length);
        symbolic = SymbolicFactor.of(size, size, rows, columns);
    }

    /** Returns roughly the arithmetic of one step. */
    double flops() {
        return symbolic.flops() + 40.0 * (rows.length + size);
    }

    private boolean isCurved(int cone) {
        return starts[cone + 1] - starts[cone] > 1;
    }

    /** The numbers of one solve, for one thread. */
    final class Factorization {
        private final LdlFactor factor = new LdlFactor(symbolic);
        private final double[] values = fixed.clone();
        private final double[] diagonal = new double[size];
        private final double[] shifted = new double[size];
        private final double[] leastPivots = new double[size];

        /** Takes the diagonal of P. */
        Factorization(double[] curvatures) {
            System.arraycopy(curvatures, 0, diagonal, 0, variables);
        }

        void update(ConeScaling scaling) {
            int entry = firstVarying;
            int unknown = variables + starts[starts.length - 1];
            for (int cone = 0; cone + 1 < starts.length; cone++) {
                int head = starts[cone];
                double scale = scaling.size[cone];
                Arrays.fill(diagonal, variables + head, variables + starts[cone + 1], -scale * scale);
                if (isCurved(cone)) {
                    double square = 2 * scaling.w[head] * scaling.w[head] - 1;
                    double corner = 0.5 / square;
                    double first = Math.sqrt(square - corner);
                    diagonal[variables + head] *= corner;
                    entry = writeColumn(scaling, cone, first, 2 * scaling.w[head] / first, entry);
                    entry = writeColumn(scaling, cone, 0, Math.sqrt(2 * (1 + corner)) / first, entry);
                    diagonal[unknown++] = 1;
                    diagonal[unknown++] = -1;
                }
            }
            for (int k = 0; k < size; k++) {
                double sign = k < variables || diagonal[k] > 0 ? 1 : -1;
                shifted[k] = diagonal[k] + sign * SHIFT;
                leastPivots[k] = sign * SHIFT / 2;
            }
            factor.factor(values, shifted, leastPivots);
        }

        private int writeColumn(ConeScaling scaling, int cone, double first, double multiple, int start) {
            int head = starts[cone];
            for (int row = head; row < starts[cone + 1]; row++) {
                values[start + row - head] = scaling.size[cone] * (row == head ? first : multiple * scaling.w[row]);
            }
            return start + starts[cone + 1] - head;
        }

        /** Returns the unknowns, which start with those of the variables and go on with those of the rows. */
        double[] solve(double[] forVariables, double[] forRows) {
            double[] target = Arrays.copyOf(forVariables, size);
            System.arraycopy(forRows, 0, target, variables, forRows.length);
            double[] solution = new double[size];
            double[] rest = target.clone();
            double error = Double.POSITIVE_INFINITY;
            for (int pass = 0; pass <= MOST_REFINEMENTS; pass++) {
                factor.solve(rest);
                double[] refined = Vectors.plus(solution, 1, rest);
                rest = residual(target, refined);
                double left = Vectors.greatest(rest);
                solution = left < error ? refined : solution;
                if (!(left < error / 2)) {
                    break;
                }
                error = left;
            }
            return solution;
        }

        private double[] residual(double[] target, double[] solution) {
            double[] rest = new double[size];
            for (int k = 0; k < size; k++) {
                rest[k] = target[k] - diagonal[k] * solution[k];
            }
            for (int k = 0; k < values.length; k++) {
                rest[rows[k]] -= values[k] * solution[columns[k]];
                rest[columns[k]] -= values[k] * solution[rows[k]];
            }
            return rest;
        }
    }
}
