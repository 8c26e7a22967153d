package org.cutsurf.newton.cones;

import java.util.Arrays;
import org.cutsurf.newton.kkt.KktBlock;

/**
 * A slack s and a multiplier z whose first entries exceed the length of their others, with the Nesterov-Todd scaling W
 * for which W * W * z = s. The linearised complementarity condition is ds + W * W * dz = aim.
 *
 * <p>W * W is dense, but it is a diagonal plus one outer product and less another. Two extra unknowns, which follow the
 * cone's rows, keep the system sparse and quasi-definite (Domahidi, Chu and Boyd).
 */
public final class SecondOrderCone implements Cone {
    /** The first of the cone's rows among the unknowns. */
    public final int first;

    public final double[] slack;
    public final double[] multiplier;

    private final int firstEntry;
    private final double[] slackStep;
    private final double[] multiplierStep;
    private final double[] aim;

    /** The unit vector w with W^2 = scaling^2 * (2 w w' - J), where J negates all entries but the first. */
    private final double[] scalingPoint;

    private final double[] left;
    private final double[] right;
    private double scaling;

    /** Creates one for a run of rows, given where its extra columns start among the matrix's entries. */
    public SecondOrderCone(int first, int size, int firstEntry) {
        this.first = first;
        this.firstEntry = firstEntry;
        slack = new double[size];
        multiplier = new double[size];
        slackStep = new double[size];
        multiplierStep = new double[size];
        aim = new double[size];
        scalingPoint = new double[size];
        left = new double[size];
        right = new double[size];
    }

    /** Returns how far a vector's first entry exceeds the length of its others. */
    public static double depth(double[] vector) {
        return vector[0] - Math.sqrt(tailDot(vector, vector));
    }

    /** Sets the multiplier so that it is on the central path with the slack, at a given product. */
    public void centreMultiplier(double product) {
        Arrays.fill(multiplier, 0);
        addInverse(product, slack, multiplier);
    }

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public double complementarity() {
        return dot(slack, multiplier);
    }

    @Override
    public void addResidual(double[] point, double[] residual) {
        for (int k = 0; k < slack.length; k++) {
            residual[first + k] += slack[k];
        }
    }

    @Override
    public void addScaling(KktBlock system) {
        rescale();
        double[] w = scalingPoint;
        double squares = dot(w, w);
        double corner = 0.5 / squares;
        double updateHead = Math.sqrt(squares - corner);
        double updateTail = 2 * w[0] / updateHead;
        double downdateTail = Math.sqrt((2 + 1 / squares) / (squares - corner));
        for (int k = 0; k < w.length; k++) {
            system.diagonal[first + k] -= scaling * scaling * (k == 0 ? corner : 1);
            system.values[firstEntry + 2 * k] = scaling * (k == 0 ? 0 : downdateTail * w[k]);
            system.values[firstEntry + 2 * k + 1] = scaling * (k == 0 ? updateHead : updateTail * w[k]);
        }
        system.diagonal[first + w.length] = -1;
        system.diagonal[first + w.length + 1] = 1;
    }

    private void rescale() {
        double slackSize = Math.sqrt(determinant(slack));
        double multiplierSize = Math.sqrt(determinant(multiplier));
        scaling = Math.sqrt(slackSize / multiplierSize);
        double length = Math.sqrt(2 + 2 * Math.max(1, complementarity() / (slackSize * multiplierSize)));
        for (int k = 1; k < slack.length; k++) {
            scalingPoint[k] = (slack[k] / slackSize - multiplier[k] / multiplierSize) / length;
        }
        scalingPoint[0] = Math.sqrt(1 + tailDot(scalingPoint, scalingPoint));
    }

    @Override
    public void aim(double target, double secondOrder) {
        Arrays.fill(aim, 0);
        if (secondOrder != 0) {
            // The Jordan product of the scaled steps, divided by the scaled point, and scaled back.
            apply(-1, slackStep, left);
            apply(1, multiplierStep, right);
            aim[0] = dot(left, right);
            for (int k = 1; k < left.length; k++) {
                aim[k] = left[0] * right[k] + right[0] * left[k];
            }
            apply(1, multiplier, left);
            right[0] = (left[0] * aim[0] - tailDot(left, aim)) / determinant(left);
            for (int k = 1; k < left.length; k++) {
                right[k] = (aim[k] - right[0] * left[k]) / left[0];
            }
            apply(1, right, aim);
        }
        for (int k = 0; k < aim.length; k++) {
            aim[k] = -secondOrder * aim[k] - slack[k];
        }
        addInverse(target, multiplier, aim);
    }

    private static void addInverse(double factor, double[] vector, double[] sum) {
        double multiple = factor / determinant(vector);
        for (int k = 0; k < sum.length; k++) {
            sum[k] += multiple * (k == 0 ? vector[k] : -vector[k]);
        }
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
    public void addRightSide(double[] rightSide) {
        for (int k = 0; k < aim.length; k++) {
            rightSide[first + k] -= aim[k];
        }
    }

    /** The system's error goes into the slack's step, so that it costs some centrality and no feasibility. */
    @Override
    public void follow(KktBlock system, StepMeasure measure) {
        double[] solution = system.solution;
        for (int k = 0; k < slack.length; k++) {
            multiplierStep[k] = solution[first + k];
            slackStep[k] = aim[k]
                    + system.diagonal[first + k] * multiplierStep[k]
                    + system.values[firstEntry + 2 * k] * solution[first + slack.length]
                    + system.values[firstEntry + 2 * k + 1] * solution[first + slack.length + 1]
                    + system.error[first + k];
        }
        measure.primalChange += dot(slackStep, multiplier);
        measure.dualChange += dot(slack, multiplierStep);
        measure.crossChange += dot(slackStep, multiplierStep);
        measure.primalRate = Math.max(measure.primalRate, exitRate(slack, slackStep));
        measure.dualRate = Math.max(measure.dualRate, exitRate(multiplier, multiplierStep));
        apply(-1, slackStep, left);
        measure.energy += dot(left, left);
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
        for (int k = 0; k < slack.length; k++) {
            slack[k] += primalLength * slackStep[k];
            multiplier[k] += dualLength * multiplierStep[k];
        }
    }

    private static double determinant(double[] vector) {
        double tail = Math.sqrt(tailDot(vector, vector));
        return Math.max(vector[0] - tail, Math.ulp(vector[0])) * (vector[0] + tail);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + tailDot(a, b);
    }

    private static double tailDot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 1; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
