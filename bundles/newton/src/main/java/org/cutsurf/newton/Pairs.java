package org.cutsurf.newton;

/** Positive slacks, each with a positive multiplier. */
final class Pairs implements Cone {
    final double[] slack;
    final double[] multiplier;
    final double[] slackStep;
    final double[] multiplierStep;
    private final double[] secondOrder;

    Pairs(int count) {
        slack = new double[count];
        multiplier = new double[count];
        slackStep = new double[count];
        multiplierStep = new double[count];
        secondOrder = new double[count];
    }

    /** Returns by how much a pair's product should change. */
    double wanted(int pair, Aim aim) {
        double change = aim.product() - slack[pair] * multiplier[pair];
        return aim.secondOrder() == 0 ? change : change - aim.secondOrder() * secondOrder[pair];
    }

    /** Returns the slack's step if its multiplier were to stay. */
    double idleStep(int pair, Aim aim) {
        return wanted(pair, aim) / multiplier[pair];
    }

    double stiffness(int pair) {
        return multiplier[pair] / slack[pair];
    }

    @Override
    public int degree() {
        return slack.length;
    }

    @Override
    public double complementarity() {
        return Vectors.dot(slack, multiplier);
    }

    @Override
    public void measure(double[] measure) {
        double primal = 0;
        double dual = 0;
        double cross = 0;
        double primalRate = 0;
        double dualRate = 0;
        for (int k = 0; k < slack.length; k++) {
            primal += slackStep[k] * multiplier[k];
            dual += slack[k] * multiplierStep[k];
            cross += slackStep[k] * multiplierStep[k];
            if (-slackStep[k] > primalRate * slack[k]) {
                primalRate = -slackStep[k] / slack[k];
            }
            if (-multiplierStep[k] > dualRate * multiplier[k]) {
                dualRate = -multiplierStep[k] / multiplier[k];
            }
        }
        measure[StepMeasure.PRIMAL] += primal;
        measure[StepMeasure.DUAL] += dual;
        measure[StepMeasure.CROSS] += cross;
        StepMeasure.limit(measure, primalRate, dualRate);
    }

    @Override
    public void keepSecondOrder() {
        for (int k = 0; k < slack.length; k++) {
            secondOrder[k] = slackStep[k] * multiplierStep[k];
        }
    }

    @Override
    public void advance(double primalLength, double dualLength) {
        Vectors.addScaled(slack, primalLength, slackStep);
        Vectors.addScaled(multiplier, dualLength, multiplierStep);
    }
}
