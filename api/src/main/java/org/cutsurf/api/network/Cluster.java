package org.cutsurf.api.network;

import java.util.List;

/**
 * The processes of a real network, as one of them sees it.
 *
 * @param nodes all of them; the agents' global order is the order in which they appear here
 * @param self the name of this process's node
 */
public record Cluster(List<Node> nodes, String self) {
    /** Returns the names of all agents, in their global order. */
    public List<String> agents() {
        return nodes.stream().flatMap(node -> node.agents().stream()).toList();
    }

    /** Returns the names of this process's agents, in order. */
    public List<String> ownAgents() {
        return nodes.stream()
                .filter(node -> node.name().equals(self))
                .flatMap(node -> node.agents().stream())
                .toList();
    }

    /**
     * One process.
     *
     * @param name unique in the cluster
     * @param host where it listens
     * @param port its TCP port
     * @param agents the names of the agents that it hosts
     */
    public record Node(String name, String host, int port, List<String> agents) {}
}
