package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ClusterReader;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.NetworkProvider;
import org.cutsurf.api.problem.Problem;

/** {@code cutsurf node}: some of the agents, in a cluster. */
final class NodeCommand implements Command {
    @Override
    public String name() {
        return "node";
    }

    @Override
    public String operands() {
        return "FILE " + Flag.CLUSTER.usage() + " " + Flag.NAME.usage();
    }

    @Override
    public String description() {
        return "run this process's agents in a real network";
    }

    @Override
    public List<Flag> flags() {
        // A node does not have the whole problem, which the nominal solve needs.
        return List.copyOf(EnumSet.complementOf(EnumSet.of(Flag.VARY, Flag.BUDGET, Flag.NOMINAL)));
    }

    @Override
    public ExitCode run(Arguments arguments, Installation installation, Terminal terminal) {
        Path file = arguments.onlyFile();
        Path clusterFile = arguments.toPath(arguments.required(Flag.CLUSTER));
        String node = arguments.required(Flag.NAME);
        Settings settings = SolveOptions.read(arguments, installation.defaults());
        Delivery delivery = new Delivery(arguments, List.of(file, clusterFile), installation, terminal);
        Set<String> transports = installation
                .find(NetworkProvider.class)
                .map(NetworkProvider::transports)
                .orElse(Set.of());
        Cluster written = installation
                .require(ClusterReader.class, "cutsurf-formats")
                .read(clusterFile, node, arguments.has(Flag.ALLOW_PLAINTEXT), transports);
        ProblemReader reader = installation.require(ProblemReader.class, "cutsurf-formats");
        Supervisor supervisor = new Supervisor(terminal, arguments.has(Flag.QUIET));

        Cluster cluster = written.splitsEvenly()
                ? written.split(supervisor.run("reading", () -> agentsIn(file, reader)))
                : written;
        Set<String> own = Set.copyOf(cluster.ownAgents());
        Predicate<String> isOwn = agent -> own.isEmpty() || own.contains(agent);
        Problem problem =
                supervisor.run("reading", () -> reader.read(file, isOwn, Optional.empty(), supervisor::notice));
        Solver solver = installation.require(Solver.class, "cutsurf-orchestrator");
        Result result = supervisor.runCancellable(
                "solving", settings.timeLimit(), monitor -> solver.solve(problem, settings, monitor, cluster));
        delivery.deliver(problem, result);
        delivery.explain(problem, result, Optional.empty());
        return ExitCode.of(result);
    }

    /** Returns the names of a file's agents, and builds none of them. */
    private static List<String> agentsIn(Path file, ProblemReader reader) {
        Set<String> names = new LinkedHashSet<>();
        reader.read(file, agent -> {
            names.add(agent);
            return false;
        });
        return List.copyOf(names);
    }
}
