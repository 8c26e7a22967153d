package org.cutsurf.network.peers;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutsurf.api.network.Cluster;

/**
 * Why a run cannot go on. Whoever finds a fault tells the others, so that all name the same node. Its frame is the kind
 * (1 byte), the cause (1) and the node (4).
 *
 * @param node the node at fault
 * @param cause what it did
 */
record Fault(int node, Cause cause) {
    private static final int FRAME_BYTES = 2 + Integer.BYTES;

    static Optional<Fault> parse(byte[] frame, int nodes) {
        if (frame.length != FRAME_BYTES) {
            return Optional.empty();
        }
        int node = ByteBuffer.wrap(frame).getInt(2);
        return Stream.of(Cause.values())
                .filter(cause -> cause.code == frame[1] && node >= 0 && node < nodes)
                .findFirst()
                .map(cause -> new Fault(node, cause));
    }

    byte[] frame() {
        return ByteBuffer.allocate(FRAME_BYTES)
                .put(FrameKind.ABORT.code())
                .put(cause.code)
                .putInt(node)
                .array();
    }

    String describe(Cluster cluster) {
        return "node '" + cluster.nodes().get(node).name() + "' " + cause.text;
    }

    enum Cause {
        SILENT(1, "was silent for longer than the cluster's timeout"),
        LEFT(2, "left before the run had ended"),
        RESTARTED(3, "was restarted in the middle of the run"),
        MALFORMED(4, "sent a malformed frame"),
        OUT_OF_STEP(5, "is out of step: it sent something other than the method asks for in this round"),
        FLOODING(6, "sent far more than the method asks for"),
        INTERRUPTED(7, "was interrupted while it waited for another node");

        private final byte code;
        private final String text;

        Cause(int code, String text) {
            this.code = (byte) code;
            this.text = text;
        }
    }
}
