package org.cutsurf.network.peers;

import java.nio.ByteBuffer;
import org.cutsurf.api.network.Transport;

/**
 * Sends all that one node has for another in one round, in as few frames as hold it.
 *
 * <p>Each frame is its kind (1 byte), the round (8), how many numbers of the batch are still to come (8), and as many
 * of them as fit (8 each). Both ends know the topology, so no frame says which agent a number is from or for.
 */
public final class BatchWriter {
    static final int HEADER_BYTES = 1 + 2 * Long.BYTES;
    private static final int MOST_NUMBERS = (Transport.LONGEST_FRAME - HEADER_BYTES) / Double.BYTES;

    private final Peers peers;
    private final int node;
    private final FrameKind kind;
    private final long round;
    private long remaining;
    private ByteBuffer frame;

    /** Starts a batch of so many numbers. It is on its way once they have all been written. */
    public BatchWriter(Peers peers, int node, FrameKind kind, long round, long numbers) {
        this.peers = peers;
        this.node = node;
        this.kind = kind;
        this.round = round;
        remaining = numbers;
        frame = nextFrame();
        if (numbers == 0) {
            send();
        }
    }

    static int frameLength(long remaining) {
        return HEADER_BYTES + (int) Math.min(remaining, MOST_NUMBERS) * Double.BYTES;
    }

    /** Appends some of the numbers. */
    public void write(double[] numbers) {
        for (double number : numbers) {
            if (!frame.hasRemaining()) {
                frame = nextFrame();
            }
            frame.putDouble(number);
            remaining--;
            if (!frame.hasRemaining()) {
                send();
            }
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // Every frame comes from allocate.
    private void send() {
        peers.send(node, frame.array());
    }

    private ByteBuffer nextFrame() {
        return ByteBuffer.allocate(frameLength(remaining))
                .put(kind.code())
                .putLong(round)
                .putLong(remaining);
    }
}
