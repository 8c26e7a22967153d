package org.cutsurf.jgroups;

import java.net.BindException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.network.Transport;
import org.jgroups.blocks.cs.Connection;
import org.jgroups.blocks.cs.ConnectionListener;
import org.jgroups.blocks.cs.TcpServer;
import org.jgroups.util.DefaultSocketFactory;
import org.jgroups.util.DefaultThreadFactory;
import org.jgroups.util.SocketFactory;

/** One node's listening socket, its {@link Link} to each other node, and the clock that watches over them. */
final class TcpEndpoint implements Transport.Endpoint, ConnectionListener {
    private static final long TICK_MILLIS = 20;

    /** A stalled connection is replaced well within the cluster's timeout, but not while TCP is merely slow. */
    private static final int STALLS_PER_TIMEOUT = 6;

    private static final long SHORTEST_STALL_MILLIS = 2000;

    /** Long enough for TCP to repeat a lost SYN once. */
    private static final int CONNECT_MILLIS = 2500;

    private static final long CLOSING_MILLIS = 1000;

    private final TcpServer server;
    private final Map<Integer, Link> links = new HashMap<>();
    private final Arrivals arrivals;
    private final long patienceTicks;
    private final Thread clock = new Thread(this::tick, "cutsurf link clock");

    private TcpEndpoint(Cluster cluster, Transport.Receiver receiver) {
        server = listen(cluster);
        Troubles troubles = new Troubles(receiver);
        for (int node = 0; node < cluster.nodes().size(); node++) {
            if (node != cluster.selfIndex()) {
                links.put(node, new Link(cluster.self(), cluster.nodes().get(node), server, troubles::report));
            }
        }
        arrivals = new Arrivals(cluster, links, receiver);
        server.receiver(arrivals)
                .log(troubles)
                .tcpNodelay(true)
                .deferClientBinding(true)
                .socketConnectionTimeout(CONNECT_MILLIS);
        patienceTicks =
                Math.max(SHORTEST_STALL_MILLIS, cluster.timeout().toMillis() / STALLS_PER_TIMEOUT) / TICK_MILLIS;
        clock.setDaemon(true);
    }

    static TcpEndpoint open(Cluster cluster, Transport.Receiver receiver) {
        TcpEndpoint endpoint = new TcpEndpoint(cluster, receiver);
        try {
            endpoint.server.addConnectionListener(endpoint).start();
        } catch (Exception failure) {
            throw new NetworkException("node '" + cluster.self() + "' cannot accept connections: " + failure, failure);
        }
        endpoint.links.values().forEach(Link::start);
        endpoint.clock.start();
        return endpoint;
    }

    private static TcpServer listen(Cluster cluster) {
        Cluster.Node self = cluster.nodes().get(cluster.selfIndex());
        SocketFactory sockets = cluster.tls().map(MutualTls::sockets).orElseGet(DefaultSocketFactory::new);
        String refusal = "node '" + self.name() + "' cannot listen on " + self.address() + ": ";
        try {
            InetAddress host = InetAddress.getByName(self.host());
            DefaultThreadFactory threads = new DefaultThreadFactory("cutsurf", true);
            return new TcpServer(threads, sockets, host, self.port(), self.port(), null, 0, 0);
        } catch (UnknownHostException unknown) {
            throw new BadInputException(refusal + "there is no such host", unknown);
        } catch (BindException taken) {
            throw new BadInputException(
                    refusal + "the port is in use or reserved, or the address is not one of this machine's", taken);
        } catch (Exception failure) {
            throw new BadInputException(refusal + failure, failure);
        }
    }

    @Override
    public void send(int node, byte[] frame) {
        Link link = links.get(node);
        if (link == null || frame.length == 0 || frame.length > Transport.LONGEST_FRAME) {
            throw new IllegalArgumentException("cannot send " + frame.length + " bytes to node " + node);
        }
        link.send(frame);
    }

    @Override
    public void connectionEstablished(Connection connection) {
        // Whatever was known under this address belongs to an earlier connection.
        arrivals.forget(connection.peerAddress());
    }

    @Override
    public void connectionClosed(Connection connection) {
        arrivals.forget(connection.peerAddress());
        links.values().forEach(link -> link.drop(connection));
    }

    private void tick() {
        while (sleepOneTick()) {
            links.values().forEach(link -> link.tick(patienceTicks));
        }
    }

    private static boolean sleepOneTick() {
        try {
            Thread.sleep(TICK_MILLIS);
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void close() {
        // At least one tick passes, in which the last receipts go out.
        long waited = 0;
        while (sleepOneTick()
                && waited < CLOSING_MILLIS
                && !links.values().stream().allMatch(Link::isSettled)) {
            waited += TICK_MILLIS;
        }
        clock.interrupt();
        links.values().forEach(Link::close);
        // A graceful close writes to the peer, and would wait for ever on one that has stalled in a TLS handshake.
        server.clearConnections(false);
        server.stop();
    }
}
