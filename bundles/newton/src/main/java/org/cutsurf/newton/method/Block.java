package org.cutsurf.newton.method;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.Arrays;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;
import org.cutsurf.newton.scaling.ScaledProgram;

/** All that the method keeps for one agent, or for the border. */
final class Block {
    /** The slack that a row without tolerance keeps, as a share of its terms. */
    private static final double ROOM = 1e-8;

    final Program program;
    final ScaledProgram scaled;
    final KktBlock system;

    /** The gradient of the Lagrangian, and after {@link Residuals} the residual of each optimality condition. */
    final double[] residual;

    /** The variables of functions that may be undefined beyond their bounds, and so stay strictly within them. */
    final boolean[] confined;

    /** Whether some term is neither linear nor quadratic, so that a step along it must be checked. */
    final boolean isNonlinear;

    private final boolean hasExactRows;

    Variables variables;

    /** The size of the terms of each optimality condition, while a path is polishing; otherwise empty. */
    double[] termSizes = {};

    Block(Program program, KktBlock system, double[] decision) {
        this.program = program;
        this.system = system;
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
        variables = new Variables(this, Goal.OPTIMUM, new double[program.size()]);
    }

    double[] point() {
        return variables.point;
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
        scaled.rowSizes(point(), sizes);
        Orthant rows = variables.inequalities;
        for (int k = 0; k < rows.degree(); k++) {
            if (program.roles()[rows.unknowns[k]] == Role.EXACT_INEQUALITY) {
                rows.floors[k] = Math.min(greatestFloor, ROOM * sizes[rows.unknowns[k]] * rows.distances[k]);
            }
        }
    }

    /** Moves the block's own unknowns along the system's solution. */
    void advance(double primalLength, double dualLength) {
        double[] point = variables.point;
        for (int u = 0; u < program.interior(); u++) {
            Role role = program.roles()[u];
            if (role != Role.CONE_UPDATE && role != Role.CONE_DOWNDATE) {
                point[u] += (role.isPrimal() ? primalLength : dualLength) * system.solution[u];
            }
            if (confined[u]) {
                point[u] = Math.max(
                        Math.nextUp(variables.lower[u]), Math.min(Math.nextDown(variables.upper[u]), point[u]));
            }
        }
        for (Cone cone : variables.cones) {
            cone.advance(primalLength, dualLength);
        }
    }
}
