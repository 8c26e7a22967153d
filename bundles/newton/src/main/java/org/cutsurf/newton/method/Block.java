package org.cutsurf.newton.method;

import static org.cutsurf.newton.program.Program.NONE;

import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;
import org.cutsurf.newton.scaling.ScaledProgram;

/** All that the method keeps for one agent, or for the border. */
final class Block {
    final Program program;
    final ScaledProgram scaled;
    final KktBlock system;

    /** The gradient of the Lagrangian, and after {@link Residuals} the residual of each optimality condition. */
    final double[] residual;

    /** The variables of functions that may be undefined beyond their bounds, and so stay strictly within them. */
    final boolean[] confined;

    /** Whether some term is neither linear nor quadratic, so that a step along it must be checked. */
    final boolean isNonlinear;

    Variables variables;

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
        variables = new Variables(this, Goal.OPTIMUM, new double[program.size()]);
    }

    double[] point() {
        return variables.point;
    }

    boolean isPrimal(int unknown) {
        return program.roles()[unknown].isPrimal();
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
