package org.cutsurf.verifier;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;

/**
 * Checks that a ray from a feasible point stays feasible, and that the cost falls along it at a rate that never fades.
 */
record Ray(Claim claim, Prover prover, Ledger ledger, double[] start) {
    /** A certain constraint may be off by this share of its terms' size for each term, which is their rounding. */
    private static final double ROUNDING_PER_TERM = 0x1p-50;

    private static final double[] NO_SCENARIO = {};

    /** The share of its size to within which a cost's steepest slope is proven. */
    private static final double SLOPE_SLACK = 1e-3;

    void check() {
        double[] direction = claim.point(claim.result().ray(), "the ray");
        for (int j = 0; j < direction.length; j++) {
            Variable variable = claim.variables().get(j);
            if (direction[j] != 0 && Double.isFinite(direction[j] > 0 ? variable.upper() : variable.lower())) {
                throw new MalformedClaimException("the ray leaves the bounds of '" + variable.name() + "'");
            }
        }
        double slope = 0;
        for (Agent owner : claim.owners()) {
            checkConstraints(owner, direction);
            if (owner.cost().isPresent()) {
                double own = steepest(owner.cost().get(), direction, found -> found + SLOPE_SLACK * Math.abs(found));
                slope = Interval.sumUp(slope, own);
            }
        }
        if (!(slope < 0)) {
            ledger.fault("the objective is not proven to improve for ever along the ray");
        } else if (ledger.faults() == 0) {
            ledger.confirm("the ray stays feasible, and the objective improves by at least " + -slope
                    + " for each unit along it");
        }
    }

    private void checkConstraints(Agent owner, double[] direction) {
        for (RobustFunction constraint : owner.constraints()) {
            double[] gradient = new double[constraint.function().support().length];
            if (constraint.isCertain()) {
                constraint.function().gradient(start, NO_SCENARIO, gradient);
                Interval value = constraint.function().atDecision(start).enclose(NO_SCENARIO, NO_SCENARIO);
                if (!(value.upper() <= tolerance(constraint.function().support(), gradient, start))) {
                    ledger.fault(Claim.describe(owner, constraint.text()) + " does not hold where the ray starts");
                }
            }
            if (!(steepest(constraint, direction, found -> 0)
                    <= tolerance(constraint.function().support(), gradient, direction))) {
                ledger.fault(Claim.describe(owner, constraint.text()) + " is not proven to hold along the ray");
            }
        }
        for (Equality equality : owner.equalities()) {
            double rate =
                    new Equality(equality.text(), equality.support(), equality.coefficients(), 0).residual(direction);
            if (!(Math.abs(rate) <= tolerance(equality.support(), equality.coefficients(), direction))) {
                ledger.fault(Claim.describe(owner, equality.text()) + " does not hold along the ray");
            }
        }
    }

    private double steepest(RobustFunction function, double[] direction, DoubleUnaryOperator threshold) {
        if (Arrays.stream(function.function().support()).allMatch(j -> direction[j] == 0)) {
            return 0;
        }
        return function.function()
                .steepestSlope(start, direction)
                .map(slope -> new RobustFunction(
                        function.text(), slope.asFunction(), function.uncertainty(), Convexity.PROVEN))
                .map(slope -> prover.maximum(slope, start, threshold).upperBound())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double tolerance(int[] support, double[] gradient, double[] direction) {
        double size = IntStream.range(0, support.length)
                .mapToDouble(k -> Math.abs(gradient[k] * direction[support[k]]))
                .sum();
        return Double.isFinite(size) ? ROUNDING_PER_TERM * support.length * size : 0;
    }
}
