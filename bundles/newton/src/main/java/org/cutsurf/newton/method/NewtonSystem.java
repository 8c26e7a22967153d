package org.cutsurf.newton.method;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.kkt.Blocks;
import org.cutsurf.newton.kkt.KktBlock;

/**
 * The Newton system of one path: how it is regularised, and how accurately it is solved.
 *
 * <pre>
 * | H + Z/S + a    J'          | | dx |     | slopes |
 * | J              -(S/Y + b)  | | dy | = - | rows   |
 * </pre>
 *
 * <p>The shifts a and b make it quasi-definite. They are proximal terms about the present iterate, so they do not move
 * the solution. Too small a shift gives a poor factor, and too large a one holds the residuals back. Each step shows
 * which of the two is the case, and the shift follows.
 */
final class NewtonSystem {
    private static final double LEAST_SHIFT = 1e-16;
    private static final double MOST_SHIFT = 1e-6;

    /** The error that a solution may leave, as a share of the residual that its step is to remove. */
    private static final double FORCING = 1e-2;

    /** Nor need the error be less than this share of the mean product of slack and multiplier. */
    private static final double PRODUCT_FLOOR = 1e-4;

    /** The rounding of a residual, as a share of the iterate's greatest entry. */
    private static final double ROUNDING = 0x1p-52;

    /** The error to aim for while small rows still miss their tolerance, by that measure. */
    private static final double POLISHED = 1e-20;

    /** An error of this many residuals calls for a greater shift at the next step, and of this many, at once. */
    private static final double INACCURATE = 0.3;

    private static final double USELESS = 100;

    /** The shift is too large if it leaves this share of the residual. */
    private static final double DRAG = 0.1;

    /** The predictor only guides the step, and may leave this many times the error. */
    private static final double PREDICTOR_LENIENCY = 1e3;

    /** The most by which one step changes the ratio of the two shifts, and by which all steps together do. */
    private static final double MOST_TILT = 10;

    private static final double FARTHEST_TILT = 1e6;

    /** Plain refinement is the cheapest, and is tried first for as long as it leaves less than this share. */
    private static final double PLAIN = 0.1;

    private static final int MOST_REFINEMENTS = 8;

    /** How fast the memory of a shift that was too small fades, for each step. */
    private static final double FORGETTING = 0.3;

    /** A step that is cut to less than this share calls for damping, which otherwise fades by this factor. */
    private static final double DAMPED = 0.1;

    private static final double FADING = 0.01;

    /** While polishing, an equation whose terms are smaller than this gets a smaller shift, down to this share. */
    private static final double SMALL_TERMS = 1e-3;

    private static final double LEAST_SHARE = 1e-6;

    private final Workspace workspace;
    private final Goal goal;
    private final Blocks.Step measure;
    private double shift;
    private double tooSmall;
    private boolean neededRefinement;
    private boolean plainWorks = true;
    private double tilt = 1;
    private double damping;
    private double errorFloor = ROUNDING;

    NewtonSystem(Workspace workspace, Goal goal, double firstShift) {
        this.workspace = workspace;
        this.goal = goal;
        shift = firstShift;
        measure = (index, port) -> Direction.measureWithError(workspace.block(index), port);
    }

    /** From now on refines beyond the rounding of the greatest entries, for the sake of the smallest. */
    void polish() {
        errorFloor = POLISHED;
    }

    /**
     * Hears what share of a step its curvature allowed. Where a function is flat, only the shift limits a step, which
     * is then far too long. So the variables get a further shift, as in the method of Levenberg and Marquardt.
     */
    void dampen(double share, Residuals at) {
        damping = share < DAMPED ? DAMPED * (shift * balance(at) + damping) / share : damping * FADING;
    }

    /** Factors the system. Returns false if that was stopped. */
    boolean factor(Residuals at) {
        double balance = balance(at);
        return workspace.system.factorAndForward(
                index -> assemble(workspace.block(index), shift * balance + damping, shift / balance),
                workspace.session::wantsToStop);
    }

    /** Large multipliers times an equal shift would leave the rows unmet for many steps. */
    private double balance(Residuals at) {
        return tilt * at.dualScale() / at.primalScale();
    }

    private void assemble(Block block, double primalShift, double dualShift) {
        KktBlock system = block.system;
        block.scaled.enterHessian(block.point, goal.costWeight());
        for (int u = 0; u < block.program.interior(); u++) {
            system.diagonal[u] = block.isPrimal(u) ? primalShift : -dualShift;
            if (block.termSizes.length > 0) {
                system.diagonal[u] *= Math.max(LEAST_SHARE, Math.min(1, block.termSizes[u] / SMALL_TERMS));
            }
            system.leastPivots[u] = system.diagonal[u];
        }
        Arrays.fill(system.diagonal, block.program.interior(), system.diagonal.length, 0);
        for (Cone cone : block.slacks.cones) {
            cone.addScaling(system);
            cone.aim(0, 0);
        }
        writeRightSide(block);
    }

    private static void writeRightSide(Block block) {
        double[] rightSide = block.system.rightSide;
        for (int u = 0; u < block.program.interior(); u++) {
            rightSide[u] = -block.residual[u];
        }
        Arrays.fill(rightSide, block.program.interior(), rightSide.length, 0);
        for (Cone cone : block.slacks.cones) {
            cone.addRightSide(rightSide);
        }
    }

    /**
     * Returns the direction that goes straight for the optimum. It must follow {@link #factor}. While the steps are
     * accurate, its error is not even worked out.
     */
    Direction predictor(Residuals at) {
        if (neededRefinement) {
            return refined(at, PREDICTOR_LENIENCY);
        }
        return new Direction(workspace.system.backwardAndSum(
                (index, port) -> Direction.measureAsExact(workspace.block(index), port)));
    }

    /** Returns the direction for the aims that a callback sets. */
    Direction solve(Consumer<Block> aim, Residuals at) {
        workspace.system.forward(index -> {
            aim.accept(workspace.block(index));
            writeRightSide(workspace.block(index));
        });
        return refined(at, 1);
    }

    private Direction refined(Residuals at, double leniency) {
        Direction direction =
                new Direction(workspace.system.backwardAndCheck(neededRefinement && leniency == 1, measure));
        double first = excess(direction, at, errorFloor) / leniency;
        neededRefinement = leniency == 1 ? first > 1 : neededRefinement;
        if (first > 1 && plainWorks) {
            direction = new Direction(workspace.system.correct(measure));
        }
        double excess = excess(direction, at, errorFloor) / leniency;
        if (!(excess > 1 && Double.isFinite(excess))) {
            return direction;
        }
        plainWorks &= excess < first * PLAIN;
        return new Direction(workspace.system.refine(
                slopeTolerance(at, errorFloor), rowTolerance(at, errorFloor), excess, MOST_REFINEMENTS, measure));
    }

    /** Returns a direction's error as a multiple of the residuals. */
    double error(Direction direction, Residuals at) {
        return FORCING * Math.max(1, excess(direction, at, ROUNDING));
    }

    private static double excess(Direction direction, Residuals at, double floor) {
        return Math.max(
                direction.rowError() / rowTolerance(at, floor), direction.slopeError() / slopeTolerance(at, floor));
    }

    private static double rowTolerance(Residuals at, double floor) {
        return FORCING * at.primal() + PRODUCT_FLOOR * at.meanProduct() / at.dualScale() + floor * at.primalScale();
    }

    private static double slopeTolerance(Residuals at, double floor) {
        return FORCING * at.dual() + PRODUCT_FLOOR * at.meanProduct() / at.primalScale() + floor * at.dualScale();
    }

    /** Adapts the shift to what a direction shows. Returns false if the direction is useless, and another may not be. */
    boolean adaptTo(Direction direction, Residuals at) {
        double error = error(direction, at);
        double rowDrag = shift
                / balance(at)
                * direction.dualStep()
                / (at.primal() + DRAG * at.meanProduct() / at.dualScale() + 4 * ROUNDING * at.primalScale());
        double slopeDrag = shift
                * balance(at)
                * direction.primalStep()
                / (at.dual() + DRAG * at.meanProduct() / at.primalScale() + 4 * ROUNDING * at.dualScale());
        double drag = Math.max(rowDrag, slopeDrag);
        tooSmall *= FORGETTING;
        if (drag > DRAG && error <= USELESS) {
            // Stability needs only the product of the two shifts, so the one that drags more can give way to the other.
            tilt *= Math.max(1 / MOST_TILT, Math.min(MOST_TILT, Math.sqrt(rowDrag / slopeDrag)));
            tilt = Math.max(1 / FARTHEST_TILT, Math.min(FARTHEST_TILT, tilt));
        }
        if (!(error <= INACCURATE) && shift < MOST_SHIFT) {
            tooSmall = shift;
            shift *= error <= USELESS ? 10 : 100;
            return error <= USELESS;
        }
        if (drag > DRAG * error / FORCING) {
            shift = Math.min(shift, Math.max(Math.max(LEAST_SHIFT, 30 * tooSmall), shift / 100));
        }
        return true;
    }
}
