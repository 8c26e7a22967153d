package org.cutsurf.acceptance.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Session;

/** A method that ends after the first inner solve, on the example's restriction with the cut y = 1 at every agent. */
final class FirstSolve implements Method {
    private final List<Iterate> iterates = new ArrayList<>();
    private long firstRound;
    private long lastRound;

    /** Runs it with a margin. */
    static FirstSolve of(Problem problem, String margin, Settings settings) {
        FirstSolve method = new FirstSolve();
        Problems.SOLVER
                .with(method)
                .solve(
                        problem,
                        settings.withMethod(method.name())
                                .set("restriction", margin)
                                .set("starting-cuts", "1"));
        return method;
    }

    Iterate.Outcome outcome() {
        return iterates.get(0).outcome();
    }

    /** Returns the rounds of the inner solve alone. */
    long rounds() {
        return lastRound - firstRound;
    }

    /** Returns the round of the whole run in which it ended, which is what max-rounds counts. */
    long lastRound() {
        return lastRound;
    }

    /** Returns the greatest distance between an agent's estimates here and in another solve. */
    double distance(FirstSolve other) {
        List<double[]> own = iterates.get(0).points();
        List<double[]> others = other.iterates.get(0).points();
        return IntStream.range(0, own.size())
                .mapToDouble(k -> Math.hypot(own.get(k)[0] - others.get(k)[0], own.get(k)[1] - others.get(k)[1]))
                .max()
                .orElseThrow();
    }

    /** Returns the greatest distance of an agent's estimate from (0, x2). */
    double distance(double x2) {
        return iterates.get(0).points().stream()
                .mapToDouble(x -> Math.hypot(x[0], x[1] - x2))
                .max()
                .orElseThrow();
    }

    /** Returns by how much the last agent's x1 exceeds the first's. */
    double disagreement() {
        return iterates.get(0).points().get(5)[0] - iterates.get(0).points().get(0)[0];
    }

    @Override
    public String name() {
        return "first-solve";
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
        firstRound = session.network().rounds();
        iterates.add(session.strategy(InnerSolver.class).start(session).solve());
        lastRound = session.network().rounds();
        return Ending.STALLED;
    }
}
