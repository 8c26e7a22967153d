package org.cutsurf.api.network;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cutsurf.api.BadInputException;

/**
 * The processes of a real network, as one of them sees it.
 *
 * @param nodes all of them; the agents' global order is the order in which they appear here
 * @param self the name of this process's node
 * @param transport the name of the {@link Transport} between the nodes
 * @param tls how nodes prove who they are; without it they talk in the clear
 * @param allowPlaintext whether the user accepts traffic without TLS beyond loopback
 * @param timeout how long a node may be silent before the others give it up
 * @param joinTimeout how long to wait at the start for all nodes
 */
public record Cluster(
        List<Node> nodes,
        String self,
        String transport,
        Optional<Tls> tls,
        boolean allowPlaintext,
        Duration timeout,
        Duration joinTimeout) {
    /** The transport over TCP. */
    public static final String DEFAULT_TRANSPORT = "jgroups";

    /** Longer than the usual outage of a link, or pause of a garbage collector. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

    /** Enough for people to start their nodes by hand. */
    public static final Duration DEFAULT_JOIN_TIMEOUT = Duration.ofMinutes(5);

    /** Copies the list, and refuses a cluster that cannot work or would expose its traffic unasked. */
    public Cluster {
        nodes = List.copyOf(nodes);
        Set<String> names = new HashSet<>();
        Set<String> agents = new HashSet<>();
        for (Node node : nodes) {
            require(names.add(node.name()), "two nodes are named '" + node.name() + "'");
            require(!node.agents().isEmpty(), "node '" + node.name() + "' has no agents");
            for (String agent : node.agents()) {
                if (!agents.add(agent)) {
                    throw new BadInputException("the agent '" + agent + "' is listed twice");
                }
            }
            require(
                    tls.isPresent() || allowPlaintext || node.isOnLoopback(),
                    "node '" + node.name() + "' is not on loopback, and the cluster has no TLS");
        }
        require(names.contains(self), "the cluster has no node '" + self + "'");
        require(timeout.toMillis() > 0 && joinTimeout.toMillis() > 0, "a cluster's timeouts must be positive");
    }

    /** Describes a cluster on loopback, with the default transport and timeouts. */
    public Cluster(List<Node> nodes, String self) {
        this(nodes, self, DEFAULT_TRANSPORT, Optional.empty(), false, DEFAULT_TIMEOUT, DEFAULT_JOIN_TIMEOUT);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new BadInputException(otherwise);
        }
    }

    /** Returns this cluster with another transport. */
    public Cluster withTransport(String name) {
        return new Cluster(nodes, self, name, tls, allowPlaintext, timeout, joinTimeout);
    }

    /** Returns this cluster with other timeouts. */
    public Cluster withTimeouts(Duration silence, Duration joining) {
        return new Cluster(nodes, self, transport, tls, allowPlaintext, silence, joining);
    }

    /** Returns the names of all agents, in their global order. */
    public List<String> agents() {
        return nodes.stream().flatMap(node -> node.agents().stream()).toList();
    }

    /** Returns the position of this process's node among the nodes. */
    public int selfIndex() {
        return nodes.stream().map(Node::name).toList().indexOf(self);
    }

    /** Returns the names of this process's agents, in order. */
    public List<String> ownAgents() {
        return nodes.get(selfIndex()).agents();
    }

    /**
     * One process.
     *
     * @param name unique in the cluster
     * @param host where it listens
     * @param port its TCP port
     * @param agents the names of the agents that it hosts
     */
    public record Node(String name, String host, int port, List<String> agents) {
        private static final Pattern LOOPBACK =
                Pattern.compile("(?i)localhost|::1|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");

        /** Copies the list. */
        public Node {
            agents = List.copyOf(agents);
        }

        /** Tells whether the host is this machine by its very spelling, which no name server can change. */
        public boolean isOnLoopback() {
            return LOOPBACK.matcher(host).matches();
        }

        /** Returns the host and the port as people write them. */
        public String address() {
            return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        }
    }

    /**
     * This node's part in mutual TLS.
     *
     * @param keystore a PKCS #12 file with this node's private key and certificate
     * @param password gives a fresh copy of the keystore's password, which the caller wipes
     * @param trusted a PEM file with the certificates of the nodes, or of the authority that signed them
     */
    public record Tls(Path keystore, Supplier<char[]> password, Path trusted) {}
}
