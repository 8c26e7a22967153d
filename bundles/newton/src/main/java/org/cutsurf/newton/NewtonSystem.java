package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Equality;

/**
 * The summed system M dx + A' dv = -gradient, A dx = -residual, over the variables that are not fixed. Every agent
 * holds the same sums, so each finds the same step.
 */
final class NewtonSystem {
    private final int[] free;
    private final int[] positions;
    private final List<Equality> equalities;
    private final Cholesky matrix;
    private final Cholesky schur;
    private final double[] scale;
    private final double[] schurScale;

    /** The equalities' rows: scaled like the matrix and to unit length, and then times the inverse of U'. */
    private final double[][] rows;

    private final double[][] solvedRows;
    private final double[] rowScale;
    private final double[] work;
    private final double[] residual;

    NewtonSystem(Bounds bounds, List<Equality> equalities) {
        this.free = bounds.free();
        this.equalities = equalities;
        positions = new int[bounds.lower.length];
        Arrays.setAll(positions, j -> Arrays.binarySearch(free, j));
        matrix = new Cholesky(free.length);
        schur = new Cholesky(equalities.size());
        scale = new double[free.length];
        work = new double[free.length];
        schurScale = new double[equalities.size()];
        rowScale = new double[equalities.size()];
        residual = new double[equalities.size()];
        rows = new double[equalities.size()][free.length];
        solvedRows = new double[equalities.size()][free.length];
    }

    void factorize(Totals totals, Bounds bounds) {
        for (int i = 0; i < free.length; i++) {
            int start = totals.matrix + free[i] * (free[i] + 1) / 2;
            for (int j = 0; j <= i; j++) {
                matrix.rows[j][i] = totals.values[start + free[j]];
            }
            matrix.rows[i][i] = Math.max(0, matrix.rows[i][i]) + bounds.stiffness(i);
        }
        matrix.equilibrate(scale);
        for (int k = 0; k < rows.length; k++) {
            addEquality(k);
        }
        matrix.factorize();
        for (int k = 0; k < rows.length; k++) {
            System.arraycopy(rows[k], 0, solvedRows[k], 0, free.length);
            matrix.forward(solvedRows[k]);
            for (int l = 0; l <= k; l++) {
                schur.rows[l][k] = Vectors.dot(solvedRows[l], solvedRows[k]);
            }
        }
        schur.equilibrate(schurScale);
        schur.factorize();
    }

    /** Adding A'A leaves the step as it is, and keeps M regular where only an equality holds x. */
    private void addEquality(int k) {
        Equality equality = equalities.get(k);
        double[] row = rows[k];
        for (int entry = 0; entry < equality.support().length; entry++) {
            int i = positions[equality.support()[entry]];
            if (i >= 0) {
                row[i] = equality.coefficients()[entry] * scale[i];
            }
        }
        rowScale[k] = 1 / Vectors.norm(row);
        for (int i = 0; i < row.length; i++) {
            row[i] *= rowScale[k];
        }
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                Vectors.addScaled(matrix.rows[i], row[i], row);
            }
        }
    }

    /** Writes the steps of x and of the equalities' multipliers, and returns dx' M dx. */
    double solve(double[] gradient, double[] x, double[] step, double[] multiplierStep) {
        for (int i = 0; i < free.length; i++) {
            work[i] = -gradient[free[i]] * scale[i];
        }
        for (int k = 0; k < rows.length; k++) {
            residual[k] = equalities.get(k).residual(x) * rowScale[k];
            Vectors.addScaled(work, -residual[k], rows[k]);
        }
        matrix.forward(work);
        for (int k = 0; k < rows.length; k++) {
            multiplierStep[k] = (Vectors.dot(solvedRows[k], work) + residual[k]) * schurScale[k];
        }
        schur.forward(multiplierStep);
        schur.backward(multiplierStep);
        for (int k = 0; k < rows.length; k++) {
            Vectors.addScaled(work, -multiplierStep[k] * schurScale[k], solvedRows[k]);
            multiplierStep[k] *= schurScale[k] * rowScale[k];
        }
        double energy = Vectors.dot(work, work);
        matrix.backward(work);
        for (int i = 0; i < free.length; i++) {
            step[free[i]] = work[i] * scale[i];
        }
        return energy;
    }
}
