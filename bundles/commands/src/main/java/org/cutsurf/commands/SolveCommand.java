package org.cutsurf.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.api.strategy.StrategyException;

/** {@code cutsurf solve}: all agents in this process. */
final class SolveCommand implements Command {
    /** The comparison may run past a time limit by this part of it, so that a report seldom goes without. */
    private static final int OVERRUN_DIVISOR = 10;

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String operands() {
        return "FILE";
    }

    @Override
    public String description() {
        return "solve a problem file, or a model in MPS, QPS or LP format";
    }

    @Override
    public List<Flag> flags() {
        return List.copyOf(EnumSet.range(Flag.VARY, Flag.HELP));
    }

    @Override
    public ExitCode run(Arguments arguments, Installation installation, Terminal terminal) {
        Path file = arguments.onlyFile();
        Settings settings = SolveOptions.read(arguments, installation.defaults());
        Optional<Variation> variation = SolveOptions.variation(arguments);
        Delivery delivery = new Delivery(arguments, List.of(file), installation, terminal);
        ProblemReader reader = installation.require(ProblemReader.class, "cutsurf-formats");
        Supervisor supervisor = new Supervisor(terminal, arguments.has(Flag.QUIET));

        Problem problem =
                supervisor.run("reading", () -> reader.read(file, ProblemReader.WHOLE, variation, supervisor::notice));
        Solver solver = installation.require(Solver.class, "cutsurf-orchestrator");
        Result result = supervisor.runCancellable(
                "solving", settings.timeLimit(), monitor -> solver.solve(problem, settings, monitor));
        delivery.deliver(problem, result);

        Optional<NominalComparison> nominal =
                arguments.has(Flag.NOMINAL) || (delivery.showsPriceOfRobustness() && Presentation.isUncertain(problem))
                        ? compare(problem, result, withTimeLeft(settings, result), installation, supervisor)
                        : Optional.empty();
        delivery.explain(problem, result, nominal);
        return ExitCode.of(result);
    }

    /** The answer is already given, so whatever stops the comparison only earns a notice. */
    private static Optional<NominalComparison> compare(
            Problem problem, Result result, Settings settings, Installation installation, Supervisor supervisor) {
        if (supervisor.isCancelled() || result.status() == Status.FAILED) {
            supervisor.notice("no price of robustness, since the solve did not finish");
            return Optional.empty();
        }
        try {
            NominalComparison.Analyst analyst =
                    installation.require(NominalComparison.Analyst.class, "cutsurf-orchestrator");
            return Optional.of(supervisor.runCancellable(
                    "solving the nominal problem",
                    settings.timeLimit(),
                    monitor -> analyst.compare(problem, settings, monitor)));
        } catch (BadInputException | StrategyException | CommandException stopped) {
            supervisor.notice("no price of robustness: " + stopped.getMessage());
            return Optional.empty();
        } catch (OutOfMemoryError full) {
            supervisor.notice("no price of robustness: " + Dispatcher.explain(full));
            return Optional.empty();
        }
    }

    private static Settings withTimeLeft(Settings settings, Result result) {
        if (settings.timeLimit().isEmpty()) {
            return settings;
        }
        Duration limit = settings.timeLimit().get();
        Duration left = limit.minusMillis((long) (result.effort().seconds() * 1000));
        return settings.withTimeLimit(
                (left.isNegative() ? Duration.ZERO : left).plus(limit.dividedBy(OVERRUN_DIVISOR)));
    }
}
