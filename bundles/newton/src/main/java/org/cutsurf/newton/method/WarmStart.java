package org.cutsurf.newton.method;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.cones.SecondOrderCone;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;

/**
 * Starts from the solution of the last restricted problem, which has since gained plain rows or other margins. All
 * products are raised to a multiple of what the new violations cost, since with less the steps would be short.
 */
final class WarmStart {
    /** That multiple. */
    private static final double WARM_ROOM = 10;

    /** Thousands of idle rows must not dilute that, so no product is less than this share of the costliest violation. */
    private static final double LEAST_ROOM = 0.1;

    /** A cut that is further than this from zero, in the solver's units, is taken for inactive. */
    private static final double NEARLY_ACTIVE = 1e-2;

    /** The share of its family's price that the new, violated cuts are likely to take over. */
    private static final double TAKEN = 0.7;

    private enum Sum {
        VIOLATION_COST,
        COMPLEMENTARITY,
        DEGREE,
        UNSUITED
    }

    private enum Max {
        VIOLATION_COST
    }

    private final Workspace last;
    private final Workspace next;

    WarmStart(Workspace last, Workspace next) {
        this.last = last;
        this.next = next;
    }

    /** Returns false if some agent has gained more than plain rows. Collective. */
    boolean start() {
        Totals totals = next.blocks.sum(1, (index, port) -> {
            port.add(Sum.UNSUITED, inherit(index) ? 0 : 1);
            Block block = next.block(index);
            block.scaled.linearize(block.point, 1, block.residual);
            port.complete(0, block.residual);
            price(index, port);
        });
        double complementarity = Math.max(totals.sum(Sum.COMPLEMENTARITY), WARM_ROOM * totals.sum(Sum.VIOLATION_COST));
        if (totals.sum(Sum.UNSUITED) > 0 || !Double.isFinite(complementarity)) {
            return false;
        }
        double product = Math.max(
                complementarity / Math.max(1, totals.sum(Sum.DEGREE)), LEAST_ROOM * totals.maximum(Max.VIOLATION_COST));
        next.blocks.forEach(index -> {
            recentre(index, product);
            next.blocks.copyBorder(next.common().point, index, next.block(index).point);
        });
        return true;
    }

    /**
     * Takes over the units and the point. A new row gets the unit of its family's first. Returns false if there is any
     * other new unknown, or a variable has become confined.
     */
    private boolean inherit(int index) {
        Block from = last.block(index);
        Block to = next.block(index);
        int known = from.program.interior();
        int added = to.program.interior() - known;
        double[] units = to.scaled.units;
        Arrays.fill(units, Double.NaN);
        boolean suits = true;
        for (int old = 0; old < from.program.size(); old++) {
            int now = old < known ? old : old + added;
            to.point[now] = from.point[old];
            units[now] = from.scaled.units[old];
            suits &= from.confined[old] || !to.confined[now];
            to.confined[now] |= from.confined[old];
        }
        forEachFamily(index, rows -> {
            for (int row : rows) {
                units[row] = row < known ? units[row] : units[rows[0]];
            }
        });
        for (int u = known; u < known + added; u++) {
            suits &= !Double.isNaN(units[u]);
            units[u] = Double.isNaN(units[u]) ? 1 : units[u];
        }
        to.scaled.convert(from.scaled.costUnit());
        to.startTowards(Goal.OPTIMUM);
        return suits;
    }

    private void forEachFamily(int index, Consumer<int[]> action) {
        if (index != next.blocks.common()) {
            next.formulations.get(index).forEachFamily(action);
        }
    }

    private void price(int index, Port port) {
        Block block = next.block(index);
        forEachFamily(index, rows -> {
            double cost = priceOf(block, rows) * violationOf(block, rows);
            port.add(Sum.VIOLATION_COST, cost);
            port.raise(Max.VIOLATION_COST, cost);
        });
        port.add(Sum.COMPLEMENTARITY, last.block(index).slacks.complementarity());
        port.add(Sum.DEGREE, block.slacks.degree());
    }

    private static double priceOf(Block block, int[] rows) {
        double price = 0;
        for (int row : rows) {
            price += block.point[row];
        }
        return price;
    }

    private static double violationOf(Block block, int[] rows) {
        double violation = 0;
        for (int row : rows) {
            violation = Math.max(violation, block.residual[row]);
        }
        return violation;
    }

    private void recentre(int index, double product) {
        Block block = next.block(index);
        Slacks before = last.block(index).slacks;
        Slacks now = block.slacks;
        boolean[] isCut = new boolean[block.program.interior()];
        forEachFamily(index, rows -> guessMultipliers(block, rows, product, isCut));
        Orthant rows = now.inequalities;
        for (int k = 0; k < rows.degree(); k++) {
            int u = rows.unknowns[k];
            if (isCut[u]) {
                rows.distances[k] = block.point[u];
                rows.partners[k] = Math.max(product / rows.distances[k], -block.residual[u]);
            } else {
                raise(before.inequalities, rows, k, rows.weight * product);
            }
        }
        for (int k = 0; k < now.bounds.degree(); k++) {
            raise(before.bounds, now.bounds, k, product);
        }
        moveInside(block, product);
        for (int k = 0; k < now.secondOrder.size(); k++) {
            raise(before.secondOrder.get(k), now.secondOrder.get(k), product);
        }
        now.writeMultipliers(block.point);
    }

    /** Raises the slack of an active cut, or the multiplier of an inactive one. */
    private static void guessMultipliers(Block block, int[] rows, double product, boolean[] isCut) {
        double price = priceOf(block, rows);
        double least = Math.max(violationOf(block, rows), Math.min(product / price, NEARLY_ACTIVE));
        int newcomers = 0;
        for (int row : rows) {
            newcomers += block.point[row] == 0 && block.residual[row] > 0 ? 1 : 0;
        }
        for (int row : rows) {
            double excess = block.residual[row];
            double kept = newcomers > 0 ? (1 - TAKEN) * block.point[row] : block.point[row];
            double guess = block.point[row] == 0 && excess > 0 ? TAKEN * price / newcomers : kept;
            block.point[row] = Math.max(guess, product / Math.max(Math.abs(excess), least));
            isCut[row] = true;
        }
    }

    /** Brings a product up by raising the smaller of its two members. */
    private static void raise(Orthant before, Orthant now, int k, double product) {
        double root = Math.sqrt(product);
        now.distances[k] = Math.max(before.distances[k], product / Math.max(before.partners[k], root));
        now.partners[k] = Math.max(before.partners[k], product / Math.max(before.distances[k], root));
    }

    private static void raise(SecondOrderCone before, SecondOrderCone now, double product) {
        double root = Math.sqrt(product);
        System.arraycopy(before.slack, 0, now.slack, 0, now.slack.length);
        System.arraycopy(before.multiplier, 0, now.multiplier, 0, now.slack.length);
        now.slack[0] += product / Math.max(before.multiplier[0], root);
        now.multiplier[0] += product / Math.max(before.slack[0], root);
    }

    /** A confined variable must really be as far from its bounds as its slacks say. */
    private static void moveInside(Block block, double product) {
        Orthant bounds = block.slacks.bounds;
        for (int k = 0; k < bounds.degree(); k++) {
            int u = bounds.unknowns[k];
            double wanted = Math.min(bounds.distances[k], (block.upper[u] - block.lower[u]) / 2);
            if (block.confined[u] && bounds.distanceAt(k, block.point) < wanted) {
                block.point[u] = bounds.limits[k] + bounds.sides[k] * wanted;
            }
        }
        for (int k = 0; k < bounds.degree(); k++) {
            if (block.confined[bounds.unknowns[k]]) {
                bounds.distances[k] = Math.max(bounds.distanceAt(k, block.point), 0x1p-52 * Math.abs(bounds.limits[k]));
                bounds.partners[k] = Math.max(bounds.partners[k], product / bounds.distances[k]);
            }
        }
    }
}
