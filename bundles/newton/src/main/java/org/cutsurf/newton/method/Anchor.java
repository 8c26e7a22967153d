package org.cutsurf.newton.method;

import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.program.Program;

/**
 * The point at which units are chosen, and from which a cold start sets out. It is the point of the box nearest to
 * zero, except that confined variables move inside, to where every function is defined.
 */
final class Anchor {
    /** Where to look, in the solver's units from the first place, until no function overflows. */
    private static final double[] DISTANCES = {1, 1e-3, 1e-6, 1e-12, 1e-18, 1e3, 1e6, 1e12};

    /** Where to look along the box's diagonal, if that has failed. */
    private static final double[] SHARES = {0.5, 0.25, 0.75, 0.01, 0.99};

    private enum Sum {
        NONLINEAR,
        UNDEFINED
    }

    private final Workspace workspace;

    Anchor(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Lets the border know which of its variables are confined, and tells whether any variable is. Collective. */
    boolean confine() {
        Totals totals = workspace.sum(1, (block, port) -> {
            double[] marks = new double[block.confined.length];
            for (int u = 0; u < marks.length; u++) {
                marks[u] = block.confined[u] ? 1 : 0;
            }
            port.complete(0, marks);
            for (int u = 0; u < marks.length; u++) {
                block.confined[u] = marks[u] > 0;
            }
            port.add(Sum.NONLINEAR, block.isNonlinear ? 1 : 0);
        });
        return totals.sum(Sum.NONLINEAR) > 0;
    }

    /** Finds the anchor, and units that suit it. Returns false if it was stopped. Collective. */
    boolean placeAndEquilibrate() {
        workspace.move(block -> place(block, 0, Double.NaN));
        if (!workspace.equilibrate(false)) {
            return false;
        }
        if (!confine()) {
            return true;
        }
        place();
        return workspace.equilibrate(false);
    }

    /** Chooses units anew, to suit the functions' derivatives where a path has ended. Collective. */
    boolean equilibrateHere() {
        workspace.move(block -> {
            double[] point = block.point;
            for (int u = 0; u < block.program.interior(); u++) {
                point[u] = block.confined[u] ? point[u] : Math.max(block.lower[u], Math.min(block.upper[u], 0));
            }
        });
        return workspace.equilibrate(true);
    }

    /** Finds the anchor in the present units. Collective. */
    void place() {
        for (double distance : DISTANCES) {
            if (isDefinedAt(distance, Double.NaN)) {
                return;
            }
        }
        for (double share : SHARES) {
            if (isDefinedAt(1, share)) {
                return;
            }
        }
    }

    private boolean isDefinedAt(double distance, double share) {
        workspace.move(block -> place(block, distance, share));
        Totals totals = workspace.sum(0, (block, port) -> {
            if (block.isNonlinear) {
                double size = Math.abs(block.scaled.linearize(block.point, 1, block.residual));
                for (double entry : block.residual) {
                    size += Math.abs(entry);
                }
                for (int k = block.system.pattern.gradients; k < block.system.pattern.hessians; k++) {
                    size += Math.abs(block.system.values[k]);
                }
                port.add(Sum.UNDEFINED, size < 1e100 ? 0 : 1);
            }
        });
        return totals.sum(Sum.UNDEFINED) == 0;
    }

    private static void place(Block block, double distance, double share) {
        Program program = block.program;
        for (int u = 0; u < program.interior(); u++) {
            double lower = program.lower()[u] / block.scaled.units[u];
            double upper = program.upper()[u] / block.scaled.units[u];
            double nearest = Math.max(lower, Math.min(upper, 0));
            double clearance = block.confined[u] && distance > 0
                    ? Math.min(Math.max(distance, 0x1p-30 * Math.abs(nearest)), (upper - lower) / 2)
                    : 0;
            double along = lower + share * (upper - lower);
            block.point[u] = block.confined[u] && Double.isFinite(along)
                    ? along
                    : Math.max(lower + clearance, Math.min(upper - clearance, 0));
        }
    }
}
