package org.cutsurf.network.peers;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** What is known of one other node. Guarded by the lock of {@link Mailroom}. */
final class Peer {
    /** A node can only be a few rounds ahead, so this much unread is a fault, and must not fill the heap. */
    private static final long MOST_UNREAD_BYTES = 1L << 28;

    /** What a frame costs in the queue beside its bytes. */
    private static final int FRAME_OVERHEAD = 32;

    final int index;
    final String name;

    @Nullable
    Greeting greeting;

    boolean isGreeted;
    boolean hasLeft;
    Duration silence = Duration.ZERO;

    private final Queue<byte[]> unread = new ArrayDeque<>();
    private long unreadBytes;

    Peer(int index, String name) {
        this.index = index;
        this.name = name;
    }

    /** Starts afresh with a process that has just introduced itself. */
    void meet(Greeting first) {
        // Our greeting may have gone to an earlier process at its address.
        isGreeted = false;
        greeting = first;
        hasLeft = false;
        unread.clear();
        unreadBytes = 0;
    }

    boolean hasJoined() {
        return greeting != null;
    }

    /** Queues a frame, unless too much is unread. */
    boolean offer(byte[] frame) {
        if (unreadBytes > MOST_UNREAD_BYTES) {
            return false;
        }
        unreadBytes += frame.length + FRAME_OVERHEAD;
        return unread.add(frame);
    }

    byte @Nullable [] poll() {
        byte[] frame = unread.poll();
        if (frame != null) {
            unreadBytes -= frame.length + FRAME_OVERHEAD;
        }
        return frame;
    }
}
