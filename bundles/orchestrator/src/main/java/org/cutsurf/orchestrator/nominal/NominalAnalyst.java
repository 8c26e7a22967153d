package org.cutsurf.orchestrator.nominal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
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
        Result nominal = installed.solve(nominal(problem), plain, monitor);
        if (nominal.solution().isEmpty() || nominal.status() == Status.UNBOUNDED) {
            return new NominalComparison(
                    nominal.status(), OptionalDouble.empty(), Map.of(), List.of(), OptionalDouble.empty());
        }
        double[] decision = problem.variables().stream()
                .mapToDouble(
                        variable -> Objects.requireNonNull(nominal.solution().get(variable.name())))
                .toArray();
        StressTest test = new StressTest(problem, decision, lowerLevelSolver(installed, settings), settings, monitor);
        return new NominalComparison(
                nominal.status(), nominal.objective(), nominal.solution(), test.violations(), test.worstObjective());
    }

    private static LowerLevelSolver lowerLevelSolver(Solver solver, Settings settings) {
        String name = settings.uses().getOrDefault(Kind.LLP.label(), DEFAULT_LLP);
        return solver.strategies(Kind.LLP).stream()
                .filter(strategy -> strategy.name().equals(name))
                .map(LowerLevelSolver.class::cast)
                .findFirst()
                .orElseThrow(() -> new BadInputException("no lower-level solver named '" + name + "' is installed"));
    }

    /** The optimum does not depend on the network, and the default one suits any number of agents. */
    private static Problem nominal(Problem problem) {
        return new Problem(
                problem.name(),
                problem.sense(),
                problem.variables(),
                problem.constraints(),
                problem.equalities(),
                problem.agents().stream().map(NominalAnalyst::nominal).toList(),
                NetworkPlan.DEFAULT);
    }

    private static Agent nominal(Agent agent) {
        return new Agent(
                agent.name(),
                agent.cost().map(NominalAnalyst::nominal),
                agent.constraints().stream().map(NominalAnalyst::nominal).toList(),
                agent.equalities());
    }

    private static RobustFunction nominal(RobustFunction function) {
        if (function.isCertain()) {
            return function;
        }
        UncertaintySet center = new UncertaintySet.Scenarios(
                new double[][] {function.uncertainty().center()});
        Uncertainty onePoint = new Uncertainty(function.uncertainty().names(), List.of(center));
        return new RobustFunction(function.text(), function.function(), onePoint, function.convexity());
    }
}
