package org.cutsurf.jgroups;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jgroups.JChannel;
import org.jgroups.conf.ProtocolConfiguration;
import org.jgroups.conf.XmlConfigurator;

/**
 * Configures the channel. A user's stack chooses between TCP and a tunnel, and tunes the protocols. What the cluster
 * file says, or a promise rests on, is set here and wins.
 */
final class Stack {
    /** {@code FD_ALL3} speaks up once so many heartbeats are overdue. */
    static final int SUSPICIOUS_BEATS = 3;

    private static final List<String> DELIVERY = List.of("UNICAST3", "UFC", "FRAG3");

    /** These add no header, so {@link Packet} need not know them. */
    private static final List<String> OPTIONAL = List.of("RATE_LIMITER", "DELAY", "DISCARD", "RED");

    /** These serve a changing group or multicasts, or do the job of a protocol that is always there. */
    private static final Pattern NEEDLESS = Pattern.compile("\\w*PING2?|TCPGOSSIP|MERGE3|FD_\\w+|VERIFY_SUSPECT2?|GMS|"
            + "BARRIER|NAKACK\\d|STABLE|STATE\\w*|RSVP|MFC(_NB)?|UFC_NB|UNICAST4|FRAG\\d?");

    private final Cluster cluster;
    private final Map<String, Map<String, String>> protocols = new LinkedHashMap<>();
    private final Map<String, String> transport = new HashMap<>(Map.of(
            "tcp_nodelay", "true", "message_processing_policy", "direct", "bundler.use_single_sender_thread", "false"));
    private boolean isTunnel;

    Stack(Cluster cluster, Transport.Receiver receiver) {
        this.cluster = cluster;
        long beat = cluster.heartbeat().toMillis();
        attributes("FD_ALL3").putAll(Map.of("interval", "" + beat, "timeout", "" + SUSPICIOUS_BEATS * beat));
        cluster.stack().ifPresent(file -> read(file, receiver));
        DELIVERY.forEach(
                name -> protocols.put(name, protocols.containsKey(name) ? protocols.remove(name) : new HashMap<>()));
        attributes("UNICAST3").putIfAbsent("xmit_interval", "200");
        // With these sizes no packet is longer than Packet.LONGEST.
        attributes("UNICAST3").put("max_xmit_req_size", "10000");
        attributes("FRAG3").put("frag_size", "60000");
        transport.putAll(Map.of("bundler.max_size", "64000", "port_range", "0"));
    }

    private Map<String, String> attributes(String protocol) {
        return protocols.computeIfAbsent(protocol, absent -> new HashMap<>());
    }

    private void read(Path file, Transport.Receiver receiver) {
        List<ProtocolConfiguration> given;
        try (InputStream in = Files.newInputStream(file)) {
            given = XmlConfigurator.getInstance(in).getProtocolStack();
        } catch (IOException unreadable) {
            throw refusal("it is not a JGroups configuration: " + unreadable.getMessage());
        }
        if (given.isEmpty() || !List.of("TCP", "TUNNEL").contains(name(given.get(0)))) {
            throw refusal("the first protocol must be TCP or TUNNEL: the others use multicast, or have no TLS");
        }
        isTunnel = name(given.get(0)).equals("TUNNEL");
        transport.putAll(given.get(0).getProperties());
        if (transport.keySet().stream().anyMatch(key -> key.startsWith("tls."))) {
            throw refusal("TLS is set in the cluster file, under 'tls'");
        }
        List<String> needless = new ArrayList<>();
        for (ProtocolConfiguration protocol : given.subList(1, given.size())) {
            String name = name(protocol);
            if (DELIVERY.contains(name) || OPTIONAL.contains(name)) {
                attributes(name).putAll(protocol.getProperties());
            } else if (NEEDLESS.matcher(name).matches()) {
                needless.add(name);
            } else {
                throw refusal("a node cannot check the packets of " + name + "; it takes " + String.join(", ", DELIVERY)
                        + ", " + String.join(", ", OPTIONAL));
            }
        }
        if (!needless.isEmpty()) {
            receiver.trouble(
                    file + ": left out, since the cluster file does their job: " + String.join(", ", needless));
        }
    }

    private static String name(ProtocolConfiguration protocol) {
        return protocol.getProtocolName().replaceAll(".*\\.", "").replaceAll("\\W", "?");
    }

    /** Returns a channel that has yet to connect. */
    JChannel channel(InetAddress host, int port) throws BindException {
        transport.put("bind_addr", host.getHostAddress());
        transport.put("bind_port", isTunnel ? "0" : "" + port);
        List<ProtocolConfiguration> stack = new ArrayList<>();
        stack.add(new ProtocolConfiguration((isTunnel ? GuardedTunnel.class : GuardedTcp.class).getName(), transport));
        protocols.forEach((name, attributes) -> stack.add(new ProtocolConfiguration(name, attributes)));
        try {
            JChannel channel = new JChannel(new XmlConfigurator(stack) {});
            // Diagnostics would listen for multicasts once the channel connects.
            channel.getProtocolStack().getTransport().getDiagnosticsHandler().setEnabled(false);
            return channel;
        } catch (BindException foreign) {
            throw foreign;
        } catch (Exception invalid) {
            throw refusal(String.valueOf(invalid.getMessage()));
        }
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(cluster.stack().map(Path::toString).orElse("JGroups") + ": " + cause);
    }
}
