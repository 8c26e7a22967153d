package org.cutsurf.newton.method;

import java.util.Arrays;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.cones.SecondOrderCone;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.program.Role;

/**
 * Starting points that need no earlier solution, and no box.
 *
 * <p>Mehrotra's is the point that meets the rows in the sense of least squares, with multipliers that do the same for
 * the slopes, and with slacks and multipliers then shifted to be positive and alike. It may lie outside the bounds of
 * any variable that is not confined.
 */
final class ColdStart {
    /** Keeps the least-squares systems definite. */
    private static final double SHIFT = 1e-6;

    /** The least slack and multiplier, for a start that would otherwise be on the boundary. */
    private static final double LEAST_ROOM = 1e-2;

    /** A bound this many times further off than the greatest variable is large has no say in the start. */
    private static final double FAR = 1e3;

    private enum Sum {
        PRODUCTS,
        SLACKS,
        MULTIPLIERS,
        COUNT
    }

    private enum Max {
        SIZE,
        SLACK_DEFICIT,
        MULTIPLIER_DEFICIT
    }

    private final Workspace workspace;
    private final Goal goal;

    ColdStart(Workspace workspace, Goal goal) {
        this.workspace = workspace;
        this.goal = goal;
    }

    /** Sets Mehrotra's start, from the present point. Returns false if it was stopped. */
    boolean leastSquares() {
        renewSlacks();
        if (!workspace.system.factorAndForward(
                index -> assemble(workspace.block(index)), workspace.session::wantsToStop)) {
            return false;
        }
        takeSolution(true);
        double far = FAR * (1 + evaluate().maximum(Max.SIZE));
        workspace.system.forward(index -> askForMultipliers(workspace.block(index)));
        takeSolution(false);
        Totals pairs = workspace.sum(1, (block, port) -> {
            linearize(block, port);
            estimatePairs(block, far, port);
        });
        double slackShift = 1.5 * Math.max(0, pairs.maximum(Max.SLACK_DEFICIT)) + LEAST_ROOM;
        double multiplierShift = 1.5 * Math.max(0, pairs.maximum(Max.MULTIPLIER_DEFICIT)) + LEAST_ROOM;
        double count = Math.max(1, pairs.sum(Sum.COUNT));
        double slacks = pairs.sum(Sum.SLACKS) + count * slackShift;
        double multipliers = pairs.sum(Sum.MULTIPLIERS) + count * multiplierShift;
        double products = pairs.sum(Sum.PRODUCTS)
                + slackShift * pairs.sum(Sum.MULTIPLIERS)
                + multiplierShift * pairs.sum(Sum.SLACKS)
                + count * slackShift * multiplierShift;
        double product = pairs.sum(Sum.COUNT) > 0 ? 2 * products / count : 1 + pairs.maximum(Max.SIZE);
        workspace.move(block -> shiftPairs(
                block,
                far,
                slackShift + products / (2 * multipliers),
                multiplierShift + products / (2 * slacks),
                product));
        return true;
    }

    /** Keeps the present point, and starts far inside on the central path: with large slacks, and equal products. */
    void centred() {
        renewSlacks();
        Totals sizes = evaluate();
        double reach = 1 + sizes.maximum(Max.SIZE);
        double product = goal.elastic() ? reach : reach * (1 + sizes.maximum(Max.MULTIPLIER_DEFICIT));
        workspace.move(block -> centre(block, reach, product));
    }

    private void renewSlacks() {
        workspace.move(block -> {
            block.startTowards(goal);
            for (int u = 0; u < block.program.interior(); u++) {
                block.point[u] = block.isPrimal(u) ? block.point[u] : 0;
            }
        });
    }

    private Totals evaluate() {
        return workspace.sum(1, (block, port) -> {
            linearize(block, port);
            double size = 0;
            double slope = 0;
            for (int u = 0; u < block.program.interior(); u++) {
                size = Math.max(size, Math.abs(block.point[u]));
                slope = Math.max(slope, block.isPrimal(u) ? Math.abs(block.residual[u]) : 0);
            }
            port.raise(Max.SIZE, size);
            port.raise(Max.MULTIPLIER_DEFICIT, slope);
        });
    }

    private void linearize(Block block, Port port) {
        block.scaled.linearize(block.point, goal.costWeight(), block.residual);
        port.complete(0, block.residual);
    }

    private void assemble(Block block) {
        KktBlock system = block.system;
        block.scaled.linearize(block.point, goal.costWeight(), block.residual);
        block.scaled.enterHessian(block.point, goal.costWeight());
        Arrays.fill(system.values, system.pattern.cones, system.pattern.received, 0);
        Arrays.fill(system.diagonal, 0);
        for (int u = 0; u < block.program.interior(); u++) {
            Role role = block.program.roles()[u];
            boolean isLoose = role.isPrimal()
                    ? !block.confined[u] && Double.isInfinite(block.lower[u]) && Double.isInfinite(block.upper[u])
                    : role == Role.EQUALITY || role == Role.AUXILIARY_EQUALITY;
            system.diagonal[u] = (role.isPrimal() ? 1 : -1) * (isLoose ? SHIFT : 1);
            system.leastPivots[u] = role.isPrimal() ? SHIFT : -SHIFT;
        }
        for (int u = 0; u < system.rightSide.length; u++) {
            system.rightSide[u] = block.isPrimal(u) ? 0 : -block.residual[u];
        }
    }

    private static void askForMultipliers(Block block) {
        Arrays.fill(block.system.rightSide, 0);
        for (int u = 0; u < block.program.interior(); u++) {
            block.system.rightSide[u] = block.isPrimal(u) ? -block.residual[u] : 0;
        }
    }

    /** Moves the variables or the multipliers by the system's solution. A confined variable stays where it is. */
    private void takeSolution(boolean primal) {
        workspace.system.backward(index -> workspace.move(index, block -> {
            for (int u = 0; u < block.program.interior(); u++) {
                if (block.isPrimal(u) == primal && !block.confined[u]) {
                    block.point[u] += block.system.solution[u];
                }
            }
        }));
    }

    private static void estimatePairs(Block block, double far, Port port) {
        Orthant bounds = block.slacks.bounds;
        for (int k = 0; k < bounds.degree(); k++) {
            int u = bounds.unknowns[k];
            double slope = bounds.sides[k] * block.residual[u];
            boolean hasBoth = block.upper[u] - block.lower[u] < far;
            bounds.distances[k] = bounds.distanceAt(k, block.point);
            bounds.partners[k] = hasBoth ? Math.max(0, slope) : slope;
            if (bounds.distances[k] < far && !block.confined[u]) {
                count(bounds.distances[k], bounds.partners[k], port);
            }
            port.raise(Max.SIZE, Math.abs(slope));
        }
        Orthant rows = block.slacks.inequalities;
        for (int k = 0; k < rows.degree(); k++) {
            rows.distances[k] = block.point[rows.unknowns[k]];
            rows.partners[k] = -block.residual[rows.unknowns[k]];
            if (rows.partners[k] < far) {
                count(rows.partners[k], rows.distances[k], port);
            }
        }
        for (SecondOrderCone cone : block.slacks.secondOrder) {
            for (int k = 0; k < cone.slack.length; k++) {
                cone.slack[k] = -block.residual[cone.first + k];
                cone.multiplier[k] = block.point[cone.first + k];
            }
            count(SecondOrderCone.depth(cone.slack), SecondOrderCone.depth(cone.multiplier), port);
        }
    }

    private static void count(double slack, double multiplier, Port port) {
        port.add(Sum.PRODUCTS, slack * multiplier);
        port.add(Sum.SLACKS, slack);
        port.add(Sum.MULTIPLIERS, multiplier);
        port.add(Sum.COUNT, 1);
        port.raise(Max.SLACK_DEFICIT, -slack);
        port.raise(Max.MULTIPLIER_DEFICIT, -multiplier);
    }

    private static void shiftPairs(Block block, double far, double slackShift, double multiplierShift, double product) {
        Orthant bounds = block.slacks.bounds;
        for (int k = 0; k < bounds.degree(); k++) {
            boolean isKept = bounds.distances[k] >= far || block.confined[bounds.unknowns[k]];
            bounds.partners[k] = isKept ? product / bounds.distances[k] : bounds.partners[k] + multiplierShift;
            bounds.distances[k] += isKept ? 0 : slackShift;
        }
        Orthant rows = block.slacks.inequalities;
        for (int k = 0; k < rows.degree(); k++) {
            boolean isKept = rows.partners[k] >= far;
            rows.distances[k] = isKept ? product / rows.partners[k] : rows.distances[k] + multiplierShift;
            rows.partners[k] += isKept ? 0 : slackShift;
        }
        for (SecondOrderCone cone : block.slacks.secondOrder) {
            cone.slack[0] += slackShift;
            cone.multiplier[0] += multiplierShift;
        }
        block.slacks.writeMultipliers(block.point);
    }

    private void centre(Block block, double reach, double product) {
        Orthant bounds = block.slacks.bounds;
        for (int k = 0; k < bounds.degree(); k++) {
            double distance = bounds.distanceAt(k, block.point);
            bounds.distances[k] = block.confined[bounds.unknowns[k]] ? distance : Math.abs(distance) + reach;
            bounds.partners[k] = product / bounds.distances[k];
        }
        Orthant rows = block.slacks.inequalities;
        for (int k = 0; k < rows.degree(); k++) {
            int u = rows.unknowns[k];
            if (rows.limits[k] == 0) {
                double multiplier = product / (Math.abs(block.residual[u]) + reach);
                block.point[u] = goal.elastic() ? multiplier / (1 + multiplier) : multiplier;
            }
            rows.distances[k] = rows.distanceAt(k, block.point);
            rows.partners[k] = product / rows.distances[k];
        }
        for (SecondOrderCone cone : block.slacks.secondOrder) {
            Arrays.setAll(cone.slack, k -> -block.residual[cone.first + k]);
            cone.slack[0] += reach + Math.max(0, -2 * SecondOrderCone.depth(cone.slack));
            cone.centreMultiplier(product);
        }
        block.slacks.writeMultipliers(block.point);
    }
}
