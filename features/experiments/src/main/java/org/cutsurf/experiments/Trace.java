package org.cutsurf.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** A method that solves the first restriction alone, and notes where each agent's projections land. */
final class Trace implements Method {
    /** A round is noted whenever the count has grown by this factor, which suits a logarithmic axis. */
    private static final double SPACING = 1.05;

    private final List<List<Sample>> paths = new ArrayList<>();
    private Optional<Iterate> end = Optional.empty();

    /**
     * One agent's estimate after one round.
     *
     * @param round counted from 1
     * @param point x and the agent's own u
     */
    record Sample(long round, double[] point) {}

    /** Solves with the paper's strategies and the given settings. */
    Result solve(Solver solver, Problem problem, Settings settings) {
        ProjectionSolver usual = solver.strategies(Kind.PROJECTION).stream()
                .filter(strategy -> strategy.name().equals("dual-newton"))
                .map(ProjectionSolver.class::cast)
                .findFirst()
                .orElseThrow();
        Noting noting = new Noting(usual);
        return solver.with(this)
                .with(noting)
                .solve(problem, settings.withMethod(name()).use("projection", noting.name()));
    }

    /** Returns each agent's samples. */
    List<List<Sample>> paths() {
        return paths;
    }

    /** Returns how the inner solve ended. */
    Iterate end() {
        return end.orElseThrow();
    }

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public String description() {
        return "one inner solve";
    }

    @Override
    public Map<Kind, String> preset() {
        return Map.of(Kind.INNER, "dpg", Kind.CUTS, "paper", Kind.LLP, "auto", Kind.TERMINATION, "zeroth-order");
    }

    @Override
    public Ending solve(Session session) {
        session.strategy(CutPolicy.class).start(session);
        end = Optional.of(session.strategy(InnerSolver.class).start(session).solve());
        return Ending.STALLED;
    }

    /** Agents are prepared in order, and each projects once in a round. */
    private final class Noting implements ProjectionSolver {
        private final ProjectionSolver usual;

        Noting(ProjectionSolver usual) {
            this.usual = usual;
        }

        @Override
        public String name() {
            return "noting";
        }

        @Override
        public String description() {
            return usual.description();
        }

        @Override
        public Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
            Projector projector = usual.prepare(part, lower, upper, settings);
            List<Sample> path = new ArrayList<>();
            paths.add(path);
            long[] round = {0};
            return point -> {
                boolean found = projector.project(point);
                round[0]++;
                if (found
                        && (path.isEmpty()
                                || round[0]
                                        >= SPACING
                                                * (double) path.get(path.size() - 1)
                                                        .round())) {
                    path.add(new Sample(round[0], point.clone()));
                }
                return found;
            };
        }
    }
}
