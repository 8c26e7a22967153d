package org.cutsurf.modeling.region;

/**
 * Nesterov and Todd's scaling W of slacks s and multipliers z in a product of second-order cones, for which W z and the
 * inverse of W times s are one point. Rows before the first cone are equalities, and stay zero in all results.
 */
final class ConeScaling {
    /** In each cone, W squared is the square of its {@link #size} times 2 w w' - diag(1, -1, ..., -1). */
    final double[] w;

    final double[] size;

    /** The scaled point. */
    final double[] point;

    private final int[] starts;

    /** For each cone, the scaled point's first entry squared, less the squares of the others. */
    private final double[] determinant;

    ConeScaling(int[] starts, double[] s, double[] z) {
        this.starts = starts;
        w = new double[s.length];
        size = new double[starts.length - 1];
        determinant = new double[size.length];
        for (int cone = 0; cone < size.length; cone++) {
            int head = starts[cone];
            double slack = depth(cone, s);
            double multiplier = depth(cone, z);
            double twice = Math.sqrt(2 + 2 * (s[head] * z[head] + tail(cone, s, z)) / slack / multiplier);
            for (int k = head + 1; k < starts[cone + 1]; k++) {
                w[k] = (s[k] / slack - z[k] / multiplier) / twice;
            }
            w[head] = Math.sqrt(1 + tail(cone, w, w));
            size[cone] = Math.sqrt(slack / multiplier);
            determinant[cone] = slack * multiplier;
        }
        point = times(z);
    }

    /** Returns W times a vector. */
    double[] times(double[] vector) {
        return scaled(vector, 1);
    }

    /** Returns the inverse of W times a vector. */
    double[] over(double[] vector) {
        return scaled(vector, -1);
    }

    private double[] scaled(double[] vector, int power) {
        double[] scaled = new double[vector.length];
        for (int cone = 0; cone < size.length; cone++) {
            int head = starts[cone];
            double factor = power > 0 ? size[cone] : 1 / size[cone];
            double along = tail(cone, w, vector);
            double share = power * vector[head] + along / (1 + w[head]);
            scaled[head] = factor * (w[head] * vector[head] + power * along);
            for (int k = head + 1; k < starts[cone + 1]; k++) {
                scaled[k] = factor * (vector[k] + share * w[k]);
            }
        }
        return scaled;
    }

    /** Returns the vector whose Jordan product with the scaled point is a target, less the product of a and b. */
    double[] correction(double target, double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int cone = 0; cone < size.length; cone++) {
            int head = starts[cone];
            for (int k = head + 1; k < starts[cone + 1]; k++) {
                result[k] = -(a[head] * b[k] + b[head] * a[k]);
            }
            double first = target - a[head] * b[head] - tail(cone, a, b);
            result[head] = (point[head] * first - tail(cone, point, result)) / determinant[cone];
            for (int k = head + 1; k < starts[cone + 1]; k++) {
                result[k] = (result[k] - result[head] * point[k]) / point[head];
            }
        }
        return result;
    }

    /** Returns how far the scaled point can move along a scaled step before it leaves the cones. */
    double room(double[] step) {
        double fastest = 0;
        for (int cone = 0; cone < size.length; cone++) {
            int head = starts[cone];
            double root = Math.sqrt(determinant[cone]);
            double inwards = (point[head] * step[head] - tail(cone, point, step)) / root;
            double share = (inwards + step[head]) / (point[head] + root);
            double sideways = 0;
            for (int k = head + 1; k < starts[cone + 1]; k++) {
                sideways += (step[k] - share * point[k]) * (step[k] - share * point[k]);
            }
            fastest = Math.max(fastest, (Math.sqrt(sideways) - inwards) / root);
        }
        return 1 / fastest;
    }

    private double depth(int cone, double[] vector) {
        double length = Math.sqrt(tail(cone, vector, vector));
        return Math.sqrt((vector[starts[cone]] - length) * (vector[starts[cone]] + length));
    }

    private double tail(int cone, double[] a, double[] b) {
        double sum = 0;
        for (int k = starts[cone] + 1; k < starts[cone + 1]; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
