package org.cutsurf.orchestrator.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Quadratic;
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
    /** A true ray often has round proportions, which the solver only approaches. They are multiples of 1 over this. */
    private static final double GRID = 720;

    /**
     * The share of its terms by which a certain row may rise along the ray. A claim may use {@link Problem#TOLERANCE},
     * but walls that meet far away are better left unproven than called unbounded.
     */
    private static final double ROUNDING = 1e-14;

    /** The share of its size to within which a cost's steepest slope is proven. */
    private static final double SLOPE_SLACK = 1e-3;

    /** A product with a shorter entry of the ray could underflow, and hide a slope. */
    private static final double SHORTEST = 1e-90;

    private static final int COST_SLOPE = 0;
    private static final int COST_SIZE = 1;
    private static final int BLOCKED = 2;
    private static final int COUPLINGS = 3;

    private static final double[] NO_SCENARIO = {};

    private final Session session;
    private final List<double[]> starts;

    /** Prepares to search from each hosted agent's part of one feasible point. */
    RaySearch(Session session, List<double[]> starts) {
        this.session = session;
        this.starts = starts;
    }

    /** Returns a proven direction near a given one, as a vector for each hosted agent. Collective. */
    Optional<List<double[]>> near(List<double[]> drift) {
        List<double[]> open = IntStream.range(0, drift.size())
                .mapToObj(agent -> awayFromBounds(agent, drift.get(agent)))
                .toList();
        double[] longest = new double[1];
        session.network().reduce(0, longest, (agent, maximum) -> {
            for (double move : open.get(agent)) {
                maximum[0] = Math.max(maximum[0], Math.abs(move));
            }
        });
        if (!(longest[0] > 0 && Double.isFinite(longest[0]))) {
            return Optional.empty();
        }
        double power = Math.scalb(1.0, Math.getExponent(longest[0]));
        return proven(mapped(open, move -> Math.rint(GRID * move / longest[0]) + 0))
                .or(() -> proven(mapped(open, move -> Math.abs(move / power) < SHORTEST ? 0 : move / power)));
    }

    private static List<double[]> mapped(List<double[]> vectors, DoubleUnaryOperator map) {
        return vectors.stream()
                .map(vector -> Arrays.stream(vector).map(map).toArray())
                .toList();
    }

    private double[] awayFromBounds(int agent, double[] drift) {
        List<Variable> variables =
                session.problem().variablesOf(session.problem().agents().get(agent));
        double[] open = new double[drift.length];
        for (int j = 0; j < open.length; j++) {
            open[j] = Double.isInfinite(
                            drift[j] > 0
                                    ? variables.get(j).upper()
                                    : variables.get(j).lower())
                    ? drift[j]
                    : 0;
        }
        return open;
    }

    private Optional<List<double[]>> proven(List<double[]> directions) {
        Problem problem = session.problem();
        int shared = problem.variables().size();
        int sums = COUPLINGS + 3 * problem.couplings().size();
        double[] total = new double[sums + 2 * shared];
        session.network().reduce(sums, total, (agent, sum) -> {
            double[] direction = directions.get(agent);
            addOwnRows(agent, direction, sum);
            addCouplings(agent, direction, sum);
            for (int j = 0; j < shared; j++) {
                sum[sums + 2 * j] = Math.max(sum[sums + 2 * j], direction[j]);
                sum[sums + 2 * j + 1] = Math.max(sum[sums + 2 * j + 1], -direction[j]);
            }
        });
        boolean isCommon = IntStream.range(0, shared).allMatch(j -> total[sums + 2 * j] == -total[sums + 2 * j + 1]);
        boolean falls = total[COST_SLOPE] < -2 * Problem.TOLERANCE * total[COST_SIZE];
        return Optional.of(directions)
                .filter(unused -> isCommon && falls && total[BLOCKED] == 0 && couplingsHold(total));
    }

    private void addOwnRows(int agent, double[] direction, double[] sum) {
        Restriction.Part part = session.restriction().parts().get(agent);
        double[] start = starts.get(agent);
        if (part.cost().isPresent()) {
            RobustFunction cost = part.cost().get().source();
            double slope = steepest(cost, start, direction, true);
            sum[COST_SLOPE] += slope;
            sum[COST_SIZE] +=
                    Math.abs(slope) + Math.max(slopeSize(cost, start, direction), growth(cost, start, direction));
        }
        boolean holds = true;
        for (Equality equality : part.equalities()) {
            Quadratic rate = Quadratic.affine(equality.support(), equality.coefficients(), 0);
            holds = holds && rate.enclose(direction).magnitude() <= ROUNDING * rate.termSize(direction, NO_SCENARIO);
        }
        for (Requirement constraint : part.constraints()) {
            RobustFunction source = constraint.source();
            holds = holds
                    && steepest(source, start, direction, false)
                            <= (source.function() instanceof Quadratic
                                    ? ROUNDING * slopeSize(source, start, direction)
                                    : 0);
        }
        sum[BLOCKED] += holds ? 0 : 1;
    }

    private void addCouplings(int index, double[] direction, double[] sum) {
        Agent agent = session.problem().agents().get(index);
        agent.shares().forEach(share -> {
            addRate(share.coupling(), share.term(), direction, sum);
            sum[COUPLINGS + 3 * share.coupling() + 2] += share.uncertain() ? 1 : 0;
        });
        for (int row = 0;
                row < session.problem().couplings().size() && session.network().globalIndex(index) == 0;
                row++) {
            addRate(row, session.problem().couplings().get(row).common(), direction, sum);
        }
    }

    private static void addRate(int row, Quadratic term, double[] direction, double[] sum) {
        Quadratic rate = Quadratic.affine(term.support(), term.coefficients(), 0);
        sum[COUPLINGS + 3 * row] += rate.enclose(direction).upper();
        sum[COUPLINGS + 3 * row + 1] += rate.termSize(direction, NO_SCENARIO);
    }

    private boolean couplingsHold(double[] total) {
        double doubt = 0x1p-52 * session.network().agents().size();
        return IntStream.range(0, session.problem().couplings().size()).allMatch(row -> {
            double rate = total[COUPLINGS + 3 * row];
            double share = total[COUPLINGS + 3 * row + 2] > 0 ? -doubt : ROUNDING + doubt;
            return (session.problem().couplings().get(row).isEquality() ? Math.abs(rate) : rate)
                    <= share * total[COUPLINGS + 3 * row + 1];
        });
    }

    /** Returns the size of the terms of a function's slope along the ray, at its start. */
    private static double slopeSize(RobustFunction source, double[] x, double[] direction) {
        UncertainFunction function = source.function();
        double[] scenario = source.uncertainty().center();
        int[] support = function.support();
        double[] gradient = new double[support.length];
        function.gradient(x, scenario, gradient);
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            size += direction[support[k]] == 0 ? 0 : Math.abs(gradient[k] * direction[support[k]]);
        }
        return Double.isFinite(size) ? size : 0;
    }

    /** Returns how fast a function's terms grow along the ray. Unlike its gradient, they show like terms that cancel. */
    private static double growth(RobustFunction source, double[] x, double[] direction) {
        double[] scenario = source.uncertainty().center();
        // Go as far again as x has come along the ray, in whichever variable has come least far.
        double length = Arrays.stream(source.function().support())
                .filter(j -> direction[j] != 0 && x[j] != 0)
                .mapToDouble(j -> Math.abs(x[j] / direction[j]))
                .min()
                .orElse(1);
        double[] further = new double[x.length];
        Arrays.setAll(further, j -> x[j] + length * direction[j]);
        return (source.function().termSize(further, scenario)
                        - source.function().termSize(x, scenario))
                / length;
    }

    /** Returns a proven limit to the function's slope along the ray, in every scenario. */
    private double steepest(RobustFunction source, double[] start, double[] direction, boolean isCost) {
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
