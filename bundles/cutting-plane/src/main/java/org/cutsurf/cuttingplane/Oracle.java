package org.cutsurf.cuttingplane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.api.strategy.WorstCases;

/** Finds the plane that one agent's own cost and constraints have to set against a vertex. */
final class Oracle {
    /** Halving the way to the middle of the box this often leaves nothing of it. */
    private static final int MOST_PULLS = 50;

    private final Session session;
    private final LowerLevelSolver solver;
    private final List<Source> sources = new ArrayList<>();
    private final List<Plane> equalities = new ArrayList<>();
    private final double tolerance;

    /** A function, whose cost it is if anyone's, and what finds its worst case if it has uncertainty. */
    private record Source(UncertainFunction function, int owner, Optional<LowerLevelSolver.Maximizer> maximizer) {}

    Oracle(Session session, int agent, double tolerance) {
        this.session = session;
        this.tolerance = tolerance;
        solver = session.strategy(LowerLevelSolver.class);
        Problem problem = session.problem();
        Agent own = problem.agents().get(agent);
        own.cost().ifPresent(cost -> add(cost, session.network().globalIndex(agent)));
        Stream.concat(own.constraints().stream(), problem.constraints().stream())
                .forEach(constraint -> add(constraint, Plane.NO_OWNER));
        double[] origin = new double[problem.variables().size()];
        Stream.concat(own.equalities().stream(), problem.equalities().stream()).forEach(equality -> {
            for (double sign : new double[] {1, -1}) {
                double[] slope = Arrays.stream(equality.coefficients())
                        .map(coefficient -> sign * coefficient)
                        .toArray();
                equalities.add(
                        Plane.through(Plane.NO_OWNER, origin, -sign * equality.target(), equality.support(), slope));
            }
        });
    }

    private void add(RobustFunction function, int owner) {
        Optional<LowerLevelSolver.Maximizer> maximizer = function.isCertain()
                ? Optional.empty()
                : Optional.of(StrategyException.guard(solver, () -> solver.prepare(function, session.settings())));
        sources.add(new Source(function.function(), owner, maximizer));
    }

    /** Returns the linearisation of what is most violated, if that exceeds the tolerance. */
    Optional<Plane> mostViolated(Vertex vertex) {
        return mostViolated(vertex, false).or(() -> mostViolated(vertex, true));
    }

    private Optional<Plane> mostViolated(Vertex vertex, boolean thorough) {
        return Stream.concat(
                        equalities.stream(),
                        sources.stream().flatMap(source -> tangent(source, vertex, thorough).stream()))
                .filter(plane -> cutsOff(plane, vertex))
                .max(Comparator.comparingDouble(vertex::excess));
    }

    private boolean cutsOff(Plane plane, Vertex vertex) {
        return vertex.excess(plane) > tolerance && vertex.relativeExcess(plane) > Programme.ROUNDING;
    }

    /** A function may be singular at a bound, where vertices tend to lie. Then a tangent further inside has to do. */
    private Optional<Plane> tangent(Source source, Vertex vertex, boolean thorough) {
        Optional<Plane> atVertex = tangent(source, vertex.x(), vertex, thorough);
        if (atVertex.isPresent()) {
            return atVertex;
        }
        double[] lower = session.restriction().lower();
        double[] upper = session.restriction().upper();
        return DoubleStream.iterate(1, pull -> pull / 2)
                .limit(MOST_PULLS)
                .mapToObj(pull -> IntStream.range(0, lower.length)
                        .mapToDouble(k -> vertex.x()[k] + pull * ((lower[k] + upper[k]) / 2 - vertex.x()[k]))
                        .toArray())
                .flatMap(inside -> tangent(source, inside, vertex, false).stream())
                .filter(plane -> cutsOff(plane, vertex))
                .findFirst();
    }

    private Optional<Plane> tangent(Source source, double[] x, Vertex vertex, boolean thorough) {
        double threshold = vertex.costs().getOrDefault(source.owner(), 0.0) + tolerance;
        double[] scenario = source.maximizer()
                .map(maximizer -> StrategyException.guard(solver, () -> {
                    WorstCases found = maximizer.search(x);
                    return thorough && found.upperBound() > threshold
                            ? maximizer.prove(x, found, threshold, session::wantsToStop)
                            : found;
                }))
                .map(found -> found.worst().scenario())
                .orElse(new double[0]);
        int[] support = source.function().support();
        double[] gradient = new double[support.length];
        double value = source.function().gradient(x, scenario, gradient);
        Plane plane = Plane.through(source.owner(), x, value, support, gradient);
        return Double.isFinite(plane.size(x)) ? Optional.of(plane) : Optional.empty();
    }
}
