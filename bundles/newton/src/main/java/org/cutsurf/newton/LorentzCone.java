package org.cutsurf.newton;

/**
 * A slack s and a multiplier z whose first entries exceed the length of their others, with the Nesterov-Todd scaling W
 * for which W * W * z = s. The linearised complementarity condition is dz + ds / W^2 = {@link #wanted}.
 */
final class LorentzCone implements Cone {
    final double[] slack;
    final double[] multiplier;
    final double[] slackStep;
    final double[] multiplierStep;

    /** The unit vector w with W^2 = scaling^2 * (2 w w' - J), where J negates all entries but the first. */
    final double[] scalingPoint;

    private final double[] secondOrder;
    private final double[] left;
    private final double[] right;
    private double scaling;
    private double slackDeterminant;

    LorentzCone(int size) {
        slack = new double[size];
        multiplier = new double[size];
        slackStep = new double[size];
        multiplierStep = new double[size];
        scalingPoint = new double[size];
        secondOrder = new double[size];
        left = new double[size];
        right = new double[size];
    }

    double scalingSquared() {
        return scaling * scaling;
    }

    void rescale() {
        slackDeterminant = determinant(slack);
        double slackSize = Math.sqrt(slackDeterminant);
        double multiplierSize = Math.sqrt(determinant(multiplier));
        scaling = Math.sqrt(slackSize / multiplierSize);
        double length = Math.sqrt(2 + 2 * Math.max(1, complementarity() / (slackSize * multiplierSize)));
        for (int k = 1; k < slack.length; k++) {
            scalingPoint[k] = (slack[k] / slackSize - multiplier[k] / multiplierSize) / length;
        }
        scalingPoint[0] = Math.sqrt(1 + tailDot(scalingPoint, scalingPoint));
    }

    void wanted(Aim aim, double[] wanted) {
        for (int k = 0; k < slack.length; k++) {
            double inverse = (k == 0 ? slack[k] : -slack[k]) / slackDeterminant;
            wanted[k] = aim.product() * inverse - multiplier[k];
        }
        if (aim.secondOrder() != 0) {
            Vectors.addScaled(wanted, -aim.secondOrder(), secondOrder);
        }
    }

    @Override
    public void keepSecondOrder() {
        // The Jordan product of the scaled steps, divided by the scaled point, and scaled back.
        apply(-1, slackStep, left);
        apply(1, multiplierStep, right);
        secondOrder[0] = Vectors.dot(left, right);
        for (int k = 1; k < left.length; k++) {
            secondOrder[k] = left[0] * right[k] + right[0] * left[k];
        }
        apply(1, multiplier, left);
        right[0] = (left[0] * secondOrder[0] - tailDot(left, secondOrder)) / determinant(left);
        for (int k = 1; k < left.length; k++) {
            right[k] = (secondOrder[k] - right[0] * left[k]) / left[0];
        }
        apply(-1, right, secondOrder);
    }

    /** Multiplies by W, for a power of 1, or by its inverse, for -1. */
    private void apply(int power, double[] vector, double[] result) {
        double[] w = scalingPoint;
        double factor = power > 0 ? scaling : 1 / scaling;
        double along = tailDot(w, vector);
        result[0] = factor * (w[0] * vector[0] + power * along);
        for (int k = 1; k < w.length; k++) {
            result[k] = factor * (vector[k] + w[k] * (power * vector[0] + along / (1 + w[0])));
        }
    }

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public double complementarity() {
        return Vectors.dot(slack, multiplier);
    }

    @Override
    public void measure(double[] measure) {
        measure[StepMeasure.PRIMAL] += Vectors.dot(slackStep, multiplier);
        measure[StepMeasure.DUAL] += Vectors.dot(slack, multiplierStep);
        measure[StepMeasure.CROSS] += Vectors.dot(slackStep, multiplierStep);
        StepMeasure.limit(measure, exitRate(slack, slackStep), exitRate(multiplier, multiplierStep));
    }

    /** Returns the inverse of the length at which a step leaves the cone, by mapping the point to the cone's axis. */
    private static double exitRate(double[] point, double[] step) {
        double size = Math.sqrt(determinant(point));
        double axial = (point[0] * step[0] - tailDot(point, step)) / size;
        double shift = (axial + step[0]) / (point[0] + size);
        double squares = 0;
        for (int k = 1; k < point.length; k++) {
            double radial = step[k] - shift * point[k];
            squares += radial * radial;
        }
        return (Math.sqrt(squares) - axial) / size;
    }

    @Override
    public void advance(double primalLength, double dualLength) {
        Vectors.addScaled(slack, primalLength, slackStep);
        Vectors.addScaled(multiplier, dualLength, multiplierStep);
    }

    private static double determinant(double[] vector) {
        double tail = Math.sqrt(tailDot(vector, vector));
        return Math.max(vector[0] - tail, Math.ulp(vector[0])) * (vector[0] + tail);
    }

    private static double tailDot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 1; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
