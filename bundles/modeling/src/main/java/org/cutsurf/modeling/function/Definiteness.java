package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.sparse.LdlFactor;
import org.cutsurf.sparse.SymbolicFactor;

/**
 * Decides whether a quadratic is convex, in the time of a sparse Cholesky factor.
 *
 * <p>The matrix is scaled to a unit diagonal, so nothing depends on the variables' units. If it has a factor once a
 * shift is added to that diagonal, the function is convex after each square's weight is raised by that share of itself.
 */
public final class Definiteness {
    /** For each row: by how much rounding in the data and in the factor may lower an eigenvalue. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** Half of what a claim allows the data to differ; the other half is left for the factor's own rounding. */
    private static final double MOST_SHIFT = Problem.TOLERANCE / 2;

    /** Printing a singular matrix to six digits can make an eigenvalue nearly this negative. */
    private static final double MISPRINT = 1e-4;

    /** The conjugate gradient method meets an eigenvalue below minus {@link #MISPRINT} well within so many steps. */
    private static final int MOST_STEPS = 2_000;

    private final Quadratic function;
    private final int order;

    /** The weight of each variable's square. */
    private final double[] squares;

    /** For each product, its entry in the scaled matrix; zero for a square. */
    private final double[] couplings;

    /** Prepares for a function that has each product once. */
    public Definiteness(Quadratic function) {
        this.function = function;
        order = function.isAffine() ? 0 : function.support().length;
        squares = new double[order];
        couplings = new double[function.weights().length];
        int[] rows = function.rows();
        int[] columns = function.columns();
        for (int k = 0; k < rows.length; k++) {
            squares[rows[k]] += rows[k] == columns[k] ? function.weights()[k] : 0;
        }
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] != columns[k] && function.weights()[k] != 0) {
                couplings[k] = function.weights()[k] / 2 / Math.sqrt(squares[rows[k]]) / Math.sqrt(squares[columns[k]]);
            }
        }
    }

    /** Tells whether the function is convex, but for the rounding of its weights to doubles. */
    public boolean isConvexToRounding() {
        return isSemidefinite(Math.min(ROUNDING * (order + 1), MOST_SHIFT));
    }

    /** Tells whether a function is convex whose weights differ from these by less than {@link Problem#TOLERANCE}. */
    public boolean isConvexToTolerance() {
        return isSemidefinite(MOST_SHIFT);
    }

    private boolean isSemidefinite(double shift) {
        double[] rowSums = new double[order];
        for (int k = 0; k < couplings.length; k++) {
            rowSums[function.rows()[k]] += Math.abs(couplings[k]);
            rowSums[function.columns()[k]] += Math.abs(couplings[k]);
        }
        boolean dominant = true;
        for (int row = 0; row < order; row++) {
            if (squares[row] < 0 || !Double.isFinite(rowSums[row])) {
                return false;
            }
            dominant &= rowSums[row] <= 1 + shift;
        }
        return dominant || hasCholeskyFactor(shift);
    }

    private boolean hasCholeskyFactor(double shift) {
        double[] diagonal = new double[order];
        double[] leastPivots = new double[order];
        Arrays.fill(diagonal, 1 + shift);
        Arrays.fill(leastPivots, shift / 4);
        SymbolicFactor symbolic = SymbolicFactor.of(order, order, function.rows(), function.columns());
        if (symbolic.bytes() > Runtime.getRuntime().maxMemory() / 2) {
            throw new BadInputException("proving a quadratic in " + order + " variables convex needs a factor of "
                    + (symbolic.bytes() >> 20) + " MB, which is over half of the heap");
        }
        return new LdlFactor(symbolic).factor(couplings, diagonal, leastPivots) == 0;
    }

    /**
     * Returns a step for each variable of the support along which the function curves downwards, by more than a
     * misprint of its weights explains.
     */
    public Optional<double[]> downwardDirection() {
        // A direction in one or two variables is the easiest for the user to check.
        double[] direction = new double[order];
        for (int row = 0; row < order; row++) {
            if (squares[row] < 0) {
                direction[row] = 1;
                return Optional.of(direction);
            }
        }
        for (int k = 0; k < couplings.length; k++) {
            if (Math.abs(couplings[k]) > 1 + MISPRINT) {
                boolean rowIsFlatter = squares[function.rows()[k]] < squares[function.columns()[k]];
                int flatter = rowIsFlatter ? function.rows()[k] : function.columns()[k];
                int steeper = rowIsFlatter ? function.columns()[k] : function.rows()[k];
                double weight = function.weights()[k];
                direction[flatter] = 1;
                direction[steeper] = squares[steeper] > 0 ? -weight / (2 * squares[steeper]) : -Math.signum(weight);
                return Optional.of(direction);
            }
        }
        return conjugateDirection().map(scaled -> {
            Arrays.setAll(direction, row -> squares[row] > 0 ? scaled[row] / Math.sqrt(squares[row]) : 0);
            return direction;
        });
    }

    /** The conjugate gradient method breaks down, on a matrix that is not definite, at a direction that shows it. */
    private Optional<double[]> conjugateDirection() {
        double[] residual = new SplittableRandom(order).doubles(order, -1, 1).toArray();
        double[] direction = residual.clone();
        double length = dot(residual, residual);
        for (int step = 0; step < MOST_STEPS && length > Double.MIN_NORMAL; step++) {
            double[] image = shiftedProduct(direction);
            double curvature = dot(direction, image);
            if (curvature < 0) {
                return Optional.of(direction);
            }
            for (int row = 0; row < order; row++) {
                residual[row] -= length / curvature * image[row];
            }
            double before = length;
            length = dot(residual, residual);
            for (int row = 0; row < order; row++) {
                direction[row] = residual[row] + length / before * direction[row];
            }
        }
        return Optional.empty();
    }

    private double[] shiftedProduct(double[] vector) {
        double[] product = new double[order];
        Arrays.setAll(product, row -> (1 + MISPRINT) * vector[row]);
        for (int k = 0; k < couplings.length; k++) {
            product[function.rows()[k]] += couplings[k] * vector[function.columns()[k]];
            product[function.columns()[k]] += couplings[k] * vector[function.rows()[k]];
        }
        return product;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
