package org.cutsurf.newton.method;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.Arrays;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.cones.StepMeasure;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.method.Direction.Lengths;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;
import org.cutsurf.newton.scaling.ScaledProgram;

/** All that the method keeps for one agent, or for the border. */
final class Block {
    static final double[] NO_NUMBERS = {};

    /** The slack that a row without tolerance keeps, as a share of its terms. */
    private static final double ROOM = 1e-8;

    final Program program;
    final ScaledProgram scaled;
    final KktBlock system;

    /** How many agents' rows each of the block's rows stands for. */
    final double rowWeight;

    /** The value of each unknown. Like all that follows, it is in the solver's units. */
    final double[] point;

    /** The gradient of the Lagrangian, and after {@link Residuals} the residual of each optimality condition. */
    final double[] residual;

    /** The variables of functions that may be undefined beyond their bounds, and so stay strictly within them. */
    final boolean[] confined;

    /** Whether some term is neither linear nor quadratic, so that a step along it must be checked. */
    final boolean isNonlinear;

    private final boolean hasExactRows;
    private final double[][] keptStep = {NO_NUMBERS, NO_NUMBERS, NO_NUMBERS, NO_NUMBERS};

    /** The bounds of each variable in the interior. */
    double[] lower;

    double[] upper;

    Slacks slacks = Slacks.NONE;

    /** The size of the terms of each optimality condition, while a path is polishing; otherwise empty. */
    double[] termSizes = NO_NUMBERS;

    Block(Program program, KktBlock system, double[] decision, double rowWeight) {
        this.program = program;
        this.system = system;
        this.rowWeight = rowWeight;
        point = new double[program.size()];
        lower = program.lower();
        upper = program.upper();
        scaled = new ScaledProgram(program, system, decision);
        residual = new double[program.size()];
        confined = new boolean[program.size()];
        boolean nonlinear = false;
        for (Program.Curved term : program.curved()) {
            if (!term.hessian().isConstant()) {
                nonlinear = true;
                for (int column : term.columns()) {
                    if (column != NONE) {
                        confined[column] = true;
                    }
                }
            }
        }
        isNonlinear = nonlinear;
        hasExactRows = Arrays.asList(program.roles()).contains(Role.EXACT_INEQUALITY);
    }

    /** Sets the bounds that a goal has in the present units, and makes room for their slacks. */
    void startTowards(Goal goal) {
        lower = new double[program.interior()];
        upper = new double[program.interior()];
        for (int u = 0; u < lower.length; u++) {
            double radius = program.roles()[u] == Role.VARIABLE ? goal.radius() : Double.POSITIVE_INFINITY;
            double least = program.lower()[u] / scaled.units[u];
            double most = program.upper()[u] / scaled.units[u];
            lower[u] = !Double.isFinite(least) ? -radius : goal.homogeneous() ? 0 : least;
            upper[u] = !Double.isFinite(most) ? radius : goal.homogeneous() ? 0 : most;
        }
        scaled.convertOffsets(!goal.homogeneous());
        slacks = Slacks.of(this, goal);
    }

    boolean isPrimal(int unknown) {
        return program.roles()[unknown].isPrimal();
    }

    /**
     * Lets each row that gets no tolerance keep a slack in proportion to its terms, so that sweeping the dust away does
     * not break it. Unlike a margin, that asks nothing of a row whose terms must all be zero, and changes no slope.
     *
     * @param greatestFloor the most that one such slack may cost
     */
    void keepRoom(double greatestFloor) {
        if (!hasExactRows) {
            return;
        }
        double[] sizes = system.error;
        scaled.rowSizes(point, sizes);
        Orthant rows = slacks.inequalities;
        for (int k = 0; k < rows.degree(); k++) {
            if (program.roles()[rows.unknowns[k]] == Role.EXACT_INEQUALITY) {
                rows.floors[k] = Math.min(greatestFloor, ROOM * sizes[rows.unknowns[k]] * rows.distances[k]);
            }
        }
    }

    /** Remembers the present step, while another is tried. */
    void keepStep() {
        double[][] sources = sourcesOfStep();
        for (int k = 0; k < sources.length; k++) {
            keptStep[k] = keptStep[k].length == sources[k].length ? keptStep[k] : new double[sources[k].length];
            System.arraycopy(sources[k], 0, keptStep[k], 0, sources[k].length);
        }
    }

    void restoreStep() {
        double[][] sources = sourcesOfStep();
        for (int k = 0; k < sources.length; k++) {
            System.arraycopy(keptStep[k], 0, sources[k], 0, sources[k].length);
        }
        for (Cone cone : slacks.cones) {
            cone.follow(system, new StepMeasure());
        }
    }

    private double[][] sourcesOfStep() {
        return new double[][] {system.solution, system.error, slacks.bounds.aims, slacks.inequalities.aims};
    }

    /** Moves the block's own unknowns along the system's solution. */
    void advance(Lengths lengths) {
        for (int u = 0; u < program.interior(); u++) {
            Role role = program.roles()[u];
            if (role != Role.CONE_UPDATE && role != Role.CONE_DOWNDATE) {
                point[u] += (role.isPrimal() ? lengths.primal() : lengths.dual()) * system.solution[u];
            }
            if (confined[u]) {
                point[u] = Math.max(Math.nextUp(lower[u]), Math.min(Math.nextDown(upper[u]), point[u]));
            }
        }
        for (Cone cone : slacks.cones) {
            cone.advance(lengths.primal(), lengths.dual());
        }
    }
}
