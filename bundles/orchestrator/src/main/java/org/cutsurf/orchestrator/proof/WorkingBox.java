package org.cutsurf.orchestrator.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Variable;

/**
 * The variables' bounds, with a working bound wherever one is missing, for a solver that needs a box. No claim
 * rests on it. Immutable.
 *
 * @param variables with their real bounds
 */
record WorkingBox(List<Variable> variables, double[] lower, double[] upper) {
    /** A solver takes longer in a large box, so it starts small. */
    private static final double FIRST = 1e3;

    private static final double GROWTH = 1e2;

    /** Beyond this, doubles no longer resolve the constants of an ordinary model. */
    static final double LIMIT = 1e15;

    /** A point within this share of the box's width from a working bound is held back by it. */
    private static final double NEAR = 0.05;

    /** How near, relative to its size, an inner solver brings a variable to a value at which it is pinned. */
    private static final double SNAP = 1e-12;

    static WorkingBox around(List<Variable> variables) {
        double[] lower = new double[variables.size()];
        double[] upper = new double[variables.size()];
        for (int j = 0; j < lower.length; j++) {
            Variable variable = variables.get(j);
            lower[j] = Double.isFinite(variable.lower()) ? variable.lower() : -first(variable.upper());
            upper[j] = Double.isFinite(variable.upper()) ? variable.upper() : first(variable.lower());
        }
        return new WorkingBox(variables, lower, upper);
    }

    private static double first(double otherBound) {
        return Double.isFinite(otherBound) ? Math.max(FIRST, 10 * Math.abs(otherBound)) : FIRST;
    }

    boolean isWorking(int variable, boolean upperSide) {
        return Double.isInfinite(
                upperSide
                        ? variables.get(variable).upper()
                        : variables.get(variable).lower());
    }

    /** Returns the variables whose working bounds some point within these extremes comes near. */
    BitSet pressedBy(double[] least, double[] greatest) {
        BitSet pressed = new BitSet();
        for (int j = 0; j < lower.length; j++) {
            double near = NEAR * (upper[j] - lower[j]);
            pressed.set(
                    j,
                    (isWorking(j, false) && least[j] < lower[j] + near)
                            || (isWorking(j, true) && greatest[j] > upper[j] - near));
        }
        return pressed;
    }

    /** Returns a box that is wider in the given variables, or nothing if all of them are at the limit. */
    Optional<WorkingBox> widened(BitSet chosen) {
        double[] newLower = lower.clone();
        double[] newUpper = upper.clone();
        chosen.stream().forEach(j -> {
            newLower[j] = isWorking(j, false) ? -grown(-lower[j]) : lower[j];
            newUpper[j] = isWorking(j, true) ? grown(upper[j]) : upper[j];
        });
        boolean same = Arrays.equals(lower, newLower) && Arrays.equals(upper, newUpper);
        return same ? Optional.empty() : Optional.of(new WorkingBox(variables, newLower, newUpper));
    }

    private static double grown(double bound) {
        return Math.max(bound, Math.min(LIMIT, GROWTH * bound));
    }

    /** Returns the point with whatever is within rounding of zero or of a bound put exactly there. */
    double[] snapped(double[] x) {
        double[] snapped = x.clone();
        for (int j = 0; j < x.length; j++) {
            double reach = SNAP * Math.max(Math.abs(x[j]), Math.min(1, upper[j] - lower[j]));
            for (double exact : new double[] {0, lower[j], upper[j]}) {
                snapped[j] = Math.abs(x[j] - exact) <= reach ? exact : snapped[j];
            }
        }
        return snapped;
    }
}
