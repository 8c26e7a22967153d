package org.cutsurf.verifier;

import static org.cutsurf.verifier.MalformedClaimException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;

/**
 * The slopes of a certificate's weighted sum in some variables, and how far they let it fall.
 *
 * <p>A slope that is at most {@link Problem#TOLERANCE} of its terms would be cancelled by that small a change in the
 * data. The change moves the bound by the slope times the variable's value, so such a slope is followed at least
 * twice that far to either side of zero, and on to the working bound that the result names. Any other slope needs a
 * real bound.
 */
final class Slopes {
    private final List<Variable> variables;
    private final Map<String, Interval> workingBound;
    private final TightSum[] slopes;
    private final double[] sizes;

    /** For each variable, the part of a slope that was taken for rounding and not followed to its own bound. */
    private final double[] dropped;

    private int leaning;

    Slopes(List<Variable> variables, Map<String, Interval> workingBound) {
        this.variables = variables;
        this.workingBound = workingBound;
        slopes = new TightSum[variables.size()];
        Arrays.setAll(slopes, j -> new TightSum());
        sizes = new double[slopes.length];
        dropped = new double[slopes.length];
    }

    void add(int variable, Interval slope, double size) {
        slopes[variable].add(slope);
        sizes[variable] += size;
    }

    /** Returns how many slopes ended at a working bound because they are rounding. */
    int leaning() {
        return leaning;
    }

    /** Returns by how much cancelling those slopes would change the cost of a decision. */
    double changeAt(double[] x, int first) {
        double change = 0;
        for (int j = 0; j < dropped.length; j++) {
            change += dropped[j] * Math.abs(x[first + j]);
        }
        return change;
    }

    /**
     * Adds the least that each slope gives from a point.
     *
     * @param first the place of the first variable in the point
     * @param trusting whether a working bound is taken on trust, whatever slope leads to it
     */
    void addLeast(double[] point, int first, boolean trusting, Ledger ledger, TightSum value) {
        int named = 0;
        for (int j = 0; j < slopes.length; j++) {
            Interval slope = slopes[j].enclosure();
            Interval at = Interval.of(point[first + j]);
            Interval range = range(j, slope, at.magnitude(), trusting, ledger);
            value.add(slope.times(Interval.of(range.lower()).minus(at))
                    .min(slope.times(Interval.of(range.upper()).minus(at))));
            named += workingBound.containsKey(variables.get(j).name()) ? 1 : 0;
        }
        require(named == workingBound.size(), "a working bound names a variable that the problem lacks");
    }

    private Interval range(int j, Interval slope, double size, boolean trusting, Ledger ledger) {
        Variable variable = variables.get(j);
        Interval own = new Interval(variable.lower(), variable.upper());
        Interval named = workingBound.get(variable.name());
        boolean isUnheld = (slope.upper() > 0 && Double.isInfinite(own.lower()))
                || (slope.lower() < 0 && Double.isInfinite(own.upper()));
        if (named != null && trusting && !own.isFinite()) {
            Interval range = new Interval(
                    Double.isFinite(own.lower()) ? own.lower() : named.lower(),
                    Double.isFinite(own.upper()) ? own.upper() : named.upper());
            require(range.lower() < range.upper(), "the working bound of '" + variable.name() + "' is empty");
            ledger.assume(variable.name() + " lies in [" + range.lower() + ", " + range.upper()
                    + "], a working bound that the problem does not give");
            return range;
        }
        // The sizes are added in another order here, so their last digits may differ from the solver's.
        boolean isRounding = Double.isFinite(sizes[j]) && slope.magnitude() <= 1.000001 * Problem.TOLERANCE * sizes[j];
        if (isRounding && (isUnheld || named != null)) {
            leaning++;
            Interval least = new Interval(-2 * size, 2 * size);
            Interval range = own.intersect(named == null ? least : least.hull(named));
            dropped[j] = Math.max(
                    range.lower() > own.lower() ? Math.max(slope.upper(), 0) : 0,
                    range.upper() < own.upper() ? Math.max(-slope.lower(), 0) : 0);
            return range;
        }
        if (isUnheld) {
            throw new MalformedClaimException(
                    "the certificate leaves a slope of " + slope.midpoint() + " towards a missing bound of '"
                            + variable.name() + "', which is more than the rounding of terms of size " + sizes[j]);
        }
        return own;
    }
}
