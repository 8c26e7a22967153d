package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a {@link Transport} owes. All nodes run in the test's process, on free ports of the loopback address. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class TransportConformance {
    private static final int NODES = 3;
    private static final int FRAMES = 200;
    private static final long PATIENCE_SECONDS = 60;

    private final List<Cluster.Node> nodes = freeAddresses();
    private final Map<Integer, Transport.Endpoint> open = new ConcurrentHashMap<>();
    private final Map<Route, BlockingQueue<byte[]>> arrived = new ConcurrentHashMap<>();

    private @Nullable Transport shared;

    /** Creates the suite. */
    protected TransportConformance() {}

    /** Returns the transport under test. One instance opens all the nodes of a test. */
    protected abstract Transport transport();

    /** Closes what a test has left open. */
    @AfterEach
    public void closeAll() {
        Threads.atOnce(List.copyOf(open.keySet()), this::close);
    }

    /** With every node sending to every other at once, frames of all sizes arrive whole, once and in order. */
    @Test
    public void deliversWholeOnceAndInOrder() throws InterruptedException {
        List<Route> routes = new ArrayList<>();
        for (int from = 0; from < NODES; from++) {
            start(from);
            for (int hop = 1; hop < NODES; hop++) {
                routes.add(new Route(from, (from + hop) % NODES));
            }
        }
        Threads.atOnce(routes, this::send);
        for (Route route : routes) {
            assertDelivered(route);
        }
    }

    /** Sending does not wait for a node that has yet to start, and that node misses nothing. */
    @Test
    public void keepsFramesForALateNode() throws InterruptedException {
        start(1);
        Route route = send(new Route(1, 0));
        start(0);
        assertDelivered(route);
    }

    /** After closing, the next solve can use the same addresses. */
    @Test
    public void freesItsAddress() throws InterruptedException {
        for (int solve = 0; solve < 2; solve++) {
            start(0);
            start(1);
            assertDelivered(send(new Route(0, 1)));
            closeAll();
        }
    }

    /** An address in use is the user's to mend, so it gets a message and no stack trace. */
    @Test
    public void refusesAnAddressInUse() {
        start(0);
        assertThat(catchThrowable(() -> openAs(0).close()))
                .as("what opening a node twice throws")
                .isInstanceOf(BadInputException.class);
    }

    private void start(int node) {
        open.put(node, openAs(node));
    }

    private Transport.Endpoint openAs(int self) {
        if (shared == null) {
            shared = transport();
        }
        Cluster cluster = new Cluster(nodes, nodes.get(self).name()).withTransport(shared.name());
        return shared.open(cluster, new Transport.Receiver() {
            @Override
            public void receive(int node, byte[] frame) {
                queue(new Route(node, self)).add(frame);
            }

            @Override
            public void trouble(String message) {
                // Only advice for a person: a node that starts late is trouble to some transports.
            }
        });
    }

    private int close(int node) {
        Objects.requireNonNull(open.remove(node)).close();
        return node;
    }

    private Route send(Route route) {
        Transport.Endpoint sender = Objects.requireNonNull(open.get(route.from()));
        route.frames().forEach(frame -> sender.send(route.to(), frame));
        return route;
    }

    private void assertDelivered(Route route) throws InterruptedException {
        List<byte[]> sent = route.frames();
        for (int k = 0; k < sent.size(); k++) {
            byte[] frame = queue(route).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(Arrays.equals(frame, sent.get(k)))
                    .as("frame %d on %s arrives next, and whole", k, route)
                    .isTrue();
        }
        assertThat(queue(route)).as("frames beyond those sent on %s", route).isEmpty();
    }

    private BlockingQueue<byte[]> queue(Route route) {
        return arrived.computeIfAbsent(route, key -> new LinkedBlockingQueue<>());
    }

    private static List<Cluster.Node> freeAddresses() {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        Set<Integer> ports = new LinkedHashSet<>();
        while (ports.size() < NODES) {
            try (ServerSocket socket = new ServerSocket(0, 1, loopback)) {
                ports.add(socket.getLocalPort());
            } catch (IOException noPort) {
                throw new UncheckedIOException(noPort);
            }
        }
        return ports.stream()
                .map(port -> new Cluster.Node("n" + port, loopback.getHostAddress(), port, List.of("a" + port)))
                .toList();
    }

    private record Route(int from, int to) {
        /** Returns this route's own frames, the same each time: the shortest, the longest, and others. */
        List<byte[]> frames() {
            Random random = new Random((long) from * NODES + to);
            List<byte[]> frames = new ArrayList<>(List.of(new byte[1], new byte[Transport.LONGEST_FRAME]));
            random.ints(FRAMES, 1, 2000).forEach(length -> frames.add(new byte[length]));
            frames.forEach(random::nextBytes);
            return frames;
        }
    }
}
