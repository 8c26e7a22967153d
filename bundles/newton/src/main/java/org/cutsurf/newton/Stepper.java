package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.Session;

/**
 * Mehrotra's predictor-corrector step, in three network-wide sums: the system at x; the predictor's reach, with the
 * corrector's right-hand side; and the corrector's reach, with the error of the linear model along it.
 */
final class Stepper {
    /** How much of the way to the nearest boundary a step may go. */
    private static final double TO_BOUNDARY = 0.995;

    /** The step lengths tried in one sum, each half the one before. */
    private static final int TRIALS = 3;

    /** The share of a step's promised gain that curvature may take back. With all of it, steps could swing for ever. */
    private static final double MODEL_ERROR = 0.75;

    /** A step shorter than this changes nothing. */
    private static final double LEAST_LENGTH = 1e-14;

    /** A cautious step keeps at least this share of the complementarity. */
    private static final double CAUTIOUS_CENTERING = 0.4;

    final Totals totals;

    private final Session session;
    private final Network network;
    private final List<Participant> agents;
    private final Bounds bounds;
    private final Equalities equalities;
    private final NewtonSystem system;
    private final double[] x;
    private final double[] step;
    private final double[] equalityStep;
    private final double[] gradient;
    private final double[] predictorMeasure;
    private final double[] correctorMeasure = StepMeasure.withExtraSums(TRIALS);
    private final double[][] trials;
    private final double[] trialLengths = new double[TRIALS];
    private double primalLength;
    private double dualLength;

    Stepper(Session session, List<Participant> agents, Bounds bounds, Equalities equalities, double[] x) {
        this.session = session;
        this.network = session.network();
        this.agents = agents;
        this.bounds = bounds;
        this.equalities = equalities;
        this.x = x;
        system = new NewtonSystem(bounds, equalities.independent);
        totals = new Totals(x.length);
        step = new double[x.length];
        gradient = new double[x.length];
        equalityStep = new double[equalities.multipliers.length];
        predictorMeasure = StepMeasure.withExtraSums(2 * x.length);
        trials = new double[TRIALS][x.length];
    }

    /** Lets each agent prepare, and sums the system at x. */
    void linearize(Consumer<Assembly> preparation) {
        double stopping = session.wantsToStop() ? 1 : 0;
        network.reduce(totals.values.length, totals.values, (agent, sum) -> {
            Assembly assembly = agents.get(agent).assembly();
            preparation.accept(assembly);
            assembly.linearize(x, totals, sum);
            sum[Totals.STOPPING] += stopping;
        });
    }

    double complementarity() {
        return totals.get(Totals.COMPLEMENTARITY) + bounds.pairs.complementarity();
    }

    /**
     * Takes one step and sums the system at its end. Returns false if there is no step to take.
     *
     * @param leastComplementarity aiming below this would gain nothing, and would spoil the next warm start
     * @param cautious whether to keep near the central path, without Mehrotra's guesses
     */
    boolean step(double leastComplementarity, boolean cautious) {
        double degree = Math.max(1, totals.get(Totals.DEGREE) + bounds.pairs.degree());
        double complementarity = complementarity();
        system.factorize(totals, bounds);
        Aim centering = new Aim(complementarity / degree, 0);
        predict(centering);

        chooseLengths(predictorMeasure, 1);
        double predicted = complementarity
                + primalLength * predictorMeasure[StepMeasure.PRIMAL]
                + dualLength * predictorMeasure[StepMeasure.DUAL]
                + primalLength * dualLength * predictorMeasure[StepMeasure.CROSS];
        double ratio = Math.max(0, Math.min(1, predicted / complementarity));
        double target = ratio * ratio * ratio * complementarity;
        // The second-order term describes a full predictor step, and misleads when none is near.
        double secondOrder = Math.min(1, 4 * Math.min(primalLength, dualLength) * Math.min(primalLength, dualLength));
        if (cautious) {
            target = Math.max(target, CAUTIOUS_CENTERING * complementarity);
            secondOrder = 0;
        }
        if (!(target > leastComplementarity)) {
            target = Math.min(leastComplementarity, complementarity);
            secondOrder *= complementarity > 0 ? 1 - target / complementarity : 0;
        }
        correct(new Aim(target / degree, secondOrder), centering);
        if (!(Math.min(primalLength, dualLength) > LEAST_LENGTH)) {
            return false;
        }
        advance();
        return true;
    }

    private void predict(Aim centering) {
        solve(Aim.PREDICTOR, 0, 0);
        Aim secondOrder = new Aim(0, 1);
        network.reduce(StepMeasure.sums(predictorMeasure), predictorMeasure, (agent, sum) -> {
            Assembly assembly = agents.get(agent).assembly();
            assembly.follow(step, Aim.PREDICTOR, sum);
            assembly.keepPredictor();
            // The corrector's right-hand side is affine in its aim, so two samples give it for any aim.
            assembly.addPull(centering, sum, StepMeasure.EXTRA);
            assembly.addPull(secondOrder, sum, StepMeasure.EXTRA + x.length);
        });
        bounds.pairs.measure(predictorMeasure);
        bounds.pairs.keepSecondOrder();
    }

    /** Finds the step for an aim, given as shares of the two samples. Returns dx' M dx. */
    private double solve(Aim aim, double centeringShare, double secondOrderShare) {
        for (int j = 0; j < x.length; j++) {
            double predictor = totals.get(totals.predictor + j);
            gradient[j] = totals.get(totals.costGradient + j) + totals.get(totals.constraintGradient + j) + predictor;
            if (!aim.equals(Aim.PREDICTOR)) {
                gradient[j] += centeringShare * (predictorMeasure[StepMeasure.EXTRA + j] - predictor)
                        + secondOrderShare * (predictorMeasure[StepMeasure.EXTRA + x.length + j] - predictor);
            }
        }
        equalities.addTerms(x, gradient);
        bounds.addPull(aim, gradient);
        double energy = system.solve(gradient, x, step, equalityStep);
        bounds.follow(step, aim);
        return energy;
    }

    private void correct(Aim aim, Aim centering) {
        double energy = solve(aim, aim.product() == 0 ? 0 : aim.product() / centering.product(), aim.secondOrder());
        Arrays.fill(correctorMeasure, 0);
        bounds.pairs.measure(correctorMeasure);
        double longest = StepMeasure.primalLength(correctorMeasure, TO_BOUNDARY);
        double allowance = complementarity() + totals.get(Totals.RESIDUAL);
        while (longest > LEAST_LENGTH && Double.isFinite(energy)) {
            tryLengths(aim, longest);
            chooseLengths(correctorMeasure, TO_BOUNDARY);
            if (!isCurved()) {
                return;
            }
            for (int trial = 0; trial < TRIALS; trial++) {
                double tolerated = MODEL_ERROR * trialLengths[trial] * energy + allowance;
                if (correctorMeasure[StepMeasure.EXTRA + trial] <= tolerated) {
                    primalLength = Math.min(primalLength, trialLengths[trial]);
                    dualLength = primalLength;
                    return;
                }
            }
            longest = Math.min(primalLength, trialLengths[TRIALS - 1] / 2);
        }
        primalLength = 0;
    }

    private void tryLengths(Aim aim, double longest) {
        int count = isCurved() ? TRIALS : 0;
        for (int trial = 0; trial < count; trial++) {
            trialLengths[trial] = Math.scalb(longest, -trial);
            System.arraycopy(x, 0, trials[trial], 0, x.length);
            Vectors.addScaled(trials[trial], trialLengths[trial], step);
        }
        network.reduce(StepMeasure.sums(correctorMeasure), correctorMeasure, (agent, sum) -> {
            Assembly assembly = agents.get(agent).assembly();
            assembly.follow(step, aim, sum);
            for (int trial = 0; trial < count; trial++) {
                sum[StepMeasure.EXTRA + trial] += assembly.modelError(trials[trial], trialLengths[trial]);
            }
        });
        bounds.pairs.measure(correctorMeasure);
    }

    private boolean isCurved() {
        return totals.get(Totals.CURVED) > 0;
    }

    /** Curvature ties the multipliers to x, so only a linear problem's two steps may differ in length. */
    private void chooseLengths(double[] measure, double fraction) {
        primalLength = StepMeasure.primalLength(measure, fraction);
        dualLength = StepMeasure.dualLength(measure, fraction);
        if (isCurved()) {
            primalLength = Math.min(primalLength, dualLength);
            dualLength = primalLength;
        }
    }

    private void advance() {
        Vectors.addScaled(x, primalLength, step);
        Vectors.addScaled(equalities.multipliers, dualLength, equalityStep);
        bounds.pairs.advance(primalLength, dualLength);
        bounds.measureSlacks(x);
        linearize(assembly -> {
            assembly.advance(primalLength, dualLength);
            assembly.evaluate(x);
        });
    }
}
