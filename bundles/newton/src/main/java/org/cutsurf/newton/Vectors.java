package org.cutsurf.newton;

/** The few vector operations that the method needs. A sparse vector is a sorted support with a value for each entry. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static void addScaled(double[] target, double factor, double[] vector) {
        for (int k = 0; k < vector.length; k++) {
            target[k] += factor * vector[k];
        }
    }

    /** Adds a multiple of a sparse vector to the dense one that starts at an offset. */
    static void scatter(double[] target, int offset, double factor, int[] support, double[] values) {
        for (int k = 0; k < support.length; k++) {
            target[offset + support[k]] += factor * values[k];
        }
    }

    /** Adds weight * v * v' for a sparse v to the packed lower triangle that starts at an offset. */
    static void addOuter(double[] triangle, int offset, double weight, int[] support, double[] values) {
        for (int k = 0; k < support.length; k++) {
            double factor = weight * values[k];
            if (factor == 0) {
                continue;
            }
            int row = offset + support[k] * (support[k] + 1) / 2;
            for (int l = 0; l <= k; l++) {
                triangle[row + support[l]] += factor * values[l];
            }
        }
    }
}
