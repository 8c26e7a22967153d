package org.cutsurf.network.peers;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.network.Transport;

/**
 * The other nodes of a cluster, from the handshake to the farewell.
 *
 * <p>Unless the transport watches the nodes, a thread sends heartbeats. It counts silence in its own beats and not by
 * the clock: a node that was itself paused does not blame the others when it wakes.
 */
public final class Peers implements AutoCloseable {
    /** How often a waiting thread looks whether it was cancelled. */
    static final long POLL_MILLIS = 50;

    /**
     * A cancellation normally travels in the method's messages, and all nodes end together. A cancelled or failed node
     * waits this long for the others, and no longer.
     */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Cluster cluster;
    private final Monitor monitor;
    private final Mailroom mailroom;
    private final Transport.Endpoint endpoint;
    private final Thread heart = new Thread(this::beat, "cutsurf heartbeat");
    private boolean isClosed;
    private boolean hasJoined;
    private long bytesSent;
    private long framesSent;

    private Peers(Transport transport, Cluster cluster, Monitor monitor) {
        this.cluster = cluster;
        this.monitor = monitor;
        mailroom = new Mailroom(cluster, this::tellOfRestart);
        endpoint = transport.open(cluster, mailroom);
        heart.setDaemon(true);
    }

    /**
     * Waits for all other nodes.
     *
     * @throws BadInputException if they disagree, or this node's address or keys cannot be used
     * @throws NetworkException if one does not join
     */
    public static Peers join(Transport transport, Cluster cluster, CommonGround ground, Monitor monitor) {
        Peers peers = new Peers(transport, cluster, monitor);
        try {
            if (!transport.reportsSilence()) {
                peers.heart.start();
            }
            new Handshake(cluster, ground, peers.mailroom, peers.endpoint, monitor).complete();
            peers.hasJoined = true;
            return peers;
        } finally {
            if (!peers.hasJoined) {
                peers.close();
            }
        }
    }

    static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    private void tellOfRestart(int node) {
        endpoint.send(node, new Fault(node, Fault.Cause.RESTARTED).frame());
    }

    private void beat() {
        try {
            while (true) {
                Thread.sleep(cluster.heartbeat().toMillis());
                for (Peer peer : mailroom.others(other -> other.hasJoined() && !other.hasLeft)) {
                    synchronized (mailroom) {
                        mailroom.silent(peer.index, peer.silence.plus(cluster.heartbeat()));
                    }
                    endpoint.send(peer.index, new byte[] {FrameKind.HEARTBEAT.code()});
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    void send(int node, byte[] frame) {
        bytesSent += frame.length;
        framesSent++;
        endpoint.send(node, frame);
    }

    /**
     * Returns the next batch frame of a node. A fault of any node ends the wait, since all are needed sooner or later.
     */
    byte[] await(int node) {
        Peer awaited = mailroom.peer(node);
        long patientUntil = System.nanoTime() + GRACE.toNanos();
        while (true) {
            Optional<Fault> fault;
            synchronized (mailroom) {
                byte[] frame = awaited.poll();
                if (frame != null) {
                    return frame;
                }
                fault = faultWhileAwaiting(awaited);
                if (fault.isEmpty() && !mailroom.pause()) {
                    fault = Optional.of(interruption());
                }
            }
            if (fault.isPresent()) {
                throw giveUp(fault.get());
            }
            mailroom.tell(monitor);
            if (!monitor.isCancelled()) {
                patientUntil = System.nanoTime() + GRACE.toNanos();
            } else if (System.nanoTime() - patientUntil > 0) {
                throw giveUp(interruption());
            }
        }
    }

    private Fault interruption() {
        return new Fault(cluster.selfIndex(), Fault.Cause.INTERRUPTED);
    }

    private Optional<Fault> faultWhileAwaiting(Peer awaited) {
        if (awaited.hasLeft) {
            mailroom.report(new Fault(awaited.index, Fault.Cause.LEFT));
        }
        for (Peer peer : mailroom.others()) {
            if (isLost(peer)) {
                mailroom.report(new Fault(peer.index, Fault.Cause.SILENT));
            }
        }
        return mailroom.fault();
    }

    private boolean isLost(Peer peer) {
        return !peer.hasLeft && peer.silence.compareTo(cluster.timeout()) > 0;
    }

    /** Returns the exception that ends the run; {@link #close} tells the others why. */
    NetworkException giveUp(Fault fault) {
        mailroom.report(fault);
        return new NetworkException(mailroom.fault().orElse(fault).describe(cluster));
    }

    /** Takes leave, and stays until the others have: a slower node may still need a frame sent again. */
    @Override
    public void close() {
        if (isClosed) {
            return;
        }
        isClosed = true;
        try {
            Optional<Fault> fault = mailroom.fault();
            byte[] last = fault.map(Fault::frame).orElse(new byte[] {FrameKind.FAREWELL.code()});
            mailroom.others(Peer::hasJoined).forEach(peer -> endpoint.send(peer.index, last));
            linger(fault);
        } finally {
            heart.interrupt();
            endpoint.close();
        }
        if (hasJoined) {
            monitor.notice(String.format(
                    Locale.ROOT, "node '%s' sent %,d bytes in %,d frames", cluster.self(), bytesSent, framesSent));
        }
    }

    private void linger(Optional<Fault> fault) {
        int culprit = fault.map(Fault::node).orElse(-1);
        Predicate<Peer> isBusy = peer -> peer.hasJoined() && !peer.hasLeft && !isLost(peer) && peer.index != culprit;
        long start = System.nanoTime();
        while (!mailroom.others(isBusy).isEmpty()) {
            boolean isHurried = !hasJoined || fault.isPresent() || monitor.isCancelled();
            Duration waited = Duration.ofNanos(System.nanoTime() - start);
            if (waited.compareTo(isHurried ? GRACE : cluster.timeout()) > 0 || !mailroom.pause()) {
                return;
            }
        }
    }
}
