package org.cutsurf.newton.method;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.program.Formulation;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;

/**
 * The iterate with its dust swept away, tried in plain doubles against the tests that a claim must pass.
 *
 * <p>Those tests are relative to the terms of each row and each slope. Where all terms belong at zero, an iterate has
 * only dust, which cancels to no relative accuracy at all. So the smallest variables and multipliers are set to exactly
 * zero. Any point and any multipliers are valid candidates, so sweeping cannot make a claim false.
 */
final class Candidate {
    /** The share of a tolerance that a candidate may use, which leaves the rest to the proof's own rounding. */
    private static final double SLIP = 0.5;

    /** How many times its own size a variable is taken to move along a slope that is only rounding. */
    private static final double REACH = 2;

    /** That is so only if its own bound is this many times further. */
    private static final double FAR = 100;

    private enum Primal {
        FAULTS,
        COST
    }

    private enum Dual {
        BOUND,
        SIZE,
        FAULTS,
        AUXILIARY_FAULTS,
        UNBOUNDED
    }

    private enum Max {
        MISSED_ROW,
        UNHELD_SLOPE
    }

    /**
     * What the multipliers prove, in the solver's units.
     *
     * @param bound the least value of the Lagrangian's tangent
     * @param size that of the weighted rows' terms
     * @param isValid whether every slope towards a missing bound is rounding
     * @param missedRow the size of the terms of the largest row that is missed; 0 if none is
     * @param unheldSlope the same for a slope that is more than rounding, and leads towards a missing bound
     */
    record Bound(double bound, double size, boolean isValid, double missedRow, double unheldSlope) {}

    private final Workspace workspace;
    private final double[][] points;

    Candidate(Workspace workspace) {
        this.workspace = workspace;
        points = new double[workspace.blocks.count()][];
        Arrays.setAll(points, index -> new double[workspace.block(index).program.size()]);
    }

    /** Returns one block's unknowns in the user's units. */
    double[] values(int index) {
        double[] values = points[index].clone();
        double[] units = workspace.block(index).scaled.units;
        for (int u = 0; u < values.length; u++) {
            values[u] *= units[u];
        }
        return values;
    }

    /** Takes the iterate's variables within their bounds, with those up to a size set to zero. */
    void sweepVariables(double dust) {
        workspace.blocks.forEach(index -> {
            Block block = workspace.block(index);
            for (int u = 0; u < block.program.interior(); u++) {
                if (block.isPrimal(u)) {
                    double swept = Math.abs(block.point[u]) > dust ? block.point[u] : 0;
                    swept = block.lower[u] <= 0 && block.upper[u] >= 0 ? swept : block.point[u];
                    points[index][u] = Math.max(block.lower[u], Math.min(block.upper[u], swept));
                }
            }
            workspace.blocks.copyBorder(points[workspace.blocks.common()], index, points[index]);
        });
    }

    /** Takes the iterate whatever its bounds, with all up to a size set to zero. */
    void takeDirection(double dust) {
        workspace.blocks.forEach(index -> {
            double[] point = workspace.block(index).point;
            Arrays.setAll(points[index], u -> Math.abs(point[u]) > dust ? point[u] : 0);
        });
    }

    /** Takes the iterate's multipliers, with those up to a size set to zero. */
    void sweepMultipliers(double dust) {
        workspace.blocks.forEach(index -> {
            Block block = workspace.block(index);
            for (int u = 0; u < block.program.interior(); u++) {
                if (!block.isPrimal(u)) {
                    points[index][u] = Math.abs(block.point[u]) > dust ? block.point[u] : 0;
                }
            }
            workspace.blocks.copyBorder(points[workspace.blocks.common()], index, points[index]);
        });
    }

    /** Returns the cost in the solver's units if the variables meet every row, and NaN if they do not. Collective. */
    double feasibleCost() {
        Problem problem = workspace.session.problem();
        Totals totals = workspace.blocks.sum(problem.couplings().isEmpty() ? 0 : 3, (index, port) -> {
            Block block = workspace.block(index);
            block.scaled.place(points[index]);
            if (index != workspace.blocks.common()) {
                Formulation formulation = workspace.formulations.get(index);
                double[] values = values(index);
                boolean holds = formulation.holdsAt(block.scaled.decision, values);
                port.add(Primal.FAULTS, holds ? 0 : 1);
                port.add(Primal.COST, holds ? formulation.cost(block.scaled.decision, values) : 0);
            }
            if (!problem.couplings().isEmpty()) {
                checkCouplings(index, problem, port);
            }
        });
        return totals.sum(Primal.FAULTS) == 0 ? totals.sum(Primal.COST) / workspace.costUnit() : Double.NaN;
    }

    /** The couplings are the last unknowns of the common block, and an agent's shares the last of its own. */
    private void checkCouplings(int index, Problem problem, Port port) {
        Block block = workspace.block(index);
        double[] x = block.scaled.decision;
        boolean isCommon = index == workspace.blocks.common();
        List<Coupling.Share> shares =
                isCommon ? List.of() : problem.agents().get(index).shares();
        int count = isCommon ? problem.couplings().size() : shares.size();
        int first = block.program.size() - count;
        double[][] parts = new double[3][block.program.size()];
        for (int k = 0; k < count; k++) {
            Quadratic term = isCommon
                    ? problem.couplings().get(k).common()
                    : shares.get(k).term();
            parts[0][first + k] = term.value(x);
            parts[1][first + k] = term.termSize(x, x);
            parts[2][first + k] = !isCommon && shares.get(k).uncertain() ? 1 : 0;
        }
        for (int part = 0; part < parts.length; part++) {
            port.complete(part, parts[part]);
        }
        double rounding = 0x1p-51 * (workspace.session.network().agents().size() + 8);
        for (int k = 0; isCommon && k < count; k++) {
            double value = parts[0][first + k];
            double allowed = parts[1][first + k] * (parts[2][first + k] > 0 ? -rounding : SLIP * Problem.TOLERANCE);
            port.add(
                    Primal.FAULTS,
                    (problem.couplings().get(k).isEquality() ? Math.abs(value) : value) <= allowed ? 0 : 1);
        }
    }

    /**
     * Estimates the bound that the multipliers give. Collective.
     *
     * @param costWeight 0 for a proof of infeasibility, and otherwise 1
     */
    Bound bound(double costWeight) {
        Totals totals = workspace.blocks.sum(2, (index, port) -> addBound(index, costWeight, port));
        // A fault in an auxiliary variable turns up in the slopes of the real ones, where it may lean on nothing.
        boolean isValid = totals.sum(Dual.FAULTS) == 0
                && (totals.sum(Dual.AUXILIARY_FAULTS) == 0 || totals.sum(Dual.UNBOUNDED) == 0);
        return new Bound(
                totals.sum(Dual.BOUND),
                totals.sum(Dual.SIZE),
                isValid,
                totals.maximum(Max.MISSED_ROW),
                totals.maximum(Max.UNHELD_SLOPE));
    }

    private void addBound(int index, double costWeight, Port port) {
        Block block = workspace.block(index);
        Program program = block.program;
        double[] point = points[index];
        // The system is between two solutions, so its vectors are free.
        double[] gradient = block.system.rightSide;
        double[] sizes = block.system.error;
        double bound = block.scaled.evaluateWithSizes(point, costWeight, gradient, sizes);
        port.complete(0, gradient);
        port.complete(1, sizes);
        double size = 0;
        int faults = 0;
        int auxiliaryFaults = 0;
        int unbounded = 0;
        double missedRow = 0;
        double unheldSlope = 0;
        for (int u = 0; u < program.interior(); u++) {
            double slope = gradient[u];
            if (!block.isPrimal(u)) {
                bound += point[u] == 0 ? 0 : point[u] * slope;
                size += point[u] == 0 ? 0 : Math.abs(point[u]) * sizes[u];
                double miss = program.roles()[u].isInequality() ? slope : Math.abs(slope);
                if (program.roles()[u].isConstraint() && miss > SLIP * Problem.TOLERANCE * sizes[u]) {
                    missedRow = Math.max(missedRow, sizes[u]);
                }
                continue;
            }
            boolean isReal = program.roles()[u] == Role.VARIABLE;
            double lower = block.lower[u];
            double upper = block.upper[u];
            unbounded += isReal && Double.isInfinite(upper - lower) ? 1 : 0;
            double distance = slope > 0 ? point[u] - lower : upper - point[u];
            if (Math.abs(slope) <= SLIP * Problem.TOLERANCE * sizes[u]) {
                distance = distance > FAR * REACH * Math.abs(point[u]) ? (1 + REACH) * Math.abs(point[u]) : distance;
            } else if (Double.isInfinite(distance) || Double.isNaN(slope)) {
                faults += isReal ? 1 : 0;
                auxiliaryFaults += isReal ? 0 : 1;
                unheldSlope = Math.max(unheldSlope, sizes[u]);
                distance = 1 + Math.abs(point[u]);
            }
            bound -= Math.abs(slope) * distance;
        }
        port.raise(Max.MISSED_ROW, missedRow);
        port.raise(Max.UNHELD_SLOPE, unheldSlope);
        port.add(Dual.BOUND, bound);
        port.add(Dual.SIZE, size);
        port.add(Dual.FAULTS, faults);
        port.add(Dual.AUXILIARY_FAULTS, auxiliaryFaults);
        port.add(Dual.UNBOUNDED, unbounded);
    }
}
