package org.cutsurf.network.peers;

import java.nio.ByteBuffer;
import org.cutsurf.api.network.NetworkException;

/**
 * Reads what a {@link BatchWriter} sent. The reader knows beforehand what must come, so a length in a frame is only
 * ever compared, and never decides how much is allocated.
 */
public final class BatchReader {
    private final Peers peers;
    private final int node;
    private final FrameKind kind;
    private final long round;
    private long remaining;
    private ByteBuffer frame;

    /**
     * Waits for the start of a batch of so many numbers.
     *
     * @throws NetworkException if a node is lost, or something else comes
     */
    public BatchReader(Peers peers, int node, FrameKind kind, long round, long numbers) {
        this.peers = peers;
        this.node = node;
        this.kind = kind;
        this.round = round;
        remaining = numbers;
        frame = nextFrame();
    }

    /** Fills an array with the next numbers. */
    public void read(double[] numbers) {
        for (int k = 0; k < numbers.length; k++) {
            if (!frame.hasRemaining()) {
                frame = nextFrame();
            }
            numbers[k] = frame.getDouble();
            remaining--;
        }
    }

    private ByteBuffer nextFrame() {
        ByteBuffer next = ByteBuffer.wrap(peers.await(node));
        if (next.remaining() < BatchWriter.HEADER_BYTES) {
            throw peers.giveUp(new Fault(node, Fault.Cause.MALFORMED));
        }
        if (next.get() != kind.code() || next.getLong() != round || next.getLong() != remaining) {
            throw peers.giveUp(new Fault(node, Fault.Cause.OUT_OF_STEP));
        }
        if (next.capacity() != BatchWriter.frameLength(remaining)) {
            throw peers.giveUp(new Fault(node, Fault.Cause.MALFORMED));
        }
        return next;
    }
}
