package org.cutsurf.newton.method;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cutsurf.newton.Tune;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.StepMeasure;
import org.cutsurf.newton.kkt.Blocks;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;

/**
 * Mehrotra's predictor-corrector step, with Gondzio's centrality correctors and a check on curvature.
 *
 * <p>The system is made quasi-definite by a small shift of its diagonal. That is a proximal term about the present
 * iterate, so it slows the method a little and does not move the solution.
 */
final class Stepper {
    /** How much of the way to the nearest boundary a step may go. */
    private static final double TO_BOUNDARY = 0.995;

    /** The shift follows the complementarity down between these two, unless the factor needs more. */
    private static final double MOST_SHIFT = 1e-12;

    private static final double LEAST_SHIFT = 1e-16;

    /** Beyond this shift a poor factor is taken as it is. */
    private static final double LAST_SHIFT = 1e-6;

    /** A factor is poor if even a refined solution leaves this share of the right-hand side. */
    private static final double POOR = 100;

    /** The error that a step may leave, as a share of the residual that it is to remove. */
    private static final double FORCING = 1e-3;

    private static final double FLOOR = 1e-8;

    private static final int MOST_REFINEMENTS = 8;

    private static final int MOST_CORRECTORS = 2;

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

    /** An error of this share of the residual calls for the other rule on pivots at the next step. */
    private static final double MILD = 0.3;

    /** How much the shift grows when both rules give a poor step. */
    private static final double UP = 100;

    private static final int MOST_FACTORS = 3;

    /** The predictor only guides the step, and may leave this many times the error. */
    private static final double PRED = 1e3;

    private static final double ROUND = 0x1p-52;
    private static final double PF = 1e-10;
    private static final double DI = 1e-11;
    private static final double DE = 1e-8;

    private enum Sum {
        PRIMAL_CHANGE,
        DUAL_CHANGE,
        CROSS_CHANGE,
        ENERGY
    }

    private enum Max {
        PRIMAL_RATE,
        DUAL_RATE,
        PRIMAL_ERROR,
        DUAL_ERROR,
        RIGHT_SIDE
    }

    /** The lengths tried in one sum, each half the one before. */
    private enum Trial {
        FULL,
        HALF,
        QUARTER,
        EIGHTH
    }

    private record Lengths(double primal, double dual) {
        double shorter() {
            return Math.min(primal, dual);
        }
    }

    private final Workspace workspace;
    private final Goal goal;
    private final boolean cautious;
    private final Blocks.Step measure = this::measure;
    private final double[][] keptSteps;
    private double leastShift;
    private boolean guarded;

    /** Prepares for one path. A cautious one keeps near the centre, without Mehrotra's guesses. */
    Stepper(Workspace workspace, Goal goal, boolean cautious) {
        this.workspace = workspace;
        this.goal = goal;
        this.cautious = cautious;
        keptSteps = new double[workspace.blocks.count()][0];
        leastShift = LEAST_SHIFT;
    }

    /**
     * Takes one step. Returns false if there is none to take, or the factor was stopped.
     *
     * @param leastComplementarity aiming below this would gain nothing, and would spoil the next warm start
     */
    boolean step(Residuals at, double leastComplementarity) {
        for (int factors = 1; ; factors++) {
            double shift = Math.max(leastShift, Math.min(MOST_SHIFT, at.meanProduct()));
            if (!factor(shift, at)) {
                return false;
            }
            Totals step = direction(at, leastComplementarity);
            double error = shortfall(step, at) * FORCING;
            guarded ^= !(error <= MILD);
            if (error <= POOR || shift >= LAST_SHIFT || factors == MOST_FACTORS) {
                return move(step, at);
            }
            leastShift = factors > 1 ? UP * shift : leastShift;
        }
    }

    /** Factors the system, and starts the predictor, which goes straight for the optimum. */
    private boolean factor(double shift, Residuals at) {
        // Large multipliers times an equal shift would leave the rows unmet for many steps.
        double balance = Math.max(1, at.dualSize()) / Math.max(1, at.primalSize());
        return workspace.system.factorAndForward(
                index -> assemble(workspace.block(index), shift * balance, shift / balance),
                workspace.session::wantsToStop);
    }

    private Totals direction(Residuals at, double leastComplementarity) {
        Totals predictor = refined(workspace.system.backward(measure), at, PRED);
        Lengths reach = lengths(predictor, 1, at);
        double ratio = Math.max(0, Math.min(1, complementarityAfter(predictor, reach, at) / at.complementarity()));
        double target = at.complementarity() > 0 ? ratio * ratio * ratio * at.complementarity() : 0;
        // The second-order term describes a full predictor step, and misleads on a curved problem when none is near.
        double secondOrder = at.curvature() < 2 ? 1 : Math.min(1, 4 * reach.shorter() * reach.shorter());
        if (cautious) {
            target = Math.max(target, CAUTIOUS_CENTERING * at.complementarity());
            secondOrder = 0;
        }
        if (!(target > leastComplementarity)) {
            target = Math.min(leastComplementarity, at.complementarity());
            secondOrder *= at.complementarity() > 0 ? 1 - target / at.complementarity() : 0;
        }
        return centre(correct(target / at.degree(), secondOrder, at), target / at.degree(), at);
    }

    private boolean move(Totals step, Residuals at) {
        Lengths lengths = lengths(step, TO_BOUNDARY, at);
        Lengths taken = at.curvature() < 2 ? lengths : checkCurvature(step, lengths.shorter(), at);
        if (Tune.TRACE)
            System.err.printf(
                    "   step %.3g %.3g shift %.0e %s err %.1e %.1e%n",
                    taken.primal,
                    taken.dual,
                    leastShift,
                    guarded,
                    step.maximum(Max.PRIMAL_ERROR),
                    step.maximum(Max.DUAL_ERROR));
        if (!(Math.max(taken.primal, taken.dual) > LEAST_LENGTH)) {
            return false;
        }
        workspace.move(block -> block.advance(taken.primal, taken.dual));
        return true;
    }

    private void assemble(Block block, double primalShift, double dualShift) {
        KktBlock system = block.system;
        block.scaled.enterHessian(block.point(), goal.costWeight());
        Arrays.fill(system.diagonal, 0);
        for (int u = 0; u < block.program.interior(); u++) {
            system.diagonal[u] = block.isPrimal(u) ? primalShift : -dualShift;
        }
        for (Cone cone : block.variables.cones) {
            cone.addScaling(system);
            cone.aim(0, 0);
        }
        for (int u = 0; u < block.program.interior(); u++) {
            system.leastPivots[u] = block.isPrimal(u)
                    ? Math.max(primalShift, guarded && system.diagonal[u] <= primalShift ? PF : 0)
                    : -Math.max(dualShift, !guarded ? 0 : block.program.roles()[u].isInequality() ? DI : DE);
        }
        writeRightSide(block);
    }

    private static void writeRightSide(Block block) {
        double[] rightSide = block.system.rightSide;
        Arrays.fill(rightSide, 0);
        for (int u = 0; u < block.program.interior(); u++) {
            rightSide[u] = -block.residual[u];
        }
        for (Cone cone : block.variables.cones) {
            cone.addRightSide(rightSide);
        }
    }

    private Totals correct(double target, double secondOrder, Residuals at) {
        return solve(
                block -> {
                    for (Cone cone : block.variables.cones) {
                        cone.aim(target, secondOrder);
                    }
                },
                at);
    }

    private Totals solve(Consumer<Block> aim, Residuals at) {
        workspace.system.forward(index -> {
            aim.accept(workspace.block(index));
            writeRightSide(workspace.block(index));
        });
        return refined(workspace.system.backward(measure), at, 1);
    }

    /** Lengthens a short step by centrality correctors, for as long as that helps. */
    private Totals centre(Totals corrector, double target, Residuals at) {
        Totals best = corrector;
        for (int count = 0; count < MOST_CORRECTORS && at.curvature() < 2 && !cautious; count++) {
            Lengths known = lengths(best, 1, at);
            if (known.shorter() >= LONG_ENOUGH) {
                break;
            }
            double primal = Math.min(1, known.primal + STRETCH);
            double dual = Math.min(1, known.dual + STRETCH);
            workspace.blocks.forEach(index -> keepStep(index));
            Totals tried = solve(
                    block -> {
                        block.variables.bounds.centre(target, primal, dual);
                        block.variables.inequalities.centre(target, primal, dual);
                    },
                    at);
            Lengths gained = lengths(tried, 1, at);
            if (!(gained.primal + gained.dual > known.primal + known.dual && gained.shorter() > 0.9 * known.shorter())
                    || shortfall(tried, at) > 10 * Math.max(1, shortfall(best, at))) {
                workspace.blocks.forEach(index -> restoreStep(index));
                break;
            }
            best = tried;
            if (gained.primal + gained.dual < known.primal + known.dual + STRETCH / 10) {
                break;
            }
        }
        return best;
    }

    private void keepStep(int index) {
        Block block = workspace.block(index);
        int size = block.program.size();
        int length = 2 * size + block.variables.bounds.degree() + block.variables.inequalities.degree();
        keptSteps[index] = keptSteps[index].length == length ? keptSteps[index] : new double[length];
        copyStep(block, keptSteps[index], false);
    }

    private void restoreStep(int index) {
        Block block = workspace.block(index);
        copyStep(block, keptSteps[index], true);
        for (Cone cone : block.variables.cones) {
            cone.follow(block.system, new StepMeasure());
        }
    }

    /** All that the cones' steps follow from. */
    private static void copyStep(Block block, double[] store, boolean restoring) {
        double[][] parts = {
            block.system.solution, block.system.error, block.variables.bounds.aims, block.variables.inequalities.aims
        };
        int next = 0;
        for (double[] part : parts) {
            System.arraycopy(
                    restoring ? store : part,
                    restoring ? next : 0,
                    restoring ? part : store,
                    restoring ? 0 : next,
                    part.length);
            next += part.length;
        }
    }

    /** Refines a solution unless its error is at most a given multiple of what a step may leave. */
    private Totals refined(Totals solution, Residuals at, double leniency) {
        double excess = shortfall(solution, at) / leniency;
        return excess > 1 && Double.isFinite(excess)
                ? workspace.system.refine(slopeTolerance(at), rowTolerance(at), excess, MOST_REFINEMENTS, measure)
                : solution;
    }

    /** Returns a solution's error as a multiple of what a step may leave. */
    private static double shortfall(Totals solution, Residuals at) {
        return Math.max(
                solution.maximum(Max.PRIMAL_ERROR) / rowTolerance(at),
                solution.maximum(Max.DUAL_ERROR) / slopeTolerance(at));
    }

    private static double rowTolerance(Residuals at) {
        return FORCING * at.primal()
                + FLOOR * at.meanProduct() / Math.max(1, at.dualSize())
                + ROUND * Math.max(1, at.primalSize());
    }

    private static double slopeTolerance(Residuals at) {
        return FORCING * at.dual()
                + FLOOR * at.meanProduct() / Math.max(1, at.primalSize())
                + ROUND * Math.max(1, at.dualSize());
    }

    private void measure(int index, Port port) {
        Block block = workspace.block(index);
        StepMeasure step = new StepMeasure();
        for (Cone cone : block.variables.cones) {
            cone.follow(block.system, step);
        }
        double primalError = 0;
        double dualError = 0;
        double rightSide = 0;
        for (int u = 0; u < block.program.interior(); u++) {
            double error = Math.abs(block.system.error[u]) - 0x1p-50 * Math.abs(block.system.rightSide[u]);
            if (block.isPrimal(u)) {
                dualError = Math.max(dualError, error);
            } else {
                primalError = Math.max(primalError, error);
            }
            rightSide = Math.max(rightSide, Math.abs(block.system.rightSide[u]));
        }
        port.add(Sum.PRIMAL_CHANGE, step.primalChange);
        port.add(Sum.DUAL_CHANGE, step.dualChange);
        port.add(Sum.CROSS_CHANGE, step.crossChange);
        port.add(Sum.ENERGY, step.energy);
        port.raise(Max.PRIMAL_RATE, step.primalRate);
        port.raise(Max.DUAL_RATE, step.dualRate);
        port.raise(Max.PRIMAL_ERROR, primalError);
        port.raise(Max.DUAL_ERROR, dualError);
        port.raise(Max.RIGHT_SIDE, rightSide);
    }

    /** Curvature ties the multipliers to x, so only a linear problem's two steps may differ in length. */
    private static Lengths lengths(Totals step, double fraction, Residuals at) {
        if (!Double.isFinite(step.maximum(Max.PRIMAL_ERROR) + step.maximum(Max.DUAL_ERROR))) {
            return new Lengths(0, 0);
        }
        double primal = Math.min(1, fraction / step.maximum(Max.PRIMAL_RATE));
        double dual = Math.min(1, fraction / step.maximum(Max.DUAL_RATE));
        double shorter = Math.min(primal, dual);
        return at.curvature() == 0 ? new Lengths(primal, dual) : new Lengths(shorter, shorter);
    }

    private static double complementarityAfter(Totals step, Lengths lengths, Residuals at) {
        return at.complementarity()
                + lengths.primal * step.sum(Sum.PRIMAL_CHANGE)
                + lengths.dual * step.sum(Sum.DUAL_CHANGE)
                + lengths.primal * lengths.dual * step.sum(Sum.CROSS_CHANGE);
    }

    /** Halves a length until the functions keep near enough to their tangents along it. */
    private Lengths checkCurvature(Totals step, double longest, Residuals at) {
        double allowance = at.complementarity() + at.pricedResidual();
        Trial[] trials = Trial.values();
        // The full step usually passes, so at first no other is tried.
        for (double first = longest; first > LEAST_LENGTH; first /= first == longest ? 2 : 1 << trials.length) {
            double start = first;
            int count = first == longest ? 1 : trials.length;
            Totals excess = workspace.sum(0, (block, port) -> {
                double curvature = block.scaled.curvatureAlongStep();
                for (int k = 0; k < count; k++) {
                    double length = Math.scalb(start, -k);
                    double error =
                            block.isNonlinear ? block.scaled.modelError(block.point(), goal.costWeight(), length) : 0;
                    port.add(trials[k], error - MODEL_ERROR * length * curvature);
                }
            });
            for (int k = 0; k < count; k++) {
                double length = Math.scalb(start, -k);
                if (excess.sum(trials[k]) <= MODEL_ERROR * length * step.sum(Sum.ENERGY) + allowance) {
                    return new Lengths(length, length);
                }
            }
        }
        return new Lengths(0, 0);
    }
}
