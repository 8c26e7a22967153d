package org.cutsurf.network.peers;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutsurf.api.network.Transport;

/**
 * The first frame between two nodes: the kind (1 byte), the version (2), the run (8), and for each topic the length of
 * its name (1), the name and its digest (8). The first three fields keep their place in every version.
 *
 * @param version of the protocol
 * @param run drawn anew by each process, so that a restart shows
 * @param digests by topic; empty if the version is not ours
 */
record Greeting(int version, long run, Map<String, Long> digests) {
    /** Raised whenever a frame, a route or a method's messages change. */
    static final int VERSION = 2;

    private static final int LONGEST_TOPIC = 255;

    static Optional<Greeting> parse(byte[] frame) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(frame, 1, frame.length - 1);
            int version = Short.toUnsignedInt(bytes.getShort());
            long run = bytes.getLong();
            Map<String, Long> digests = new LinkedHashMap<>();
            while (version == VERSION && bytes.hasRemaining()) {
                int length = Byte.toUnsignedInt(bytes.get());
                if (length > bytes.remaining()) {
                    return Optional.empty();
                }
                String topic = new String(frame, bytes.position(), length, StandardCharsets.US_ASCII);
                digests.put(
                        topic(topic), bytes.position(bytes.position() + length).getLong());
            }
            return Optional.of(new Greeting(version, run, digests));
        } catch (BufferUnderflowException truncated) {
            return Optional.empty();
        }
    }

    /** Returns a name that fits a frame, and can be shown in a terminal whoever wrote it. */
    static String topic(String name) {
        String printable = name.replaceAll("[^ -~]", "?");
        return printable.substring(0, Math.min(printable.length(), LONGEST_TOPIC));
    }

    byte[] frame() {
        ByteBuffer bytes = ByteBuffer.allocate(Transport.LONGEST_FRAME);
        bytes.put(FrameKind.GREETING.code()).putShort((short) version).putLong(run);
        digests.forEach((topic, digest) -> bytes.put((byte) topic.length())
                .put(topic.getBytes(StandardCharsets.US_ASCII))
                .putLong(digest));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Returns the topics on which another node disagrees with this one. */
    List<String> differences(Greeting other) {
        if (other.version != version) {
            return List.of("the protocol version (" + other.version + " there, " + version + " here)");
        }
        return Stream.concat(digests.keySet().stream(), other.digests.keySet().stream())
                .distinct()
                .filter(topic -> !Objects.equals(digests.get(topic), other.digests.get(topic)))
                .toList();
    }
}
