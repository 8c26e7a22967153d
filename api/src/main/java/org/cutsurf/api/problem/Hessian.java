package org.cutsurf.api.problem;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The second derivatives of a {@link Smooth} function, as entries of a lower triangle. Entries at the same place add
 * up. An instance is used by the thread that uses its function.
 */
@ConsumerType
public interface Hessian {
    /** Returns each entry's row, as a position in the function's support. It is at least the entry's column. */
    int[] rows();

    /** Returns each entry's column, as a position in the function's support. */
    int[] columns();

    /** Writes each entry's value at x. */
    void evaluate(double[] x, double[] values);

    /** Tells whether the values are the same for every x, and the function is defined everywhere. */
    default boolean isConstant() {
        return false;
    }
}
