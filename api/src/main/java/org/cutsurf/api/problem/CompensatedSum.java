package org.cutsurf.api.problem;

/** A sum of products that keeps the rounding error of each operation, and so encloses the true sum tightly. */
final class CompensatedSum {
    /** Below this size the error of a product may itself underflow. */
    private static final double TINY = 0x1p-960;

    private double sum;
    private double correction;
    private double correctionSize;
    private double underflow;
    private long corrections;

    void add(double a, double b) {
        if (a == 0 || b == 0) {
            return;
        }
        double product = a * b;
        double productError = Math.fma(a, b, -product);
        double next = sum + product;
        double partOfProduct = next - sum;
        double sumError = (sum - (next - partOfProduct)) + (product - partOfProduct);
        sum = next;
        correction += productError + sumError;
        correctionSize += Math.abs(productError) + Math.abs(sumError);
        underflow += Math.abs(product) < TINY ? TINY : 0;
        corrections += 2;
    }

    void add(double a, double b, double c) {
        if (a == 0 || b == 0) {
            return;
        }
        double product = a * b;
        add(product, c);
        add(Math.fma(a, b, -product), c);
        underflow += Math.abs(product) < TINY && c != 0 ? TINY * Math.max(1, Math.abs(c)) : 0;
    }

    Interval enclosure() {
        // Each addition to the correction errs by at most 2^-53 of its size; twice that covers this line's own error.
        double doubt = Interval.sumUp(Interval.productUp(0x1p-52 * corrections, correctionSize), 2 * underflow);
        return new Interval(
                -Interval.sumUp(-sum, Interval.sumUp(-correction, doubt)),
                Interval.sumUp(sum, Interval.sumUp(correction, doubt)));
    }
}
