package org.cutsurf.orchestrator.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.api.strategy.WorstCases;

/** Tries to prove that the cost falls for ever along a ray from a feasible point. */
final class RaySearch {
    /** A true ray often has round proportions, which the solver's drift only approaches; 0 leaves them as they are. */
    private static final double[] GRIDS = {720, 0};

    private static final int COST_SLOPE = 0;
    private static final int COST_SIZE = 1;
    private static final int BLOCKED = 2;

    /** The costs' slopes must add up to less than zero by this share of their size, well clear of rounding. */
    private static final double CLEAR_OF_ROUNDING = 1e-9;

    /** The share of its size to within which a cost's steepest slope is proven. */
    private static final double SLOPE_SLACK = 1e-3;

    /** What rounding may add to a sum for each of its terms, as a share of their size. */
    private static final double ROUNDING_PER_TERM = 0x1p-50;

    private static final double[] NO_SCENARIO = {};

    private final Session session;
    private final double[] start;

    RaySearch(Session session, double[] start) {
        this.session = session;
        this.start = start;
    }

    /** Returns a proven direction near that from one point to another. Collective. */
    Optional<double[]> along(double[] from, double[] to) {
        double[] drift = new double[to.length];
        for (int j = 0; j < drift.length; j++) {
            Variable variable = session.problem().variables().get(j);
            double move = to[j] - from[j];
            drift[j] = Double.isInfinite(move > 0 ? variable.upper() : variable.lower()) ? move : 0;
        }
        double longest = Arrays.stream(drift).map(Math::abs).max().orElse(0);
        for (int attempt = 0; longest > 0 && attempt < GRIDS.length; attempt++) {
            double grid = GRIDS[attempt];
            double[] direction = Arrays.stream(drift)
                    .map(move -> grid > 0 ? Math.rint(grid * move / longest) + 0 : move / longest)
                    .toArray();
            if (isRay(direction)) {
                return Optional.of(reduced(direction, grid));
            }
        }
        return Optional.empty();
    }

    /** Divides whole proportions by their common power of two and other common factors, which is exact. */
    private static double[] reduced(double[] direction, double grid) {
        if (grid == 0) {
            return direction;
        }
        double divisor = Arrays.stream(direction)
                .mapToObj(entry -> BigInteger.valueOf((long) entry))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .doubleValue();
        return Arrays.stream(direction).map(entry -> entry / divisor).toArray();
    }

    private boolean isRay(double[] direction) {
        double[] total = new double[BLOCKED + 1];
        session.network().reduce(total.length, total, (agent, sum) -> {
            Restriction.Part part = session.restriction().parts().get(agent);
            double slope = part.cost()
                    .map(cost -> steepest(cost.source(), direction, true))
                    .orElse(0.0);
            sum[COST_SLOPE] += slope;
            sum[COST_SIZE] += Math.abs(slope);
            for (Requirement constraint : part.constraints()) {
                sum[BLOCKED] += holdsAlong(constraint.source(), direction) ? 0 : 1;
            }
            for (Equality equality : part.equalities()) {
                Equality slopeOnly = new Equality(equality.text(), equality.support(), equality.coefficients(), 0);
                sum[BLOCKED] += Math.abs(slopeOnly.residual(direction))
                                <= rounding(equality.support(), equality.coefficients(), direction)
                        ? 0
                        : 1;
            }
        });
        return total[BLOCKED] == 0 && total[COST_SLOPE] < -CLEAR_OF_ROUNDING * total[COST_SIZE];
    }

    /**
     * A certain constraint may be off by no more than the rounding of its own terms. An answer's tolerance would be too
     * much: far along a ray, it lets in points of problems that have no feasible point at all.
     */
    private boolean holdsAlong(RobustFunction constraint, double[] direction) {
        if (!constraint.isCertain()) {
            return steepest(constraint, direction, false) <= 0;
        }
        UncertainFunction function = constraint.function();
        double[] gradient = new double[function.support().length];
        function.gradient(start, NO_SCENARIO, gradient);
        double atStart =
                function.atDecision(start).enclose(NO_SCENARIO, NO_SCENARIO).upper();
        return atStart <= rounding(function.support(), gradient, start)
                && steepest(constraint, direction, false) <= rounding(function.support(), gradient, direction);
    }

    private static double rounding(int[] support, double[] gradient, double[] x) {
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(gradient[k] * x[support[k]]);
        }
        return Double.isFinite(size) ? ROUNDING_PER_TERM * support.length * size : 0;
    }

    /** Returns a proven limit to the function's slope along the ray, in every scenario. */
    private double steepest(RobustFunction source, double[] direction, boolean isCost) {
        if (Arrays.stream(source.function().support()).allMatch(j -> direction[j] == 0)) {
            return 0;
        }
        Optional<Profile> slope = source.function().steepestSlope(start, direction);
        if (slope.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        if (source.isCertain()) {
            return slope.get().enclose(NO_SCENARIO, NO_SCENARIO).upper();
        }
        LowerLevelSolver solver = session.strategy(LowerLevelSolver.class);
        RobustFunction robustSlope =
                new RobustFunction(source.text(), slope.get().asFunction(), source.uncertainty(), Convexity.PROVEN);
        return StrategyException.guard(solver, () -> {
            LowerLevelSolver.Maximizer maximizer = solver.prepare(robustSlope, session.settings());
            WorstCases found = maximizer.search(start);
            double value = found.worst().value();
            double threshold = isCost ? value + SLOPE_SLACK * Math.abs(value) : 0;
            return value > threshold
                    ? Double.POSITIVE_INFINITY
                    : maximizer
                            .prove(start, found, threshold, session::wantsToStop)
                            .upperBound();
        });
    }
}
