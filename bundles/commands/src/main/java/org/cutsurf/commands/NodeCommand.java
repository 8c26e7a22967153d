package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ClusterReader;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.network.Cluster;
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
        Cluster cluster = installation
                .require(ClusterReader.class, "cutsurf-formats")
                .read(clusterFile, node, arguments.has(Flag.ALLOW_PLAINTEXT));
        ProblemReader reader = installation.require(ProblemReader.class, "cutsurf-formats");
        Supervisor supervisor = new Supervisor(terminal, arguments.has(Flag.QUIET));

        Set<String> own = Set.copyOf(cluster.ownAgents());
        Problem problem = supervisor.run("reading", () -> reader.read(file, own::contains));
        Solver solver = installation.require(Solver.class, "cutsurf-orchestrator");
        Result result = supervisor.runCancellable(
                "solving", settings.timeLimit(), monitor -> solver.solve(problem, settings, monitor, cluster));
        delivery.deliver(result);
        delivery.explain(problem, result, Optional.empty());
        return ExitCode.of(result);
    }
}
