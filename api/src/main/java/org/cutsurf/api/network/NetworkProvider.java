package org.cutsurf.api.network;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** Opens the network of one solve. */
@ProviderType
public interface NetworkProvider {
    /**
     * Opens a network whose agents all live in this process.
     *
     * @throws BadInputException if some agent cannot be reached
     */
    Network open(List<String> agents, Topology topology);

    /**
     * Waits for the other nodes of a cluster, and checks that all agree on the shared part of the problem, the topology
     * and the settings.
     *
     * @param settings with every kind's strategy named
     * @throws BadInputException if the nodes disagree
     * @throws NetworkException if a node does not join
     */
    Network join(Cluster cluster, Topology topology, Problem problem, Settings settings, Monitor monitor);

    /**
     * Joins a cluster as the other {@code join} does, also where nodes without a list first have to tell the others
     * their agents' names.
     *
     * @param schedule gives the topology, once the names of all agents are known
     * @param problem with this process's agents alone
     */
    default Network join(
            Cluster cluster,
            Function<List<String>, Topology> schedule,
            Problem problem,
            Settings settings,
            Monitor monitor) {
        if (!cluster.listsAllAgents()) {
            throw new BadInputException("this network needs a list of agents for every node");
        }
        return join(cluster, schedule.apply(cluster.agents()), problem, settings, monitor);
    }

    /** Returns the names of the transports that are installed; none if that is not known. */
    default Set<String> transports() {
        return Set.of();
    }
}
