package org.cutsurf.api.network;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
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
 * @param stack a file that configures the transport in place of its own configuration
 * @param splitsEvenly whether all nodes have the whole problem, and take equal runs of its agents: see {@link #split}
 */
public record Cluster(
        List<Node> nodes,
        String self,
        String transport,
        Optional<Tls> tls,
        boolean allowPlaintext,
        Duration timeout,
        Duration joinTimeout,
        Optional<Path> stack,
        boolean splitsEvenly) {
    /** The transport over TCP. */
    public static final String DEFAULT_TRANSPORT = "jgroups";

    /** Longer than the usual outage of a link, or pause of a garbage collector. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

    /** Enough for people to start their nodes by hand. */
    public static final Duration DEFAULT_JOIN_TIMEOUT = Duration.ofMinutes(5);

    private static final long LONGEST_BEAT_MILLIS = 250;

    /** A few heartbeats may be late before it matters. */
    private static final int LEAST_BEATS_PER_TIMEOUT = 10;

    /** Copies the list, and refuses a cluster that cannot work or would expose its traffic unasked. */
    public Cluster {
        nodes = List.copyOf(nodes);
        Set<String> names = new HashSet<>();
        Set<String> agents = new HashSet<>();
        for (Node node : nodes) {
            require(names.add(node.name()), "two nodes are named '" + node.name() + "'");
            require(
                    !splitsEvenly || node.agents().isEmpty(),
                    "node '" + node.name() + "' lists its agents, but the cluster splits them evenly");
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

    /** Describes a cluster whose transport has its own configuration, and whose agents are not split evenly. */
    public Cluster(
            List<Node> nodes,
            String self,
            String transport,
            Optional<Tls> tls,
            boolean allowPlaintext,
            Duration timeout,
            Duration joinTimeout) {
        this(nodes, self, transport, tls, allowPlaintext, timeout, joinTimeout, Optional.empty(), false);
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
        return new Cluster(nodes, self, name, tls, allowPlaintext, timeout, joinTimeout, stack, splitsEvenly);
    }

    /** Returns this cluster with other timeouts. */
    public Cluster withTimeouts(Duration silence, Duration joining) {
        return new Cluster(nodes, self, transport, tls, allowPlaintext, silence, joining, stack, splitsEvenly);
    }

    /** Returns this cluster with a list of agents for each node, by the node's position. */
    public Cluster withAgents(IntFunction<List<String>> agentsOfNode) {
        List<Node> listed = new ArrayList<>();
        nodes.forEach(
                node -> listed.add(new Node(node.name(), node.host(), node.port(), agentsOfNode.apply(listed.size()))));
        return new Cluster(listed, self, transport, tls, allowPlaintext, timeout, joinTimeout, stack, false);
    }

    /**
     * Returns this cluster with a problem's agents dealt out in order, in runs whose lengths differ by at most one.
     *
     * @throws BadInputException if some node would get none
     */
    public Cluster split(List<String> agents) {
        long count = agents.size();
        require(
                count >= nodes.size(),
                "the cluster has " + nodes.size() + " nodes, but the problem has agents for only " + count);
        return withAgents(
                node -> agents.subList((int) (node * count / nodes.size()), (int) ((node + 1) * count / nodes.size())));
    }

    /** Tells whether every node lists its agents, so that all are known before the nodes meet. */
    public boolean listsAllAgents() {
        return nodes.stream().noneMatch(node -> node.agents().isEmpty());
    }

    /** Returns how often a node gives a sign of life. */
    public Duration heartbeat() {
        return Duration.ofMillis(
                Math.max(1, Math.min(LONGEST_BEAT_MILLIS, timeout.toMillis() / LEAST_BEATS_PER_TIMEOUT)));
    }

    /** Returns the names of all listed agents, in their global order. */
    public List<String> agents() {
        return nodes.stream().flatMap(node -> node.agents().stream()).toList();
    }

    /** Returns the position of this process's node among the nodes. */
    public int selfIndex() {
        return nodes.stream().map(Node::name).toList().indexOf(self);
    }

    /** Returns the names of this process's agents, in order; none if its node does not list them. */
    public List<String> ownAgents() {
        return nodes.get(selfIndex()).agents();
    }

    /**
     * One process.
     *
     * @param name unique in the cluster
     * @param host where it listens
     * @param port its TCP port
     * @param agents the names of the agents that it hosts; if empty, it hosts all agents of its own problem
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
     * @param strict whether to refuse a certificate that names no node; one that names a node speaks for it alone anyway
     */
    public record Tls(Path keystore, Supplier<char[]> password, Path trusted, boolean strict) {
        /** Accepts a trusted certificate that names no node, for any node. */
        public Tls(Path keystore, Supplier<char[]> password, Path trusted) {
            this(keystore, password, trusted, false);
        }
    }
}
