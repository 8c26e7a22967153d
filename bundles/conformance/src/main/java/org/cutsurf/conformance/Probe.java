package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Session;
import org.jspecify.annotations.Nullable;

/** A method that only hands its session to a test, so that a strategy is checked in a real one, step by step. */
final class Probe implements Method {
    private final Map<Kind, String> preset;
    private final Consumer<Session> test;
    private @Nullable Throwable failure;
    private boolean ran;

    private Probe(Map<Kind, String> preset, Consumer<Session> test) {
        this.preset = preset;
        this.test = test;
    }

    /** Runs a test on the six agents, with the strategies that the settings and their method choose. */
    static void run(Solver solver, Settings settings, Monitor monitor, Consumer<Session> test) {
        Method chosen = solver.strategies(Kind.METHOD).stream()
                .filter(method -> method.name().equals(settings.method()))
                .map(Method.class::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("the method '" + settings.method() + "' is not installed"));
        Probe probe = new Probe(chosen.preset(), test);
        Result result = solver.with(probe).solve(SixAgents.problem(), settings.withMethod(probe.name()), monitor);
        if (probe.failure != null) {
            throw new AssertionError(probe.failure.getMessage(), probe.failure);
        }
        assertThat(probe.ran).as("the solve started (%s)", result.message()).isTrue();
    }

    /** Returns the iterate at which every agent holds the same point. */
    static Iterate at(Session session, Iterate.Outcome outcome, double... point) {
        List<double[]> points =
                Stream.generate(point::clone).limit(session.network().hosted()).toList();
        return new Iterate(outcome, points, Optional.empty());
    }

    /** Returns every cut of the restriction with its margin, to tell whether anything was changed. */
    static Map<Cut, Double> margins(Session session) {
        return session.restriction().parts().stream()
                .flatMap(part -> part.requirements().stream())
                .flatMap(requirement -> requirement.cuts().stream())
                .collect(Collectors.toMap(cut -> cut, Cut::margin));
    }

    @Override
    public String name() {
        return "conformance-probe";
    }

    @Override
    public String description() {
        return "hands its session to a test";
    }

    @Override
    public Map<Kind, String> preset() {
        return preset;
    }

    @Override
    public Ending solve(Session session) {
        ran = true;
        try {
            test.accept(session);
        } catch (AssertionError | RuntimeException thrown) {
            // The solver would turn it into a status, and the test would pass.
            failure = thrown;
        }
        return Ending.STALLED;
    }
}
