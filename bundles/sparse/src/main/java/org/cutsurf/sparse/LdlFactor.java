package org.cutsurf.sparse;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The factor L D L' of a symmetric matrix's interior, and the Schur complement that it leaves on the border.
 *
 * <p>There is no pivoting, so the caller states the sign of each pivot. That suits definite and quasi-definite
 * matrices, which have such a factor in every order.
 *
 * <p>A factor holds only its values; scratch space belongs to the thread, and is reused. A large factorisation is shared
 * with the common fork-join pool, and has the same bits for any number of threads. One thread at a time may call
 * {@code factor}; between such calls, any number may solve.
 */
public final class LdlFactor {

    /** With more threads than this, the supernodes near the root only wait for each other. */
    private static final int MAX_THREADS = 8;

    final Schedule schedule;

    /** The interior's columns of L, with D in place of the unit diagonal. */
    final double[] lower;

    final double[] remainder;

    /** For each column, the sum of the sizes of what has been subtracted from its pivot. */
    final double[] pivotTerms;

    /**
     * Allocates the {@link SymbolicFactor#bytes()} for a factor.
     *
     * @throws IllegalArgumentException if the factor has more entries than an array can hold
     */
    public LdlFactor(SymbolicFactor symbolic) {
        schedule = symbolic.schedule();
        lower = new double[schedule.layout.stored];
        pivotTerms = new double[schedule.layout.size];
        remainder = new double[schedule.layout.remainder.rows().length];
    }

    /**
     * Factors a matrix. A pivot that has the wrong sign or is too small is replaced, so the factor is then that of a
     * matrix with another diagonal.
     *
     * @param values the value of each triplet
     * @param diagonal what to add to the diagonal, for each unknown
     * @param leastPivots for each unknown of the interior, a nonzero number with the sign that its pivot must have and
     *     the least size
     * @return the number of pivots that had the wrong sign, were under half their least size, or were not a number
     */
    public int factor(double[] values, double[] diagonal, double[] leastPivots) {
        return factor(values, diagonal, leastPivots, Elimination.NEVER);
    }

    /**
     * Factors a matrix as {@link #factor(double[], double[], double[])} does, unless it is told to stop.
     *
     * @param stop asked on the calling thread after every few milliseconds of work
     * @return -1 if the work was abandoned, which leaves the factor unusable until the next call
     */
    public int factor(double[] values, double[] diagonal, double[] leastPivots, BooleanSupplier stop) {
        int threads =
                schedule.tasks.repayThreads ? Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS) : 1;
        return factor(values, diagonal, leastPivots, stop, threads);
    }

    int factor(double[] values, double[] diagonal, double[] leastPivots, BooleanSupplier stop, int threads) {
        assemble(values, diagonal);
        return Elimination.run(this, leastPivots, stop, threads);
    }

    private void assemble(double[] values, double[] diagonal) {
        Layout layout = schedule.layout;
        Arrays.fill(lower, 0);
        Arrays.fill(remainder, 0);
        Arrays.fill(pivotTerms, 0);
        for (int j = 0; j < layout.interior; j++) {
            lower[layout.valueStart[j]] = diagonal[layout.unknown[j]];
        }
        for (int j = layout.interior; j < layout.size; j++) {
            remainder[layout.valueStart[j]] = diagonal[j];
        }
        int[] places = schedule.tripletPlaces;
        for (int k = 0; k < places.length; k++) {
            int place = places[k];
            if (place >= 0) {
                lower[place] += values[k];
            } else {
                remainder[~place] += values[k];
            }
        }
    }

    /**
     * Returns the Schur complement's values, in the order of {@link SymbolicFactor#remainderRows()}. The array is the
     * factor's own: the next factorisation overwrites it, and no solve reads it.
     */
    public double[] remainder() {
        return remainder;
    }

    /** Eliminates the interior from a right-hand side, and leaves that of the remainder in the border's entries. */
    public void forward(double[] v) {
        schedule.substitution.forward(lower, v);
    }

    /** Completes the solution after {@link #forward}, once the border's entries hold the border's solution. */
    public void backward(double[] v) {
        schedule.substitution.backward(lower, v);
    }

    /**
     * Replaces a right-hand side by the solution.
     *
     * @throws IllegalStateException if the matrix has a border
     */
    public void solve(double[] v) {
        if (remainder.length > 0) {
            throw new IllegalStateException("a matrix with a border is solved by forward and backward");
        }
        forward(v);
        backward(v);
    }
}
