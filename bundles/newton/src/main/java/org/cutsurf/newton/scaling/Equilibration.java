package org.cutsurf.newton.scaling;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.cutsurf.newton.kkt.Blocks;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.kkt.KktSystem;
import org.cutsurf.newton.kkt.Pattern;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.program.Program;

/**
 * Chooses units in which the program's numbers are near 1.
 *
 * <p>First the logarithms of all coefficients, constants and bounds are brought nearest to zero in the sense of least
 * squares (Curtis and Reid). Those normal equations have the pattern of the Newton system, so one factor solves them,
 * and the outcome is the same whatever units the user chose. A few passes of Ruiz's method then bring the greatest
 * entry of each row and column near 1.
 *
 * <p>With d the exponent of an unknown and h that of the constants, an entry becomes {@code 2^(d + d')} times itself, a
 * constant {@code 2^(d + h)} times, and a bound {@code 2^(h - d)} times.
 */
public final class Equilibration {
    /** How much a constant or a bound counts beside a coefficient. Large ones often stand for "no limit". */
    private static final double CONSTANT_WEIGHT = 0.25;

    private static final double BOUND_WEIGHT = 0.05;

    /** A second derivative that varies tells little of the scale, and decides it only where nothing else does. */
    private static final double VARYING_WEIGHT = 1e-3;

    /** Keeps the present unit where the data leave the choice open. */
    private static final double INERTIA = 1e-9;

    /** No product of two units may overflow. */
    private static final int WIDEST_EXPONENT = 300;

    /** What is left when terms cancel to this share of their size is rounding. */
    private static final double CANCELLED = 1e-13;

    private static final int RUIZ_PASSES = 3;

    /**
     * A coefficient such as the sine of pi is noise, and pulls a least-squares fit far off. If the entries stay this
     * many binary digits from 1 in the mean, the fit is repeated with less weight on what then is negligible.
     */
    private static final double SPREAD = 3;

    private static final int MOST_FITS = 2;

    private enum Sum {
        PULL,
        WEIGHT,
        ALONG,
        CURVED,
        SQUARES,
        COUNT
    }

    private final Blocks blocks;
    private final KktSystem system;
    private final List<ScaledProgram> programs;
    private final Fit[] fits;
    private boolean hasOutliers;

    private Equilibration(Blocks blocks, KktSystem system, List<ScaledProgram> programs) {
        this.blocks = blocks;
        this.system = system;
        this.programs = programs;
        fits = new Fit[blocks.count()];
    }

    /**
     * Changes the programs' units to suit their derivatives at a point, and converts that point. Collective.
     *
     * @param points gives each block's point, whose multipliers are zero
     * @param again whether the present units are roughly right, so that a number that is tiny in them is negligible
     * @return false if it was stopped
     */
    public static boolean run(
            Blocks blocks,
            KktSystem system,
            List<ScaledProgram> programs,
            IntFunction<double[]> points,
            boolean again,
            BooleanSupplier stop) {
        for (int fit = 0; fit < MOST_FITS; fit++) {
            Equilibration equilibration = new Equilibration(blocks, system, programs);
            if (!equilibration.run(points, again || fit > 0, stop)) {
                return false;
            }
            if (!equilibration.hasOutliers) {
                break;
            }
        }
        return true;
    }

    private boolean run(IntFunction<double[]> points, boolean again, BooleanSupplier stop) {
        if (!system.factorAndForward(
                block -> fits[block] = new Fit(programs.get(block), system.block(block), points.apply(block), again),
                stop)) {
            return false;
        }
        Totals plain = system.backwardAndSum((block, port) -> fits[block].keepSolution(port));
        system.forward(block -> fits[block].askForResponse());
        Totals response = system.backwardAndSum((block, port) -> port.add(Sum.ALONG, fits[block].along()));
        double stiffness = plain.sum(Sum.WEIGHT) - response.sum(Sum.ALONG);
        double constants = stiffness > 1e-6 * VARYING_WEIGHT * plain.sum(Sum.WEIGHT)
                ? (plain.sum(Sum.PULL) - plain.sum(Sum.ALONG)) / stiffness
                : 0;
        Totals spread = blocks.sum(0, (block, port) -> {
            fits[block].respondTo(constants);
            fits[block].addSquares(port);
        });
        hasOutliers = spread.sum(Sum.SQUARES) > SPREAD * SPREAD * spread.sum(Sum.COUNT);
        // The gradient of a curved function at one point may be anything, and is no measure for a whole row.
        for (int pass = 0; pass < RUIZ_PASSES && plain.sum(Sum.CURVED) == 0; pass++) {
            blocks.greatest((block, port) -> {
                blocks.copyBorder(fits[blocks.common()].exponents, block, fits[block].exponents);
                fits[block].balance(port);
            });
        }
        blocks.forEach(block -> {
            blocks.copyBorder(fits[blocks.common()].exponents, block, fits[block].exponents);
            fits[block].apply(constants, points.apply(block));
        });
        return true;
    }

    /** Returns the binary logarithm of a number's size to within 0.09, or NaN for one that has none. */
    private static double logarithm(double value) {
        double size = Math.abs(value);
        if (!(size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE)) {
            return Double.NaN;
        }
        return (double) (Double.doubleToRawLongBits(size) - Double.doubleToRawLongBits(1.0)) * 0x1p-52;
    }

    /** One block's part of the least-squares problem. */
    private static final class Fit {
        final double[] exponents;

        private final ScaledProgram scaled;
        private final Program program;
        private final KktBlock system;
        private final Pattern pattern;
        private final double[] logarithms;

        /** The column of the normal equations that belongs to h. */
        private final double[] coupling;

        private final boolean again;
        private double pull;
        private double weight;
        private boolean isCurved;

        Fit(ScaledProgram scaled, KktBlock system, double[] point, boolean again) {
            this.again = again;
            this.scaled = scaled;
            this.system = system;
            program = scaled.program;
            pattern = system.pattern;
            exponents = new double[program.size()];
            coupling = new double[program.size()];
            logarithms = new double[pattern.cones];
            double[] gradient = new double[program.size()];
            double[] weighted = point.clone();
            program.curved().stream().filter(term -> term.row() != NONE).forEach(term -> weighted[term.row()] = 1);
            scaled.convert(scaled.costUnit());
            scaled.linearize(point, 1, gradient);
            dropCancelledRows(point, gradient);
            scaled.enterHessian(weighted, 1);
            Arrays.setAll(logarithms, k -> logarithm(system.values[k]));
            Arrays.fill(system.values, 0);
            Arrays.fill(system.rightSide, 0);
            Arrays.fill(system.diagonal, INERTIA);
            Arrays.fill(system.leastPivots, INERTIA);
            for (int k = 0; k < pattern.hessians; k++) {
                observeEntry(k, 1);
            }
            observeCurvatures(gradient);
            for (int u = 0; u < gradient.length; u++) {
                observe(u, logarithm(gradient[u]), 1, CONSTANT_WEIGHT);
            }
            for (int u = 0; u < program.interior(); u++) {
                observe(u, logarithm(program.lower()[u] / scaled.units[u]), -1, BOUND_WEIGHT);
                observe(u, logarithm(program.upper()[u] / scaled.units[u]), -1, BOUND_WEIGHT);
            }
        }

        /** A row that the point meets exactly is left with rounding, which says nothing of its scale. */
        private void dropCancelledRows(double[] point, double[] values) {
            double[] sizes = system.error;
            scaled.rowSizes(point, sizes);
            for (int u = 0; u < values.length; u++) {
                boolean cancels = !program.roles()[u].isPrimal() && Math.abs(values[u]) <= CANCELLED * sizes[u];
                values[u] = cancels ? 0 : values[u];
            }
        }

        private void observeEntry(int entry, double fullWeight) {
            if (Double.isNaN(logarithms[entry])) {
                return;
            }
            double smallness = again ? Math.max(1, -logarithms[entry] / 2) : 1;
            double entryWeight = fullWeight / (smallness * smallness * smallness);
            int row = pattern.rows[entry];
            int column = pattern.columns[entry];
            system.values[entry] = row == column ? 2 * entryWeight : entryWeight;
            system.diagonal[row] += entryWeight;
            system.diagonal[column] += entryWeight;
            system.rightSide[row] -= entryWeight * logarithms[entry];
            system.rightSide[column] -= entryWeight * logarithms[entry];
        }

        /** A row's curvature gives a length: how far a variable must move to change the row by its own value. */
        private void observeCurvatures(double[] gradient) {
            int entry = pattern.hessians;
            for (Program.Curved term : program.curved()) {
                double termWeight = term.hessian().isConstant() ? 1 : VARYING_WEIGHT;
                isCurved |= term.row() != NONE || !term.hessian().isConstant();
                int[] first = term.hessian().rows();
                int[] second = term.hessian().columns();
                for (int k = 0; k < first.length; k++) {
                    if (term.columns()[first[k]] == NONE || term.columns()[second[k]] == NONE) {
                        continue;
                    }
                    if (term.row() == NONE) {
                        observeEntry(entry, termWeight);
                    } else if (first[k] == second[k]) {
                        double length = (logarithm(gradient[term.row()]) - logarithms[entry]) / 2;
                        observe(pattern.rows[entry], length, -1, termWeight * CONSTANT_WEIGHT);
                    }
                    entry++;
                }
            }
        }

        /** Takes in a constant, for the power 1, or a length, for -1. */
        private void observe(int unknown, double logarithm, int power, double fullWeight) {
            double oddness = again ? Math.max(1, Math.abs(logarithm) / 8) : 1;
            double observationWeight = fullWeight / (oddness * oddness * oddness);
            if (!Double.isNaN(logarithm)) {
                system.diagonal[unknown] += observationWeight;
                system.rightSide[unknown] -= power * observationWeight * logarithm;
                coupling[unknown] += power * observationWeight;
                pull -= observationWeight * logarithm;
                weight += observationWeight;
            }
        }

        void keepSolution(Port port) {
            System.arraycopy(system.solution, 0, exponents, 0, exponents.length);
            port.add(Sum.PULL, pull);
            port.add(Sum.WEIGHT, weight);
            port.add(Sum.ALONG, along());
            port.add(Sum.CURVED, isCurved ? 1 : 0);
        }

        void askForResponse() {
            System.arraycopy(coupling, 0, system.rightSide, 0, coupling.length);
        }

        double along() {
            double sum = 0;
            for (int u = 0; u < coupling.length; u++) {
                sum += coupling[u] * system.solution[u];
            }
            return sum;
        }

        void respondTo(double constants) {
            for (int u = 0; u < exponents.length; u++) {
                exponents[u] -= constants * system.solution[u];
            }
        }

        void addSquares(Port port) {
            double squares = 0;
            int count = 0;
            for (int k = 0; k < pattern.hessians; k++) {
                double size = logarithms[k] + exponents[pattern.rows[k]] + exponents[pattern.columns[k]];
                squares += Double.isNaN(size) ? 0 : size * size;
                count += Double.isNaN(size) ? 0 : 1;
            }
            port.add(Sum.SQUARES, squares);
            port.add(Sum.COUNT, count);
        }

        void balance(Port port) {
            double[] greatest = coupling;
            Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
            for (int k = 0; k < logarithms.length; k++) {
                int row = pattern.rows[k];
                int column = pattern.columns[k];
                double size = logarithms[k] + exponents[row] + exponents[column];
                greatest[row] = size > greatest[row] ? size : greatest[row];
                greatest[column] = size > greatest[column] ? size : greatest[column];
            }
            port.complete(0, greatest);
            for (int u = 0; u < program.interior(); u++) {
                exponents[u] -= Double.isFinite(greatest[u]) ? greatest[u] / 2 : 0;
            }
        }

        void apply(double constants, double[] point) {
            double[] before = scaled.units.clone();
            for (int u = 0; u < exponents.length; u++) {
                scaled.units[u] = shifted(before[u], exponents[u] - Math.rint(2 * constants) / 2);
            }
            for (Program.Cone cone : program.cones()) {
                // The rows of a cone must share one unit. The finest keeps all their entries small.
                int end = cone.first() + cone.size();
                double unit =
                        Arrays.stream(scaled.units, cone.first(), end).min().orElseThrow();
                Arrays.fill(scaled.units, cone.first(), end, unit);
            }
            for (int u = 0; u < point.length; u++) {
                point[u] *= before[u] / scaled.units[u];
            }
            Arrays.fill(system.values, 0);
            scaled.convert(shifted(scaled.costUnit(), -2 * constants));
        }

        private static double shifted(double unit, double exponent) {
            double wanted = Math.getExponent(unit) + Math.rint(exponent);
            return Math.scalb(1.0, (int) Math.max(-WIDEST_EXPONENT, Math.min(WIDEST_EXPONENT, wanted)));
        }
    }
}
