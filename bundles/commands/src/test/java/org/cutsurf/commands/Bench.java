package org.cutsurf.commands;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Reporter;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.io.SolutionFormat;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.Strategy;

/** An installation of stand-in services, which note what the commands ask of them. */
final class Bench implements Installation, Solver, ResultFormat {
    final Map<Class<?>, Object> services = new HashMap<>();
    final Map<String, String> configuration = new HashMap<>();
    final List<Settings> solves = new ArrayList<>();
    final List<Path> filesRead = new ArrayList<>();
    Predicate<String> wanted = name -> false;
    Function<Monitor, Result> solving =
            monitor -> new Results(Status.OPTIMAL).point(2, 1).build();
    Optional<Cluster> cluster = Optional.empty();

    Optional<Variation> variation = Optional.empty();
    Optional<String> readerNotice = Optional.empty();
    Uncertainty uncertainty = Uncertainty.interval("y", 0, 1);
    Results stored = new Results(Status.OPTIMAL);

    record Run(int exitCode, String out, String err) {}

    Bench() {
        services.put(Solver.class, this);
        services.put(ResultFormat.class, this);
        services.put(ProblemReader.class, new ProblemReader() {
            @Override
            public Problem read(Path file, Predicate<String> agents) {
                return read(file, agents, Optional.empty(), notice -> {});
            }

            @Override
            public Problem read(
                    Path file, Predicate<String> agents, Optional<Variation> varied, Consumer<String> notices) {
                filesRead.add(file);
                wanted = agents;
                variation = varied;
                readerNotice.ifPresent(notices);
                RobustFunction cost = new RobustFunction(
                        "0", Quadratic.affine(new int[0], new double[0], 0), uncertainty, Convexity.PROVEN);
                Agent agent = new Agent("a", Optional.of(cost), List.of(), List.of());
                return new Problem(
                        "toy", Sense.MINIMIZE, List.of(), List.of(), List.of(), List.of(agent), NetworkPlan.DEFAULT);
            }
        });
        services.put(SolutionFormat.class, (SolutionFormat) (result, out) -> out.write(SolutionFormat.HEADER + "\n"));
        services.put(Reporter.class, (Reporter) (problem, result, nominal) -> "page, nominal " + nominal.isPresent());
    }

    Run run(String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ExitCode exitCode = new Dispatcher(this, new Terminal(out, err, false)).run(List.of(words));
        return new Run(exitCode.number(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(type.cast(services.get(type)));
    }

    @Override
    public Settings defaults() {
        return SolveOptions.configured(configuration);
    }

    @Override
    public Optional<Path> userFolder() {
        return Optional.empty();
    }

    @Override
    public String version() {
        return "9.8.7";
    }

    @Override
    public Result solve(Problem problem, Settings settings, Monitor monitor) {
        solves.add(settings);
        return solving.apply(monitor);
    }

    @Override
    public Result solve(Problem problem, Settings settings, Monitor monitor, Cluster nodes) {
        cluster = Optional.of(nodes);
        return solve(problem, settings, monitor);
    }

    @Override
    public Solver with(Strategy strategy) {
        throw new AssertionError("no command adds a strategy");
    }

    @Override
    public List<Strategy> strategies(Kind kind) {
        return List.of();
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting("max-rounds", "inf", "for the whole run"));
    }

    @Override
    public String toJson(Result result) {
        return "{\"problem\": \"" + result.problem() + "\"}";
    }

    @Override
    public Result read(Path file) {
        filesRead.add(file);
        return stored.build();
    }
}
