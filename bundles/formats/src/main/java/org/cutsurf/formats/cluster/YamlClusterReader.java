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
import java.util.Set;
import java.util.TreeSet;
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

    /** Every node keeps two connections and four threads for each other node. */
    private static final int MOST_NODES = 1000;

    private static final double SHORTEST_SECONDS = 0.1;
    private static final double LONGEST_SECONDS = 1e6;

    @Override
    public Cluster read(Path file, String node, boolean allowPlaintext) {
        return read(file, node, allowPlaintext, Set.of());
    }

    @Override
    public Cluster read(Path file, String node, boolean allowPlaintext, Set<String> transports) {
        Mapping root = YamlTree.read(file)
                .asMapping("a cluster")
                .allowOnly(List.of("nodes", "tls", "timeout", "join-timeout", "transport", "stack", "split"));
        Mapping listed = root.require("nodes").asMapping("the nodes");
        List<Cluster.Node> nodes =
                nodes(listed, allowPlaintext || root.get("tls").isPresent());
        List<String> names = nodes.stream().map(Cluster.Node::name).toList();
        if (!names.contains(node)) {
            throw listed.error("there is no node " + Wording.quoted(node) + Wording.alternatives(node, names));
        }
        String transport =
                root.get("transport").map(name -> transport(name, transports)).orElse(Cluster.DEFAULT_TRANSPORT);
        TlsSection files = new TlsSection(file, node);
        return new Cluster(
                nodes,
                node,
                transport,
                root.get("tls").map(files::read),
                allowPlaintext,
                root.get("timeout").map(YamlClusterReader::seconds).orElse(Cluster.DEFAULT_TIMEOUT),
                root.get("join-timeout").map(YamlClusterReader::seconds).orElse(Cluster.DEFAULT_JOIN_TIMEOUT),
                root.get("stack").map(files::file),
                root.get("split").map(split -> isEven(split, nodes)).orElse(false));
    }

    private static String transport(Node value, Set<String> installed) {
        String name = name(value, "the transport");
        if (!installed.isEmpty() && !installed.contains(name)) {
            throw value.error("there is no transport " + Wording.quoted(name) + "; installed: "
                    + String.join(", ", new TreeSet<>(installed)));
        }
        return name;
    }

    private static boolean isEven(Node split, List<Cluster.Node> nodes) {
        String text = split.asScalar("'split'").text();
        if (!text.equals("even")) {
            throw split.error("the only split is 'even', but found " + Wording.quoted(text));
        }
        for (Cluster.Node node : nodes) {
            if (!node.agents().isEmpty()) {
                throw split.error("an even split chooses each node's agents, but node " + Wording.quoted(node.name())
                        + " lists its own");
            }
        }
        return true;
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
            List<String> agents = fields.get("agents")
                    .map(list -> agents(list, name, nodeOfAgent))
                    .orElse(List.of());
            Cluster.Node node = at(address, name, agents);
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
