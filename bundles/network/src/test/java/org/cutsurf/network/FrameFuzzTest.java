package org.cutsurf.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cutsurf.api.network.Network;
import org.junit.jupiter.api.Test;

/**
 * Damages one frame of a short run between two nodes. Each must end, or stop with an error that names a node. {@code
 * -Dcutsurf.fuzz.seconds=600} goes on for that long.
 */
class FrameFuzzTest {
    private static final int TRIES = 60;
    private static final int[] LENGTHS = {-1, 0, 1, 1 << 20, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final List<List<String>> AGENTS = List.of(List.of("a1", "a2"), List.of("a3"));

    @Test
    void survivesDamagedFrames() {
        Random seeds = new Random(Long.getLong("cutsurf.fuzz.seed", 12));
        long seconds = Long.getLong("cutsurf.fuzz.seconds", 0);
        long start = System.nanoTime();
        int tries = 0;
        int noticed = 0;
        for (; tries < TRIES || System.nanoTime() - start < seconds * 1e9; tries++) {
            long seed = seeds.nextLong();
            List<String> endings = run(new Random(seed));
            assertThat(endings)
                    .as("seed %d", seed)
                    .allMatch(ending -> ending.matches("(?s)ended|(Network|BadInput)Exception: .*nodes? .*"));
            noticed += endings.get(0).equals("ended") ? 0 : 1;
        }
        assertThat(noticed).isPositive().isLessThan(tries);
        if (seconds > 0) {
            System.out.println(tries + " runs, " + noticed + " stopped");
        }
    }

    private static List<String> run(Random random) {
        Nodes nodes = new Nodes(2, 1);
        nodes.timeout = Duration.ofMillis(200);
        nodes.joinTimeout = Duration.ofMillis(200);
        AtomicInteger framesToGo = new AtomicInteger(random.nextInt(8));
        nodes.wire = sent -> Optional.of(
                sent.from() == 1 && framesToGo.getAndDecrement() == 0 ? damaged(sent.frame(), random) : sent.frame());
        return nodes.failures(node -> {
            try (Network network =
                    nodes.joinUnlisted(node, AGENTS.get(node), all -> Layouts.of("ring", all.size(), 1))) {
                network.reduce(2, new double[3], (agent, partial) -> partial[0]++);
                network.exchange(new double[network.hosted()][2], (agent, sender, message) -> {});
            }
        });
    }

    /** Never shortens a frame to a heartbeat, which is to lose it: a transport must not do that. */
    private static byte[] damaged(byte[] frame, Random random) {
        byte[] bytes = frame.clone();
        do {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes = Arrays.copyOf(bytes, 2 + random.nextInt(2 * bytes.length));
                case 1 -> bytes[0] = (byte) random.nextInt(10);
                case 2 -> {
                    bytes = Arrays.copyOf(bytes, Math.max(bytes.length, at + Integer.BYTES));
                    ByteBuffer.wrap(bytes).putInt(at, LENGTHS[random.nextInt(LENGTHS.length)]);
                }
                default -> bytes[at] = (byte) random.nextInt();
            }
        } while (random.nextInt(3) == 0);
        return bytes;
    }
}
