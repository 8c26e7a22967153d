package org.cutsurf.newton.method;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.newton.cones.Cone;
import org.cutsurf.newton.cones.Orthant;
import org.cutsurf.newton.cones.SecondOrderCone;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;

/** One block's slacks and their multipliers, in the solver's units. */
final class Slacks {
    /** Those of a block that has not yet started on a path. */
    static final Slacks NONE = new Slacks(Orthant.NONE, Orthant.NONE, List.of());

    final Orthant bounds;
    final Orthant inequalities;
    final List<SecondOrderCone> secondOrder;

    /** All of the above that are not empty. */
    final Cone[] cones;

    private Slacks(Orthant bounds, Orthant inequalities, List<SecondOrderCone> secondOrder) {
        this.bounds = bounds;
        this.inequalities = inequalities;
        this.secondOrder = secondOrder;
        List<Cone> all = new ArrayList<>(2 + secondOrder.size());
        all.add(bounds);
        all.add(inequalities);
        all.addAll(secondOrder);
        all.removeIf(cone -> cone.degree() == 0);
        cones = all.toArray(new Cone[0]);
    }

    /** Makes room for the slacks that a goal needs, all zero. */
    static Slacks of(Block block, Goal goal) {
        Program program = block.program;
        double[] least = new double[program.interior()];
        double[] most = new double[program.interior()];
        for (int u = 0; u < least.length; u++) {
            Role role = program.roles()[u];
            most[u] = goal.elastic() && role.isConstraint() ? 1 : Double.POSITIVE_INFINITY;
            least[u] = role.isInequality() ? 0 : -most[u];
        }
        List<SecondOrderCone> secondOrder = new ArrayList<>(0);
        int entry = block.system.pattern.cones;
        for (Program.Cone cone : program.cones()) {
            secondOrder.add(new SecondOrderCone(cone.first(), cone.size(), entry));
            entry += 2 * cone.size();
        }
        return new Slacks(
                Orthant.ofVariables(block.lower, block.upper),
                Orthant.ofMultipliers(least, most, goal.elastic() ? 1 : block.rowWeight),
                secondOrder);
    }

    /** Returns how many products there are, each counted with its weight. */
    double degree() {
        return bounds.degree() + inequalities.weight * inequalities.degree() + secondOrder.size();
    }

    double complementarity() {
        double sum = 0;
        for (Cone cone : cones) {
            sum += cone.complementarity();
        }
        return sum;
    }

    /** Sets the multipliers in a point from the cones, which have the last word on them. */
    void writeMultipliers(double[] point) {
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
