package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A maximum: the least t with branch + slack = t for every branch. The branches' multipliers add up to its weight. */
final class MaxNode extends Composite {
    /** Newton's method on the centring equation converges from below; a rough centre is enough. */
    private static final int CENTERING_STEPS = 8;

    final Pairs pairs;
    private final double[] stiffness;
    private final double[] idleStep;
    private final double[] push;
    private final double[] difference;
    private final double[] meanDifference;
    private double totalStiffness;
    private int stiffest;
    private double missingWeight;
    private double valueStep;

    MaxNode(List<Node> branches) {
        super(branches);
        pairs = new Pairs(children.length);
        stiffness = new double[children.length];
        idleStep = new double[children.length];
        push = new double[children.length];
        difference = new double[support.length];
        meanDifference = new double[support.length];
    }

    @Override
    void collect(List<Leaf> leaves, List<Cone> cones) {
        cones.add(pairs);
        super.collect(leaves, cones);
    }

    @Override
    double ceiling() {
        double greatest = Double.NEGATIVE_INFINITY;
        for (Node branch : children) {
            greatest = Math.max(greatest, branch.ceiling());
        }
        return greatest;
    }

    @Override
    void center(double weight, double product) {
        double top = ceiling();
        double[] slack = pairs.slack;
        for (int k = 0; k < slack.length; k++) {
            slack[k] = top - children[k].ceiling() + product / weight;
        }
        value = top + product / weight;
        for (int step = 0; step < CENTERING_STEPS; step++) {
            double sum = 0;
            double squares = 0;
            for (double each : slack) {
                sum += 1 / each;
                squares += 1 / (each * each);
            }
            double rise = (product * sum / weight - 1) * sum / squares;
            value += rise;
            for (int k = 0; k < slack.length; k++) {
                slack[k] += rise;
            }
        }
        for (int k = 0; k < slack.length; k++) {
            pairs.multiplier[k] = product / slack[k];
            children[k].center(pairs.multiplier[k], product);
        }
    }

    @Override
    void weigh(double weight) {
        missingWeight = weight;
        for (int k = 0; k < children.length; k++) {
            children[k].weigh(pairs.multiplier[k]);
            missingWeight -= pairs.multiplier[k];
        }
    }

    @Override
    void condense(double[] triangle, int offset) {
        totalStiffness = 0;
        stiffest = 0;
        for (int k = 0; k < children.length; k++) {
            children[k].condense(triangle, offset);
            stiffness[k] = 1 / (pairs.slack[k] / pairs.multiplier[k] + children[k].compliance);
            totalStiffness += stiffness[k];
            stiffest = stiffness[k] > stiffness[stiffest] ? k : stiffest;
        }
        compliance = 1 / totalStiffness;

        // The curvature is the weighted covariance of the slopes. Taken about the stiffest, nothing large cancels.
        Arrays.fill(meanDifference, 0);
        for (int k = 0; k < children.length; k++) {
            if (k != stiffest) {
                Arrays.fill(difference, 0);
                addSlope(difference, 1, k);
                addSlope(difference, -1, stiffest);
                Vectors.addOuter(triangle, offset, stiffness[k], support, difference);
                Vectors.addScaled(meanDifference, stiffness[k] * compliance, difference);
            }
        }
        Vectors.addOuter(triangle, offset, -totalStiffness, support, meanDifference);
        System.arraycopy(meanDifference, 0, slope, 0, slope.length);
        addSlope(slope, 1, stiffest);
    }

    @Override
    double predict(Aim aim) {
        for (int k = 0; k < children.length; k++) {
            idleStep[k] = pairs.idleStep(k, aim);
            push[k] = (children[k].value - value + pairs.slack[k]) + children[k].predict(aim) + idleStep[k];
        }
        return push[stiffest] + beyondStiffest(0);
    }

    private double beyondStiffest(double weightStep) {
        double sum = -weightStep - missingWeight;
        for (int k = 0; k < children.length; k++) {
            sum += stiffness[k] * (push[k] - push[stiffest]);
        }
        return sum * compliance;
    }

    @Override
    void distribute(double weightStep) {
        double beyond = beyondStiffest(weightStep);
        valueStep = push[stiffest] + beyond;
        for (int k = 0; k < children.length; k++) {
            double step = stiffness[k] * (push[k] - push[stiffest] - beyond);
            pairs.multiplierStep[k] = step;
            pairs.slackStep[k] = idleStep[k] - step / pairs.stiffness(k);
            children[k].distribute(step);
        }
    }

    @Override
    void advance(double primalLength, double dualLength) {
        value += primalLength * valueStep;
        super.advance(primalLength, dualLength);
    }

    @Override
    void listChoices(DoubleStream.Builder choices) {
        for (double multiplier : pairs.multiplier) {
            choices.add(multiplier);
        }
        super.listChoices(choices);
    }
}
