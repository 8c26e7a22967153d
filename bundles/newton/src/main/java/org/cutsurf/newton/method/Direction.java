package org.cutsurf.newton.method;

import java.util.Arrays;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.SecondOrderCone;
import org.cutsurf.newton.cones.StepMeasure;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;

/** What the whole network says of the solution that the system now holds, as a step from the iterate. */
record Direction(Totals totals) {
    private enum Sum {
        PRIMAL_CHANGE,
        DUAL_CHANGE,
        CROSS_CHANGE,
        ENERGY
    }

    private enum Max {
        PRIMAL_RATE,
        DUAL_RATE,
        ROW_ERROR,
        SLOPE_ERROR,
        PRIMAL_STEP,
        DUAL_STEP
    }

    /** How far the variables and the multipliers move, as shares of their steps. */
    record Lengths(double primal, double dual) {
        static final Lengths NONE = new Lengths(0, 0);

        double shorter() {
            return Math.min(primal, dual);
        }

        double sum() {
            return primal + dual;
        }
    }

    /** Works out the steps of one block's slacks, and adds its part to the sums. */
    private static void measure(Block block, Port port) {
        StepMeasure step = new StepMeasure();
        for (Cone cone : block.slacks.cones) {
            cone.follow(block.system, step);
        }
        port.add(Sum.PRIMAL_CHANGE, step.primalChange);
        port.add(Sum.DUAL_CHANGE, step.dualChange);
        port.add(Sum.CROSS_CHANGE, step.crossChange);
        port.add(Sum.ENERGY, step.energy);
        port.raise(Max.PRIMAL_RATE, step.primalRate);
        port.raise(Max.DUAL_RATE, step.dualRate);
        port.raise(Max.ROW_ERROR, Double.isFinite(step.crossChange) ? 0 : Double.POSITIVE_INFINITY);
    }

    /** Does the same for a solution whose error is not known. */
    static void measureAsExact(Block block, Port port) {
        for (SecondOrderCone cone : block.slacks.secondOrder) {
            Arrays.fill(block.system.error, cone.first, cone.first + cone.slack.length, 0);
        }
        measure(block, port);
    }

    /** Does the same for a solution whose error has been worked out. */
    static void measureWithError(Block block, Port port) {
        measure(block, port);
        double rowError = 0;
        double slopeError = 0;
        double primalStep = 0;
        double dualStep = 0;
        double all = 0;
        for (int u = 0; u < block.program.interior(); u++) {
            double error = Math.abs(block.system.error[u]) - 0x1p-50 * Math.abs(block.system.rightSide[u]);
            double size = Math.abs(block.system.solution[u]);
            all += error;
            if (block.isPrimal(u)) {
                slopeError = error > slopeError ? error : slopeError;
                primalStep = size > primalStep ? size : primalStep;
            } else {
                rowError = error > rowError ? error : rowError;
                dualStep = size > dualStep ? size : dualStep;
            }
        }
        port.raise(Max.ROW_ERROR, Double.isFinite(all) ? rowError : Double.POSITIVE_INFINITY);
        port.raise(Max.SLOPE_ERROR, slopeError);
        port.raise(Max.PRIMAL_STEP, primalStep);
        port.raise(Max.DUAL_STEP, dualStep);
    }

    /** Returns the greatest error of the solution in a row, and in a variable's slope. */
    double rowError() {
        return totals.maximum(Max.ROW_ERROR);
    }

    double slopeError() {
        return totals.maximum(Max.SLOPE_ERROR);
    }

    /** Returns the greatest step of a variable, and of a multiplier. */
    double primalStep() {
        return totals.maximum(Max.PRIMAL_STEP);
    }

    double dualStep() {
        return totals.maximum(Max.DUAL_STEP);
    }

    /** Returns the curvature of the barrier along the step. */
    double energy() {
        return totals.sum(Sum.ENERGY);
    }

    /** Returns the lengths that go a share of the way to the nearest boundary, or all the way to the step's end. */
    Lengths lengths(double share, boolean equal) {
        if (!Double.isFinite(rowError())) {
            return Lengths.NONE;
        }
        double primal = Math.min(1, share / totals.maximum(Max.PRIMAL_RATE));
        double dual = Math.min(1, share / totals.maximum(Max.DUAL_RATE));
        return equal ? new Lengths(Math.min(primal, dual), Math.min(primal, dual)) : new Lengths(primal, dual);
    }

    /** Returns by how much the complementarity changes along the step. */
    double change(Lengths lengths) {
        return lengths.primal * totals.sum(Sum.PRIMAL_CHANGE)
                + lengths.dual * totals.sum(Sum.DUAL_CHANGE)
                + lengths.primal * lengths.dual * totals.sum(Sum.CROSS_CHANGE);
    }
}
