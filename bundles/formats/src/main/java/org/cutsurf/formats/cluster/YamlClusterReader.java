package org.cutsurf.formats.cluster;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutsurf.api.io.ClusterReader;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.YamlTree;
import org.osgi.service.component.annotations.Component;

/** Reads a cluster from YAML. */
@Component(service = ClusterReader.class)
@ServiceProvider(value = ClusterReader.class, resolution = Resolution.OPTIONAL)
public final class YamlClusterReader implements ClusterReader {
    private static final Pattern ADDRESS =
            Pattern.compile("(?:\\[(?<six>[0-9A-Fa-f:.]+)]|(?<host>[\\w.-]+)):(?<port>\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    /** Every node keeps a connection and two threads for each other node. */
    private static final int MOST_NODES = 1000;

    private static final double SHORTEST_SECONDS = 0.1;
    private static final double LONGEST_SECONDS = 1e6;

    @Override
    public Cluster read(Path file, String node, boolean allowPlaintext) {
        Mapping root = YamlTree.read(file)
                .asMapping("a cluster")
                .allowOnly(List.of("nodes", "tls", "timeout", "join-timeout", "transport"));
        Mapping listed = root.require("nodes").asMapping("the nodes");
        List<Cluster.Node> nodes =
                nodes(listed, allowPlaintext || root.get("tls").isPresent());
        List<String> names = nodes.stream().map(Cluster.Node::name).toList();
        if (!names.contains(node)) {
            throw listed.error("there is no node " + Wording.quoted(node) + Wording.alternatives(node, names));
        }
        return new Cluster(
                nodes,
                node,
                root.get("transport").map(name -> name(name, "the transport")).orElse(Cluster.DEFAULT_TRANSPORT),
                root.get("tls").map(tls -> new TlsSection(file, node).read(tls)),
                allowPlaintext,
                root.get("timeout").map(YamlClusterReader::seconds).orElse(Cluster.DEFAULT_TIMEOUT),
                root.get("join-timeout").map(YamlClusterReader::seconds).orElse(Cluster.DEFAULT_JOIN_TIMEOUT));
    }

    private static List<Cluster.Node> nodes(Mapping listed, boolean mayLeaveLoopback) {
        if (listed.entries().size() > MOST_NODES) {
            throw listed.error("a cluster may have at most " + Wording.count(MOST_NODES) + " nodes");
        }
        List<Cluster.Node> nodes = new ArrayList<>();
        Map<String, String> nodeOfAgent = new HashMap<>();
        Map<String, String> nodeAtAddress = new HashMap<>();
        for (Mapping.Entry entry : listed.entries()) {
            String name = name(entry.key(), "a node's name");
            Mapping fields = entry.value().asMapping("a node").allowOnly(List.of("address", "agents"));
            Node address = fields.require("address");
            Cluster.Node node = at(address, name, agents(fields.require("agents"), name, nodeOfAgent));
            String other = nodeAtAddress.putIfAbsent(node.address().toLowerCase(Locale.ROOT), name);
            if (other != null) {
                throw address.error("node " + Wording.quoted(other) + " has this address too");
            }
            if (!mayLeaveLoopback && !node.isOnLoopback()) {
                throw address.error(Wording.quoted(node.host()) + " is not a loopback address, and without TLS anyone"
                        + " on the way could read and forge the traffic; add a 'tls' section, or pass"
                        + " --allow-plaintext");
            }
            nodes.add(node);
        }
        return nodes;
    }

    private static Cluster.Node at(Node address, String name, List<String> agents) {
        String text = address.asScalar("the address").text();
        Matcher parts = ADDRESS.matcher(text);
        if (!parts.matches()) {
            throw address.error("expected HOST:PORT, such as \"127.0.0.1:7801\" or \"[::1]:7801\", but found "
                    + Wording.quoted(text));
        }
        int port = Integer.parseInt(parts.group("port"));
        if (port < 1 || port > LAST_PORT) {
            throw address.error("the port must lie between 1 and " + LAST_PORT + ", but is " + port);
        }
        return new Cluster.Node(
                name, Objects.requireNonNullElse(parts.group("six"), parts.group("host")), port, agents);
    }

    private static List<String> agents(Node listed, String node, Map<String, String> nodeOfAgent) {
        List<String> agents = new ArrayList<>();
        for (Node item : listed.asList("the agents")) {
            String agent = name(item, "an agent's name");
            String other = nodeOfAgent.putIfAbsent(agent, node);
            if (other != null) {
                throw item.error("the agent " + Wording.quoted(agent) + " is already on node " + Wording.quoted(other));
            }
            agents.add(agent);
        }
        if (agents.isEmpty()) {
            throw listed.error("node " + Wording.quoted(node) + " needs at least one agent");
        }
        return agents;
    }

    /** Names end up in messages on other people's terminals. */
    private static String name(Node value, String what) {
        String name = value.asScalar(what).text();
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw value.error(what + " must be printable text, but is " + Wording.quoted(name));
        }
        return name;
    }

    private static Duration seconds(Node value) {
        String text = value.asScalar("a timeout").text();
        double seconds = text.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(seconds >= SHORTEST_SECONDS && seconds <= LONGEST_SECONDS)) {
            throw value.error("expected a number of seconds from 0.1 to 1e6, but found " + Wording.quoted(text));
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
