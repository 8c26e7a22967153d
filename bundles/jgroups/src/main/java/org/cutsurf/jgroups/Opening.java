package org.cutsurf.jgroups;

import java.io.DataInput;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/**
 * The first packet of a connection, which then carries frames one way. Each later packet is a receipt (8 bytes: the
 * number of the next frame that its sender expects) and one frame, or the receipt alone.
 *
 * @param from the {@link #id} of the node that connects
 * @param to the id of the node that it looks for
 * @param origin the number of the first frame that this process ever sent there; random, so that a restart shows
 * @param next the number of the first frame on this connection
 */
record Opening(long from, long to, long origin, long next) {
    static final int RECEIPT_BYTES = Long.BYTES;

    /** "CUTS" in ASCII. */
    private static final int MAGIC = 0x43555453;

    private static final short VERSION = 1;
    private static final int PREAMBLE_BYTES = Integer.BYTES + Short.BYTES;
    private static final int BYTES = PREAMBLE_BYTES + 4 * Long.BYTES;

    static long id(String node) {
        return UUID.nameUUIDFromBytes(node.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    }

    static Opening read(DataInput in, int length) throws IOException {
        if (length < PREAMBLE_BYTES || in.readInt() != MAGIC) {
            throw new ProtocolException("it does not come from a cutsurf node, or only one side uses TLS");
        }
        short version = in.readShort();
        if (version != VERSION || length != BYTES) {
            throw new ProtocolException(
                    "it uses version " + version + " of the link protocol, and this node " + VERSION);
        }
        return new Opening(in.readLong(), in.readLong(), in.readLong(), in.readLong());
    }

    byte[] packet() {
        return ByteBuffer.allocate(BYTES)
                .putInt(MAGIC)
                .putShort(VERSION)
                .putLong(from)
                .putLong(to)
                .putLong(origin)
                .putLong(next)
                .array();
    }
}
