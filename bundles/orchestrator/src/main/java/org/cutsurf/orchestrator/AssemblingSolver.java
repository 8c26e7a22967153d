package org.cutsurf.orchestrator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.network.NetworkProvider;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.Strategy;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.orchestrator.proof.Results;

/** Chooses the strategies for a solve, opens its network and runs it. */
abstract class AssemblingSolver implements Solver {
    /** Returns the services as they are now. */
    abstract Catalog catalog();

    /** Returns strategy names by kind and values by key, for whatever a solve leaves open. */
    abstract Map<String, String> defaults();

    @Override
    public final Result solve(Problem problem, Settings settings, Monitor monitor) {
        return solve(problem, settings, monitor, Optional.empty());
    }

    @Override
    public final Result solve(Problem problem, Settings settings, Monitor monitor, Cluster cluster) {
        Cluster split = cluster.splitsEvenly()
                ? cluster.split(problem.agents().stream().map(Agent::name).toList())
                : cluster;
        return solve(hostedPart(problem, split), settings, monitor, Optional.of(split));
    }

    private Result solve(Problem problem, Settings settings, Monitor monitor, Optional<Cluster> cluster) {
        long started = System.nanoTime();
        List<String> agents = problem.agents().stream().map(Agent::name).toList();
        if (agents.isEmpty()) {
            throw new BadInputException("a problem needs at least one agent");
        }
        Catalog catalog = catalog();
        Map<String, String> defaults = defaults();
        for (String key : Selection.unknownKeys(catalog, defaults)) {
            monitor.notice("the configured key '" + key + "' is ignored: no installed strategy has it");
        }
        Selection selection = Selection.of(catalog, settings, defaults, problem.network());
        NetworkProvider networks = catalog.required(NetworkProvider.class, "cutsurf-network");
        GraphSchedule schedule = selection.get(GraphSchedule.class);
        try (Network network = StrategyException.guard(schedule, () -> {
            Function<List<String>, Topology> topology =
                    all -> schedule.create(all, problem.network(), selection.settings());
            return cluster.isPresent()
                    ? networks.join(cluster.get(), topology, problem, selection.settings(), monitor)
                    : networks.open(agents, topology.apply(agents));
        })) {
            // Waiting for other nodes is no part of the solve.
            Budget budget = new Budget(
                    selection.settings(), monitor, network, cluster.isPresent() ? System.nanoTime() : started);
            return new Solve(problem, selection, catalog, network, monitor, budget).run();
        } catch (NetworkException | StrategyException failure) {
            Status status = monitor.isCancelled() ? Status.LIMIT : Status.FAILED;
            return Results.withoutAnswer(problem, status, String.valueOf(failure.getMessage()), selection.names());
        }
    }

    private static Problem hostedPart(Problem problem, Cluster cluster) {
        if (cluster.ownAgents().isEmpty()) {
            return problem;
        }
        Map<String, Agent> known = new HashMap<>();
        problem.agents().forEach(agent -> known.put(agent.name(), agent));
        List<Agent> hosted = new ArrayList<>();
        for (String name : cluster.ownAgents()) {
            Agent agent = known.get(name);
            if (agent == null) {
                throw new BadInputException("node '" + cluster.self() + "' hosts the agent '" + name
                        + "', which the problem '" + problem.name() + "' does not have");
            }
            hosted.add(agent);
        }
        return problem.withAgents(hosted);
    }

    @Override
    public final Solver with(Strategy strategy) {
        AssemblingSolver rest = this;
        return new AssemblingSolver() {
            @Override
            Catalog catalog() {
                return rest.catalog().with(strategy);
            }

            @Override
            Map<String, String> defaults() {
                return rest.defaults();
            }
        };
    }

    @Override
    public final List<Strategy> strategies(Kind kind) {
        return List.copyOf(catalog().byName(kind).values());
    }

    @Override
    public final List<Setting> settings() {
        return List.of(Budget.MAX_ROUNDS);
    }
}
