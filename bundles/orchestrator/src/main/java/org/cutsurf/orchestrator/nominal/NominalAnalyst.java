package org.cutsurf.orchestrator.nominal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Solves the nominal problem with the default method, whichever solved the robust one: the comparison is about the
 * problem, and wants a proven optimum.
 */
@Component(service = NominalComparison.Analyst.class)
@ServiceProvider(value = NominalComparison.Analyst.class, resolution = Resolution.OPTIONAL)
public final class NominalAnalyst implements NominalComparison.Analyst {
    private static final String DEFAULT_LLP = "auto";

    /** Null on a plain class path. */
    @Reference
    private @Nullable Solver solver;

    @Override
    public NominalComparison compare(Problem problem, Settings settings, Monitor monitor) {
        Solver installed = solver == null ? Solver.load() : solver;
        Settings plain =
                new Settings(Settings.DEFAULT.method(), settings.gap(), settings.timeLimit(), Map.of(), Map.of());
        Result nominal = installed.solve(NominalProblem.of(problem), plain, monitor);
        // The point of a solve that was cut short is no nominal optimum, and would give a false price.
        boolean finished = nominal.status() == Status.OPTIMAL || nominal.status() == Status.UNPROVEN;
        if (!finished || !Decision.isIn(nominal)) {
            return new NominalComparison(
                    nominal.status(), OptionalDouble.empty(), Map.of(), List.of(), OptionalDouble.empty());
        }
        WorstCaseSearch search = new WorstCaseSearch(lowerLevelSolver(installed, settings), settings, monitor);
        StressTest test = new StressTest(problem, nominal, search);
        Map<String, Result.Own> own = new LinkedHashMap<>();
        nominal.agents().stream()
                .filter(agent -> !agent.own().variables().isEmpty())
                .forEach(agent -> own.put(agent.name(), agent.own()));
        return new NominalComparison(
                nominal.status(),
                nominal.objective(),
                nominal.solution(),
                test.violations(),
                test.worstObjective(),
                own);
    }

    private static LowerLevelSolver lowerLevelSolver(Solver solver, Settings settings) {
        String name = settings.uses().getOrDefault(Kind.LLP.label(), DEFAULT_LLP);
        return solver.strategies(Kind.LLP).stream()
                .filter(strategy -> strategy.name().equals(name))
                .map(LowerLevelSolver.class::cast)
                .findFirst()
                .orElseThrow(() -> new BadInputException("no lower-level solver named '" + name + "' is installed"));
    }
}
