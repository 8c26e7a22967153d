package org.cutsurf.dpg.projection;

/** The Cholesky factor L of a step's Hessian. In the coordinates w = L'd the step is a plain projection. */
final class Metric {
    private final int dimension;
    private final double[] factor;
    private boolean identity = true;

    Metric(int dimension) {
        this.dimension = dimension;
        factor = new double[dimension * (dimension + 1) / 2];
    }

    boolean isIdentity() {
        return identity;
    }

    /** Factorises the identity plus a packed lower triangle. The diagonal of L is stored inverted. */
    void set(double[] hessian, boolean curved) {
        identity = !curved;
        for (int i = 0, row = 0; curved && i < dimension; i++, row += i) {
            for (int j = 0, column = 0; j <= i; j++, column += j) {
                double sum = j < i ? hessian[row + j] : hessian[row + j] + 1;
                for (int k = 0; k < j; k++) {
                    sum -= factor[row + k] * factor[column + k];
                }
                // The Hessian is at least the identity, so a pivot below 1 is rounding.
                factor[row + j] = j < i ? sum * factor[column + j] : sum > 1 ? 1 / Math.sqrt(sum) : 1;
            }
        }
    }

    /** Turns a slope in d into a slope in w. */
    void transformSlope(double[] vector) {
        for (int i = 0, row = 0; !identity && i < dimension; i++, row += i) {
            double sum = vector[i];
            for (int k = 0; k < i; k++) {
                sum -= factor[row + k] * vector[k];
            }
            vector[i] = sum * factor[row + i];
        }
    }

    /** Turns w into d. */
    void restoreStep(double[] vector) {
        for (int i = dimension - 1; !identity && i >= 0; i--) {
            int row = i * (i + 1) / 2;
            vector[i] *= factor[row + i];
            for (int k = 0; k < i; k++) {
                vector[k] -= factor[row + k] * vector[i];
            }
        }
    }
}
