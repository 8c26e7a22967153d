package org.cutsurf.network.peers;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jspecify.annotations.Nullable;

/**
 * Sorts what the transport's threads bring, for the solving thread. Its monitor guards all that is known of the peers,
 * and is never held while sending.
 */
final class Mailroom implements Transport.Receiver {
    /** A stranger who keeps knocking must not fill the terminal. */
    private static final int MOST_TROUBLES = 10;

    /** The user hears of a silence once it has lasted this long. */
    private static final Duration NOTEWORTHY_SILENCE = Duration.ofSeconds(2);

    private final Cluster cluster;
    private final IntConsumer restarts;
    private final List<Peer> byNode = new ArrayList<>();
    private final List<Peer> others;
    private final Set<String> troubles = new LinkedHashSet<>();
    private final Queue<String> untold = new ArrayDeque<>();
    private boolean hasStarted;
    private @Nullable Fault fault;

    /** Takes what to do about a node that was restarted during the run, which cannot wait for the solving thread. */
    Mailroom(Cluster cluster, IntConsumer restarts) {
        this.restarts = restarts;
        this.cluster = cluster;
        cluster.nodes().forEach(node -> byNode.add(new Peer(byNode.size(), node.name())));
        others = byNode.stream()
                .filter(peer -> !peer.name.equals(cluster.self()))
                .toList();
    }

    @Override
    public void receive(int node, byte[] frame) {
        if (!sort(byNode.get(node), frame)) {
            restarts.accept(node);
        }
    }

    /** Returns false for the greeting of a node that was restarted during the run. */
    private synchronized boolean sort(Peer peer, byte[] frame) {
        peer.silence = Duration.ZERO;
        notifyAll();
        FrameKind kind = FrameKind.of(frame).orElse(null);
        if (kind == null || frame.length > kind.longest()) {
            garbled(peer);
        } else if (kind == FrameKind.GREETING) {
            return meet(peer, Greeting.parse(frame).orElse(null));
        } else if (!peer.hasJoined()) {
            // The frame is meant for an earlier process at this address, unless it says just that.
            Fault restarted = new Fault(cluster.selfIndex(), Fault.Cause.RESTARTED);
            if (Arrays.equals(frame, restarted.frame())) {
                report(restarted);
            }
        } else if (kind == FrameKind.FAREWELL) {
            peer.hasLeft = true;
        } else if (kind == FrameKind.ABORT) {
            peer.hasLeft = true;
            Fault.parse(frame, byNode.size()).ifPresentOrElse(this::report, () -> garbled(peer));
        } else if (kind != FrameKind.HEARTBEAT && !peer.offer(frame)) {
            report(new Fault(peer.index, Fault.Cause.FLOODING));
        }
        return true;
    }

    private boolean meet(Peer peer, @Nullable Greeting greeting) {
        if (greeting == null) {
            garbled(peer);
        } else if (peer.greeting == null || peer.greeting.run() != greeting.run()) {
            if (hasStarted) {
                peer.hasLeft = true;
                report(new Fault(peer.index, Fault.Cause.RESTARTED));
                return false;
            }
            peer.meet(greeting);
        }
        return true;
    }

    @Override
    public synchronized void silent(int node, Duration silence) {
        Peer peer = byNode.get(node);
        peer.silence = silence;
        if (peer.hasJoined() && !peer.hasLeft && silence.compareTo(NOTEWORTHY_SILENCE) >= 0) {
            trouble("node '" + peer.name + "' has fallen silent; the timeout is " + Peers.seconds(cluster.timeout()));
        }
    }

    private void garbled(Peer peer) {
        report(new Fault(peer.index, Fault.Cause.MALFORMED));
    }

    /** Keeps the first fault: later ones follow from it. */
    synchronized void report(Fault found) {
        if (fault == null) {
            fault = found;
        }
    }

    @Override
    public synchronized void trouble(String message) {
        if (troubles.size() < MOST_TROUBLES && troubles.add(message)) {
            untold.add(message);
        }
    }

    /** Passes new troubles on to the user. */
    void tell(Monitor monitor) {
        for (String message = nextUntold(); message != null; message = nextUntold()) {
            monitor.notice(message);
        }
    }

    private synchronized @Nullable String nextUntold() {
        return untold.poll();
    }

    synchronized Optional<String> lastTrouble() {
        return troubles.stream().reduce((earlier, later) -> later);
    }

    synchronized Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /** From now on a new process at a node's address is a fault. */
    synchronized void start() {
        hasStarted = true;
    }

    Peer peer(int node) {
        return byNode.get(node);
    }

    List<Peer> others() {
        return others;
    }

    synchronized List<Peer> others(Predicate<Peer> condition) {
        return others.stream().filter(condition).toList();
    }

    String names(List<Peer> peers) {
        return (peers.size() == 1 ? "node " : "nodes ")
                + peers.stream()
                        .map(peer -> "'" + peer.name + "' ("
                                + cluster.nodes().get(peer.index).address() + ")")
                        .collect(Collectors.joining(", "));
    }

    /**
     * Waits for news, but no longer than a cancellation may go unnoticed.
     *
     * @return false if the thread was interrupted; it stays so
     */
    @SuppressWarnings("WaitNotInLoop") // Every caller loops on a condition of its own.
    synchronized boolean pause() {
        try {
            wait(Peers.POLL_MILLIS);
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
