package org.cutsurf.newton.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.cones.SecondOrderCone;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;

/** One block's primal-dual iterate, in the solver's units. */
final class Variables {
    /** The value of each unknown. */
    final double[] point;

    /** The bounds of each variable in the interior. */
    final double[] lower;

    final double[] upper;

    final Orthant bounds;
    final Orthant inequalities;
    final List<SecondOrderCone> secondOrder = new ArrayList<>(0);
    final Cone[] cones;

    Variables(Block block, Goal goal, double[] point) {
        this.point = point;
        Program program = block.program;
        lower = filled(program.interior(), Double.NEGATIVE_INFINITY);
        upper = filled(program.interior(), Double.POSITIVE_INFINITY);
        double[] least = lower.clone();
        double[] most = upper.clone();
        for (int u = 0; u < program.interior(); u++) {
            Role role = program.roles()[u];
            if (role.isPrimal()) {
                double radius = role == Role.VARIABLE ? goal.radius() : Double.POSITIVE_INFINITY;
                lower[u] = program.lower()[u] / block.scaled.units[u];
                upper[u] = program.upper()[u] / block.scaled.units[u];
                lower[u] = Double.isFinite(lower[u]) ? lower[u] : -radius;
                upper[u] = Double.isFinite(upper[u]) ? upper[u] : radius;
            } else {
                most[u] = goal.elastic() && role.isConstraint() ? 1 : Double.POSITIVE_INFINITY;
                least[u] = role.isInequality() ? 0 : -most[u];
            }
        }
        bounds = Orthant.of(true, lower, upper);
        inequalities = Orthant.of(false, least, most);
        int entry = block.system.pattern.cones;
        for (Program.Cone cone : program.cones()) {
            secondOrder.add(new SecondOrderCone(cone.first(), cone.size(), entry));
            entry += 2 * cone.size();
        }
        List<Cone> all = new ArrayList<>(List.of(bounds, inequalities));
        all.addAll(secondOrder);
        cones = all.toArray(new Cone[0]);
    }

    private static double[] filled(int length, double value) {
        double[] filled = new double[length];
        Arrays.fill(filled, value);
        return filled;
    }

    int degree() {
        return bounds.degree() + inequalities.degree() + secondOrder.size();
    }

    double complementarity() {
        double sum = 0;
        for (Cone cone : cones) {
            sum += cone.complementarity();
        }
        return sum;
    }

    /** Sets the multipliers in the point from the cones, which have the last word on them. */
    void adoptMultipliers() {
        for (int k = 0; k < inequalities.degree(); k++) {
            if (inequalities.limits[k] == 0) {
                point[inequalities.unknowns[k]] = inequalities.distances[k];
            }
        }
        for (SecondOrderCone cone : secondOrder) {
            System.arraycopy(cone.multiplier, 0, point, cone.first, cone.multiplier.length);
        }
    }
}
