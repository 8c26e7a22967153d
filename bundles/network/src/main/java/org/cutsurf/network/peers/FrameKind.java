package org.cutsurf.network.peers;

import java.util.Optional;
import org.cutsurf.api.network.Transport;

/** The first byte of every frame. Numbers in frames are big-endian. */
public enum FrameKind {
    /** Opens the talk with a node: see {@link Greeting}. */
    GREETING(1),
    /** A sign of life, with nothing after it, for a transport that does not watch the nodes itself. */
    HEARTBEAT(2),
    /** The sender has ended its run. Nothing follows. */
    FAREWELL(3),
    /** The sender gives up: see {@link Fault}. */
    ABORT(4),
    /** The agents' messages of one round. This and the rest are batches: see {@link BatchWriter}. */
    MESSAGES(5),
    /** Partial sums on their way up. */
    PARTIAL_SUMS(6),
    /** A total on its way down. */
    TOTAL(7),
    /** What nodes without a list of agents tell each other before the first round. */
    ROLL_CALL(8);

    private static final FrameKind[] ALL = values();

    private final byte code;

    FrameKind(int code) {
        this.code = (byte) code;
    }

    /** Returns the byte that stands for it. */
    public byte code() {
        return code;
    }

    /** A frame that passed for a heartbeat would be dropped, and both nodes would wait for ever. */
    int longest() {
        return this == HEARTBEAT || this == FAREWELL ? 1 : Transport.LONGEST_FRAME;
    }

    /** Returns the kind of a frame, if it has one that is known. */
    public static Optional<FrameKind> of(byte[] frame) {
        for (FrameKind kind : ALL) {
            if (frame.length > 0 && frame[0] == kind.code) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }
}
