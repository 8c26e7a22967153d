package org.cutsurf.jgroups;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.cutsurf.api.network.Cluster;
import org.jgroups.blocks.cs.Connection;
import org.jgroups.blocks.cs.TcpConnection;
import org.jgroups.blocks.cs.TcpServer;
import org.jgroups.stack.IpAddress;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames to one node, on a thread of its own so that a stalled node holds up no other.
 *
 * <p>A frame is kept until its receipt comes, and sent again on a new connection if the old one breaks or stalls. TCP
 * alone would lose frames to a reset, and after an outage it may back off for as long again.
 */
final class Link {
    private static final long FIRST_RETRY_MILLIS = 25;
    private static final long LONGEST_RETRY_MILLIS = 1000;
    private static final byte[] NO_FRAME = {};

    private final Cluster.Node node;
    private final TcpServer server;
    private final Consumer<Throwable> failures;
    private final Opening first;
    private final Thread writer;
    private final Deque<byte[]> unsent = new ArrayDeque<>();
    private final Deque<byte[]> unconfirmed = new ArrayDeque<>();

    /** The number of the oldest frame that is kept. */
    private long oldest;

    private long receipt;
    private boolean owesReceipt;
    private boolean isReceiptDue;
    private @Nullable Connection connection;
    private boolean isEstablished;
    private int stalledTicks;
    private long retryMillis = FIRST_RETRY_MILLIS;
    private boolean isClosed;

    Link(String self, Cluster.Node node, TcpServer server, Consumer<Throwable> failures) {
        this.node = node;
        this.server = server;
        this.failures = failures;
        oldest = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2);
        first = new Opening(Opening.id(self), Opening.id(node.name()), oldest, oldest);
        writer = new Thread(this::keepConnected, "cutsurf link to " + node.name());
        writer.setDaemon(true);
    }

    void start() {
        writer.start();
    }

    synchronized void send(byte[] frame) {
        unsent.add(frame);
        if (isEstablished) {
            notifyAll();
        }
    }

    /**
     * Takes the node's receipt. One for another process's frames, or an old one, falls outside what is kept. Frames that
     * wait to be sent again stay, since a connection numbers its frames by counting them.
     */
    synchronized void confirm(long next) {
        if (next <= oldest || next - oldest > unconfirmed.size() + unsent.size()) {
            return;
        }
        for (; oldest < next && !unconfirmed.isEmpty(); oldest++) {
            unconfirmed.remove();
        }
        stalledTicks = 0;
    }

    /** Notes the number of the next frame expected from the node, to go with the next packet. */
    synchronized void expect(long next) {
        receipt = next;
        owesReceipt = true;
    }

    /** The node has just connected to us, so it is worth trying again at once. */
    synchronized void hurry() {
        retryMillis = FIRST_RETRY_MILLIS;
        notifyAll();
    }

    /** Sends a receipt that found no frame to go with, and drops a connection that has stalled for so many ticks. */
    void tick(long patience) {
        Connection stalled;
        synchronized (this) {
            if (owesReceipt && isEstablished) {
                isReceiptDue = true;
                notifyAll();
            }
            boolean isWaiting = connection != null && (!isEstablished || !unconfirmed.isEmpty());
            stalledTicks = isWaiting ? stalledTicks + 1 : 0;
            stalled = stalledTicks > patience ? connection : null;
        }
        if (stalled != null) {
            drop(stalled);
        }
    }

    /** Tells whether nothing is left that waiting could deliver. */
    synchronized boolean isSettled() {
        return connection == null || (unsent.isEmpty() && unconfirmed.isEmpty() && !owesReceipt);
    }

    /** Closes a connection, if it is this link's. That also frees a writer which is blocked on it. */
    void drop(Connection broken) {
        synchronized (this) {
            if (!broken.equals(connection)) {
                return;
            }
            connection = null;
            isEstablished = false;
            notifyAll();
        }
        try {
            broken.close(false);
        } catch (IOException alreadyBroken) {
            failures.accept(alreadyBroken);
        }
    }

    void close() {
        Connection last;
        synchronized (this) {
            isClosed = true;
            last = connection;
            notifyAll();
        }
        if (last != null) {
            drop(last);
        }
    }

    private void keepConnected() {
        try {
            do {
                connectAndWrite();
            } while (awaitRetry());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void connectAndWrite() throws InterruptedException {
        TcpConnection attempt = null;
        try {
            // Looked up each time: a node that starts late may also get its name late.
            IpAddress address = new IpAddress(InetAddress.getByName(node.host()), node.port());
            attempt = new TcpConnection(address, server);
            if (!adopt(attempt)) {
                attempt.close(false);
                return;
            }
            attempt.connect(address);
            attempt.start();
            for (byte[] packet = opening(attempt); packet != null; packet = nextPacket(attempt)) {
                attempt.send(packet, 0, packet.length);
            }
        } catch (InterruptedException interrupted) {
            throw interrupted;
        } catch (Exception failure) {
            failures.accept(failure);
        } finally {
            if (attempt != null) {
                drop(attempt);
            }
        }
    }

    private synchronized boolean adopt(Connection attempt) {
        connection = isClosed ? null : attempt;
        stalledTicks = 0;
        return !isClosed;
    }

    private synchronized byte[] opening(Connection attempt) {
        while (!unconfirmed.isEmpty()) {
            unsent.addFirst(unconfirmed.removeLast());
        }
        isEstablished = attempt.equals(connection);
        isReceiptDue = true;
        stalledTicks = 0;
        return new Opening(first.from(), first.to(), first.origin(), oldest).packet();
    }

    /** Returns null once the connection has been dropped. */
    private synchronized byte @Nullable [] nextPacket(Connection current) throws InterruptedException {
        while (current.equals(connection) && unsent.isEmpty() && !isReceiptDue) {
            wait();
        }
        if (!current.equals(connection)) {
            return null;
        }
        byte[] frame = NO_FRAME;
        if (!unsent.isEmpty()) {
            frame = unsent.remove();
            unconfirmed.add(frame);
        }
        isReceiptDue = false;
        owesReceipt = false;
        return ByteBuffer.allocate(Opening.RECEIPT_BYTES + frame.length)
                .putLong(receipt)
                .put(frame)
                .array();
    }

    @SuppressWarnings("WaitNotInLoop") // Waking early only means trying early.
    private synchronized boolean awaitRetry() throws InterruptedException {
        if (!isClosed) {
            long pause = retryMillis;
            retryMillis = Math.min(2 * pause, LONGEST_RETRY_MILLIS);
            wait(pause);
        }
        return !isClosed;
    }
}
