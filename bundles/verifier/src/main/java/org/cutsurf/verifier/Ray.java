package org.cutsurf.verifier;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;

/**
 * Checks that a ray from a feasible point stays feasible, and that the cost falls along it at a rate that never fades.
 * A certain row may rise by {@link Problem#TOLERANCE} of the terms of its slope, and the cost must fall by more.
 */
record Ray(Claim claim, Prover prover, Ledger ledger, Decision start) {
    /** The share of its size to within which a cost's steepest slope is proven. */
    private static final double SLOPE_SLACK = 1e-3;

    /** A product with a shorter entry of the ray could underflow, and hide a slope. */
    private static final double SHORTEST = 1e-100;

    void check() {
        Decision ray = Decision.ray(claim);
        double slope = 0;
        double size = 0;
        for (Agent owner : claim.owners()) {
            double[] x = start.of(owner);
            double[] direction = ray.of(owner);
            requireRoom(claim.variablesOf(owner), direction);
            checkConstraints(owner, x, direction);
            if (owner.cost().isPresent()) {
                RobustFunction cost = owner.cost().get();
                slope = Interval.sumUp(
                        slope, steepest(cost, x, direction, found -> found + SLOPE_SLACK * Math.abs(found)));
                size += slopeSize(cost, x, direction);
            }
        }
        for (CouplingTerms rate : CouplingTerms.at(claim, ray, Ray::withoutConstant)) {
            if (!rate.holds()) {
                ledger.fault("'" + rate.coupling.text() + "' does not hold along the ray");
            }
        }
        if (!(slope < -Problem.TOLERANCE * size)) {
            ledger.fault("the objective is not proven to improve for ever along the ray");
        } else if (ledger.faults() == 0) {
            ledger.confirm("the ray stays feasible, and the objective improves by at least " + -slope
                    + " for each unit along it");
        }
    }

    private static void requireRoom(List<Variable> variables, double[] direction) {
        for (int j = 0; j < direction.length; j++) {
            Variable variable = variables.get(j);
            if (direction[j] != 0 && !(Math.abs(direction[j]) >= SHORTEST && Math.abs(direction[j]) <= 1 / SHORTEST)) {
                throw new MalformedClaimException(
                        "the ray's entry for '" + variable.name() + "' is too extreme to check");
            }
            if (direction[j] != 0 && Double.isFinite(direction[j] > 0 ? variable.upper() : variable.lower())) {
                throw new MalformedClaimException("the ray leaves the bounds of '" + variable.name() + "'");
            }
        }
    }

    private void checkConstraints(Agent owner, double[] x, double[] direction) {
        for (RobustFunction constraint : owner.constraints()) {
            // The terms of any other slope may fade along the ray, and its own proof allows for their rounding.
            double tolerance = constraint.function() instanceof Quadratic
                    ? Problem.TOLERANCE * slopeSize(constraint, x, direction)
                    : 0;
            if (!(steepest(constraint, x, direction, found -> 0) <= tolerance)) {
                ledger.fault(Claim.describe(owner, constraint.text()) + " is not proven to hold along the ray");
            }
        }
        for (Equality equality : owner.equalities()) {
            if (!new Equality(equality.text(), equality.support(), equality.coefficients(), 0).holdsAt(direction)) {
                ledger.fault(Claim.describe(owner, equality.text()) + " does not hold along the ray");
            }
        }
    }

    private static Quadratic withoutConstant(Quadratic row) {
        return Quadratic.affine(row.support(), row.coefficients(), 0);
    }

    private double steepest(RobustFunction function, double[] x, double[] direction, DoubleUnaryOperator threshold) {
        if (Arrays.stream(function.function().support()).allMatch(j -> direction[j] == 0)) {
            return 0;
        }
        return function.function()
                .steepestSlope(x, direction)
                .map(slope -> new RobustFunction(
                        function.text(), slope.asFunction(), function.uncertainty(), Convexity.PROVEN))
                .map(slope -> prover.maximum(slope, x, threshold).upperBound())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double slopeSize(RobustFunction function, double[] x, double[] direction) {
        int[] support = function.function().support();
        double[] gradient = new double[support.length];
        function.function().gradient(x, function.uncertainty().center(), gradient);
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            size += direction[support[k]] == 0 ? 0 : Math.abs(gradient[k] * direction[support[k]]);
        }
        return Double.isFinite(size) ? size : 0;
    }
}
