package org.cutsurf.orchestrator.proof;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;

/**
 * How far a tangent can fall as some variables move within their bounds.
 *
 * <p>A slope that is at most {@link Problem#TOLERANCE} of the terms that made it is rounding: so small a change in the
 * data would cancel it, and would change the bound by the slope times the variable's value. Such a slope is therefore
 * followed only as far as a working bound, which is at least twice that value in size. Any other slope is followed to
 * the variable's own bound, and if there is none the tangent proves nothing.
 *
 * @param fall rounded up; infinite if some variable is unheld
 * @param workingBound the range of each variable whose slope was not followed to its own bound
 * @param named how many of those are the user's variables, and not auxiliary ones
 * @param unheld the variables whose slope is more than rounding, and leads towards a missing bound
 * @param heldBelow the variables whose lower bound stops a slope that the rows leave largely uncancelled
 * @param heldAbove the same for upper bounds
 */
record Descent(
        double fall, Map<String, Interval> workingBound, int named, BitSet unheld, BitSet heldBelow, BitSet heldAbove) {
    static final Descent NONE = new Descent(0, Map.of(), 0, new BitSet(), new BitSet(), new BitSet());

    /** A bound takes part in a proof if this share of the slope's terms is left for it to hold. */
    private static final double TAKES_PART = 1e-4;

    /** A variable's own bound gives way to a working bound only if it is this many times further out. */
    private static final double FAR = 100;

    /** The widest working bound, just short of what counts as none. */
    private static final double WIDEST = Variable.NO_BOUND / 10;

    /** The enclosure of one variable's slope, and the size of its terms. */
    interface Slopes {
        Interval slope(int variable);

        double size(int variable);
    }

    /**
     * Follows each slope from a point.
     *
     * @param first the place of the first variable in the point
     * @param allowance what all working bounds together may cost, beyond the least that they must
     */
    static Descent of(List<Variable> variables, double[] point, int first, Slopes slopes, double allowance) {
        if (variables.isEmpty()) {
            return NONE;
        }
        Map<String, Interval> workingBound = new LinkedHashMap<>();
        BitSet unheld = new BitSet();
        BitSet heldBelow = new BitSet();
        BitSet heldAbove = new BitSet();
        double fall = 0;
        int named = 0;
        for (int j = 0; j < variables.size(); j++) {
            Variable variable = variables.get(j);
            Interval slope = slopes.slope(first + j);
            double size = slopes.size(first + j);
            double at = point[first + j];
            double lower = variable.lower();
            double upper = variable.upper();
            if (slope.magnitude() > 0 && Double.isFinite(size) && slope.magnitude() <= Problem.TOLERANCE * size) {
                double reach = reach(at, allowance / variables.size() / slope.magnitude());
                if ((slope.upper() > 0 && lower < -FAR * reach) || (slope.lower() < 0 && upper > FAR * reach)) {
                    lower = Math.max(lower, -reach);
                    upper = Math.min(upper, reach);
                    workingBound.put(variable.name(), new Interval(lower, upper));
                    named += variable.auxiliary() ? 0 : 1;
                }
            }
            double own = Math.max(
                    slope.upper() <= 0 ? 0 : Interval.productUp(slope.upper(), Interval.sumUp(at, -lower)),
                    slope.lower() >= 0 ? 0 : Interval.productUp(-slope.lower(), Interval.sumUp(upper, -at)));
            unheld.set(j, !Double.isFinite(own));
            heldBelow.set(j, slope.lower() > TAKES_PART * size);
            heldAbove.set(j, -slope.upper() > TAKES_PART * size);
            fall = Interval.sumUp(fall, own);
        }
        return new Descent(fall, Collections.unmodifiableMap(workingBound), named, unheld, heldBelow, heldAbove);
    }

    /** Returns the widest power of ten that can be afforded, or twice the value if that is more. */
    private static double reach(double value, double affordable) {
        double power = affordable >= WIDEST ? WIDEST : StrictMath.pow(10, Math.floor(StrictMath.log10(affordable)));
        return Math.max(2 * Math.abs(value), power);
    }
}
