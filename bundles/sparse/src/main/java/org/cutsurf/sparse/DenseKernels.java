package org.cutsurf.sparse;

/** The loops that Java's compiler turns into vector instructions. */
final class DenseKernels {

    private DenseKernels() {}

    static void scale(double[] target, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] *= factor;
        }
    }

    static void subtract(double[] target, double[] a, double x, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] -= x * a[i];
        }
    }

    static void subtract(
            double[] target,
            double[] a0,
            double[] a1,
            double[] a2,
            double[] a3,
            double x0,
            double x1,
            double x2,
            double x3,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            target[i] -= (x0 * a0[i] + x1 * a1[i]) + (x2 * a2[i] + x3 * a3[i]);
        }
    }
}
