package org.cutsurf.newton.method;

import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.method.Direction.Lengths;

/** Mehrotra's predictor-corrector step, with Gondzio's centrality correctors and a check on curvature. */
final class Stepper {
    /** How much of the way to the nearest boundary a step may go. */
    private static final double TO_BOUNDARY = 0.995;

    /** The same for a step that is predicted to all but finish. */
    private static final double LAST_TO_BOUNDARY = 0.9999;

    private static final int MOST_FACTORS = 3;

    /** One centrality corrector is tried for each of these numbers of solutions that a factor costs. */
    private static final double[] WORTH_A_CORRECTOR = {0, 10, 50};

    /** A step this long needs no centrality corrector. */
    private static final double LONG_ENOUGH = 0.7;

    /** How much longer a centrality corrector tries to make the step. */
    private static final double STRETCH = 0.3;

    /** The share of a step's promised gain that curvature may take back. With all of it, steps could swing for ever. */
    private static final double MODEL_ERROR = 0.75;

    /** A step shorter than this changes nothing. */
    private static final double LEAST_LENGTH = 1e-14;

    /** A cautious step keeps at least this share of the complementarity. */
    private static final double CAUTIOUS_CENTERING = 0.4;

    /** A step this long that raises the complementarity of a nearly feasible iterate has swung across the optimum. */
    private static final double SWING = 0.1;

    /** On a quadratic, Mehrotra's correction can keep that up for ever, so it is damped after this many. */
    private static final int MOST_SWINGS = 3;

    /** The lengths tried in one sum, each half the one before. */
    private enum Trial {
        FULL,
        HALF,
        QUARTER,
        EIGHTH
    }

    private final Workspace workspace;
    private final NewtonSystem system;
    private final Goal goal;
    private final boolean cautious;
    private int swings;

    /** Prepares for one path. A cautious one keeps near the centre, without Mehrotra's guesses. */
    Stepper(Workspace workspace, NewtonSystem system, Goal goal, boolean cautious) {
        this.workspace = workspace;
        this.system = system;
        this.goal = goal;
        this.cautious = cautious;
    }

    /**
     * Leaves the next step in the system, and returns how far to go along it: not at all if there is none to take, or
     * the factor was stopped.
     *
     * @param leastComplementarity aiming below this would gain nothing, and would spoil the next warm start
     */
    Lengths step(Residuals at, double leastComplementarity) {
        for (int factors = 1; system.factor(at); factors++) {
            Direction predictor = system.predictor(at);
            Lengths reach = lengths(predictor, 1, at);
            double left = at.complementarity() > 0 ? 1 + predictor.change(reach) / at.complementarity() : 0;
            left = Math.max(0, Math.min(1, left));
            Direction step = correct(at, left, reach, leastComplementarity);
            if (system.adaptTo(step, at) || factors == MOST_FACTORS) {
                double share = Math.max(TO_BOUNDARY, Math.min(LAST_TO_BOUNDARY, 1 - left));
                return shorten(step, lengths(step, cautious ? TO_BOUNDARY : share, at), at);
            }
        }
        return Lengths.NONE;
    }

    /** Aims at the cube of the share of the complementarity that the predictor would leave. */
    private Direction correct(Residuals at, double left, Lengths reach, double leastComplementarity) {
        double target = Math.max(left * left * left, cautious ? CAUTIOUS_CENTERING : 0) * at.complementarity();
        double secondOrder = secondOrder(at, reach.shorter());
        if (!(target > leastComplementarity)) {
            target = Math.min(leastComplementarity, at.complementarity());
            secondOrder *= at.complementarity() > 0 ? 1 - target / at.complementarity() : 0;
        }
        double product = target / at.degree();
        double share = secondOrder;
        Direction corrector = system.solve(
                block -> {
                    for (Cone cone : block.slacks.cones) {
                        cone.aim(product, share);
                    }
                },
                at);
        return cautious || at.isNonlinear() ? corrector : centre(corrector, product, at);
    }

    /** Mehrotra's term describes a full predictor step, and misleads on curved functions when none is near. */
    private double secondOrder(Residuals at, double reach) {
        if (cautious) {
            return 0;
        }
        double share = at.isNonlinear() ? Math.min(1, 4 * reach * reach) : 1;
        return swings < MOST_SWINGS ? share : Math.min(share, reach);
    }

    /** Lengthens a short step by centrality correctors, for as long as that helps. */
    private Direction centre(Direction corrector, double product, Residuals at) {
        Direction best = corrector;
        for (double solves : WORTH_A_CORRECTOR) {
            Lengths known = lengths(best, 1, at);
            if (!(workspace.system.solvesPerFactor() > solves && known.shorter() < LONG_ENOUGH)) {
                break;
            }
            double primal = Math.min(1, known.primal() + STRETCH);
            double dual = Math.min(1, known.dual() + STRETCH);
            Direction tried = system.solve(
                    block -> {
                        block.keepStep();
                        block.slacks.bounds.centre(product, primal, dual);
                        block.slacks.inequalities.centre(product, primal, dual);
                    },
                    at);
            Lengths gained = lengths(tried, 1, at);
            if (!(gained.sum() > known.sum()
                    && gained.shorter() > 0.9 * known.shorter()
                    && system.error(tried, at) <= 10 * system.error(best, at))) {
                workspace.blocks.forEach(index -> workspace.block(index).restoreStep());
                break;
            }
            best = tried;
            if (gained.sum() < known.sum() + STRETCH / 10) {
                break;
            }
        }
        return best;
    }

    /** Curvature ties the multipliers to x, so only a linear problem's two steps may differ in length. */
    private static Lengths lengths(Direction step, double share, Residuals at) {
        return step.lengths(share, !at.isLinear());
    }

    private Lengths shorten(Direction step, Lengths longest, Residuals at) {
        Lengths taken = at.isNonlinear() ? checkCurvature(step, longest.shorter(), at) : longest;
        if (!(taken.sum() > (at.isNonlinear() ? 0 : LEAST_LENGTH))) {
            return Lengths.NONE;
        }
        boolean isCrossing = !at.isLinear() && taken.shorter() > SWING && at.pricedResidual() < at.complementarity();
        swings += isCrossing && step.change(taken) > 0 ? 1 : 0;
        system.dampen(at.isNonlinear() ? taken.shorter() / longest.shorter() : 1, at);
        return taken;
    }

    /** Halves a length until the functions keep near enough to their tangents along it. */
    private Lengths checkCurvature(Direction step, double longest, Residuals at) {
        double allowance = at.complementarity() + at.pricedResidual();
        Trial[] trials = Trial.values();
        // The full step usually passes, so at first no other is tried.
        for (double first = longest;
                first > LEAST_LENGTH * LEAST_LENGTH;
                first /= first == longest ? 2 : 1 << trials.length) {
            double start = first;
            int count = first == longest ? 1 : trials.length;
            Totals excess = workspace.sum(0, (block, port) -> {
                double curvature = block.scaled.curvatureAlongStep();
                for (int k = 0; k < count; k++) {
                    double length = Math.scalb(start, -k);
                    double error =
                            block.isNonlinear ? block.scaled.modelError(block.point, goal.costWeight(), length) : 0;
                    port.add(trials[k], error - MODEL_ERROR * length * curvature);
                }
            });
            for (int k = 0; k < count; k++) {
                double length = Math.scalb(start, -k);
                if (excess.sum(trials[k]) <= MODEL_ERROR * length * step.energy() + allowance) {
                    return new Lengths(length, length);
                }
            }
        }
        return Lengths.NONE;
    }
}
