package org.cutsurf.api.network;

import java.util.List;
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
}
