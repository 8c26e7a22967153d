package org.cutsurf.api;

import java.util.List;
import java.util.ServiceLoader;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.Strategy;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Solves problems with the strategies that are installed when each solve starts. Many solves may run at once.
 *
 * <p>In OSGi it is a service; on a class path, {@link #load} finds it.
 */
@ProviderType
public interface Solver {
    /** Finds the solver on a plain class path. */
    static Solver load() {
        return ServiceLoader.load(Solver.class)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("cutsurf-orchestrator is not on the class path"));
    }

    /** Solves with the default settings. */
    default Result solve(Problem problem) {
        return solve(problem, Settings.DEFAULT);
    }

    /** Solves without progress or cancellation. */
    default Result solve(Problem problem, Settings settings) {
        return solve(problem, settings, Monitor.NONE);
    }

    /**
     * Solves with all agents in this process. Whatever goes wrong after the start is a status of the result.
     *
     * @throws BadInputException if a strategy is missing, a setting is wrong or the mix cannot work
     */
    Result solve(Problem problem, Settings settings, Monitor monitor);

    /**
     * Runs this process's agents in a cluster. Other agents of the problem are ignored.
     *
     * @throws BadInputException as {@link #solve(Problem, Settings, Monitor)} does, and if the nodes disagree
     */
    Result solve(Problem problem, Settings settings, Monitor monitor, Cluster cluster);

    /** Returns a solver that has one more strategy, which outranks any other of its kind and name. */
    Solver with(Strategy strategy);

    /** Returns the installed strategies of a kind by name: for each name, the one that a solve would use. */
    List<Strategy> strategies(Kind kind);

    /** Returns the settings that every method takes. */
    List<Setting> settings();
}
