package org.cutsurf.newton.method;

import java.util.function.Consumer;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.program.Program;

/**
 * How far an iterate is from optimal, over the whole network and in the solver's units.
 *
 * @param degree how many products the complementarity is the sum of
 * @param violation the rows' values, weighted by their multipliers
 * @param pricedResidual what the rows' residuals are worth at those multipliers
 * @param primal the greatest residual of a row or a bound
 * @param dual the greatest residual of a variable's slope
 * @param primalSize the greatest size of a variable
 * @param dualSize the greatest size of a row's multiplier
 * @param curvature 0 for a linear programme, 1 if there are quadratic terms, and 2 if there are others
 */
record Residuals(
        double cost,
        double complementarity,
        double degree,
        double violation,
        double pricedResidual,
        boolean stopping,
        double primal,
        double dual,
        double primalSize,
        double dualSize,
        int curvature) {
    /** A residual of up to this share of its terms is rounding. */
    private static final double NOISE = 1e-15;

    private enum Sum {
        COST,
        COMPLEMENTARITY,
        DEGREE,
        VIOLATION,
        PRICED_RESIDUAL,
        STOPPING
    }

    private enum Max {
        PRIMAL,
        DUAL,
        PRIMAL_SIZE,
        DUAL_SIZE,
        CURVATURE
    }

    /** Linearises every block at its point. Collective. */
    static Residuals of(Workspace workspace, Goal goal, double greatestFloor) {
        return after(block -> {}, workspace, goal, greatestFloor, Polish.NONE);
    }

    /**
     * Does the same after a move.
     *
     * @param greatestFloor the most that the room of one row without tolerance may cost
     */
    static Residuals after(Consumer<Block> move, Workspace workspace, Goal goal, double greatestFloor, Polish polish) {
        double stopping = workspace.session.wantsToStop() ? 1 : 0;
        Totals totals = workspace.moveAndSum(move, polish == Polish.NONE ? 1 : 2, (block, port) -> {
            if (block != workspace.common()) {
                port.add(Sum.STOPPING, stopping);
            }
            if (greatestFloor > 0) {
                block.keepRoom(greatestFloor);
            }
            add(block, goal, polish, port);
        });
        return new Residuals(
                totals.sum(Sum.COST),
                totals.sum(Sum.COMPLEMENTARITY),
                Math.max(1, totals.sum(Sum.DEGREE)),
                totals.sum(Sum.VIOLATION),
                totals.sum(Sum.PRICED_RESIDUAL),
                totals.sum(Sum.STOPPING) > 0,
                totals.maximum(Max.PRIMAL),
                totals.maximum(Max.DUAL),
                totals.maximum(Max.PRIMAL_SIZE),
                totals.maximum(Max.DUAL_SIZE),
                (int) totals.maximum(Max.CURVATURE));
    }

    private static void add(Block block, Goal goal, Polish polish, Port port) {
        Program program = block.program;
        double[] point = block.point;
        double[] residual = block.residual;
        block.termSizes = polish == Polish.NONE ? Block.NO_NUMBERS : new double[point.length];
        if (polish != Polish.NONE) {
            block.scaled.evaluateWithSizes(point, goal.costWeight(), residual, block.termSizes);
            port.complete(1, block.termSizes);
        }
        port.add(Sum.COST, block.scaled.linearize(point, goal.costWeight(), residual));
        port.complete(0, residual);
        double violation = 0;
        for (int u = 0; u < program.interior(); u++) {
            violation += block.isPrimal(u) ? 0 : point[u] * residual[u];
        }
        if (!program.curved().isEmpty() && !goal.elastic()) {
            widenSlacks(block.slacks.inequalities, residual);
        }
        for (Cone cone : block.slacks.cones) {
            cone.addResidual(point, residual);
        }
        for (int u = 0; polish == Polish.QUIET && u < program.interior(); u++) {
            residual[u] = Math.abs(residual[u]) <= NOISE * block.termSizes[u] ? 0 : residual[u];
        }
        double primal = block.slacks.bounds.greatestMiss();
        double dual = 0;
        double primalSize = 0;
        double dualSize = 0;
        double priced = 0;
        for (int u = 0; u < program.interior(); u++) {
            if (block.isPrimal(u)) {
                dual = Math.max(dual, Math.abs(residual[u]));
                primalSize = Math.max(primalSize, Math.abs(point[u]));
            } else {
                primal = Math.max(primal, Math.abs(residual[u]));
                dualSize = Math.max(dualSize, Math.abs(point[u]));
                priced += Math.abs(point[u] * residual[u]);
            }
        }
        boolean isCurved = !program.curved().isEmpty() || (program.costHessian().count() > 0 && !goal.elastic());
        port.add(Sum.COMPLEMENTARITY, block.slacks.complementarity());
        port.add(Sum.DEGREE, block.slacks.degree());
        port.add(Sum.VIOLATION, violation);
        port.add(Sum.PRICED_RESIDUAL, priced);
        port.raise(Max.PRIMAL, primal);
        port.raise(Max.DUAL, dual);
        port.raise(Max.PRIMAL_SIZE, primalSize);
        port.raise(Max.DUAL_SIZE, dualSize);
        port.raise(Max.CURVATURE, block.isNonlinear ? 2 : isCurved ? 1 : 0);
    }

    /** A curved row that holds with more room than its slack shows takes that room, and has no residual. */
    private static void widenSlacks(Orthant inequalities, double[] values) {
        for (int k = 0; k < inequalities.degree(); k++) {
            double room = -values[inequalities.unknowns[k]];
            inequalities.partners[k] = Math.max(inequalities.partners[k], room > 1e-12 ? room : 0);
        }
    }

    boolean isFinite() {
        return Double.isFinite(cost + complementarity + primal + dual + primalSize + dualSize);
    }

    /** Returns the mean product of a slack and its multiplier. */
    double meanProduct() {
        return complementarity / degree;
    }

    boolean isLinear() {
        return curvature == 0;
    }

    boolean isNonlinear() {
        return curvature > 1;
    }

    /** Returns the size against which a variable or a row's residual is small. The solver's units make 1 typical. */
    double primalScale() {
        return Math.max(1, primalSize);
    }

    /** Returns the same for a multiplier or a slope's residual. */
    double dualScale() {
        return Math.max(1, dualSize);
    }
}
