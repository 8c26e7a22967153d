package org.cutsurf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.Test;

/** Nodes in processes of their own, with something going wrong. */
class FaultsIT extends OnTestbed {
    /** The paper's optimum, 38.687746, rounded outwards. */
    private static final double AT_LEAST = 38.687745;

    private static final double AT_MOST = 38.687747;

    private static final Result ALONE = Testbed.inOneProcess("six-agents", Settings.DEFAULT);

    /** By then a bound has been proven, and every node is still needed. */
    private static final long LATE_ROUND = ALONE.effort().rounds() * 3 / 4;

    private interface Accident {
        void befall(Testbed.Run north, Testbed.Run east) throws Exception;
    }

    private List<Testbed.Run> runWhileNorthSuffers(Accident accident) throws IOException {
        CompletableFuture<List<Testbed.Run>> nodes = new CompletableFuture<>();
        testbed.tap("north").once(LATE_ROUND, (packet, toNode) -> {
            accident.befall(nodes.get().get(1), nodes.get().get(2));
            Tap.pass(packet, toNode);
        });
        nodes.complete(testbed.all(testbed::exampleNode));
        return nodes.join();
    }

    private static void assertFailedHonestly(Testbed.Run node, String cause) {
        Result result = node.result();
        assertThat(node.exitCode()).isEqualTo(1);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).containsPattern(cause);
        assertThat(result.bound().orElseThrow()).isLessThan(AT_MOST);
        assertThat(result.objective().orElse(Double.POSITIVE_INFINITY)).isGreaterThan(AT_LEAST);
    }

    @Test
    void survivorsNameAKilledNodeAndKeepWhatWasProven() throws IOException {
        sixAgents().with("timeout: 5");
        List<Testbed.Run> nodes = runWhileNorthSuffers(
                (north, east) -> north.process().destroyForcibly().waitFor());
        assertFailedHonestly(nodes.get(0), "node 'north' was silent");
        assertFailedHonestly(nodes.get(2), "node 'north' was silent");
    }

    @Test
    void aRestartedNodeAndTheSurvivorsEndLongBeforeAnyTimeout() throws IOException {
        sixAgents().with("timeout: 1000\njoin-timeout: 1000");
        CompletableFuture<Testbed.Run> again = new CompletableFuture<>();
        List<Testbed.Run> nodes = runWhileNorthSuffers((north, east) -> {
            north.process().destroyForcibly().waitFor();
            again.complete(testbed.exampleNode("north"));
        });
        assertFailedHonestly(nodes.get(0), "node 'north' was restarted");
        assertFailedHonestly(nodes.get(2), "node 'north' was restarted");
        assertThat(again.join().exitCode()).isEqualTo(1);
        assertThat(again.join().result().message()).contains("node 'north' was restarted in the middle of the run");
    }

    // The paper's method needs half a million rounds.
    @Test
    void theTimeLimitOfOneNodeEndsAll() {
        testbed.hosting("a1, a2, a3", "a4, a5, a6");
        Testbed.Run west = testbed.node("west", Testbed.SIX_AGENTS, "--method", "paper");
        Testbed.Run north = testbed.node("north", Testbed.SIX_AGENTS, "--method", "paper", "--time-limit", "0.3");
        assertThat(List.of(west.exitCode(), north.exitCode())).as(west.errors()).containsOnly(4);
        assertThat(west.result().effort().rounds())
                .isEqualTo(north.result().effort().rounds());
    }

    @Test
    void aPausedNodeOnlyDelaysTheRun() throws IOException {
        sixAgents();
        List<Testbed.Run> nodes = runWhileNorthSuffers((north, east) -> {
            north.signal("STOP");
            east.awaitNotice("node 'north' has fallen silent");
            north.signal("CONT");
        });
        Testbed.assertSameAnswer(nodes, ALONE);
        assertThat(nodes.get(2).errors()).contains("node 'north' has fallen silent");
    }

    @Test
    void aTruncatedFrameFailsEveryNode() throws IOException {
        sixAgents().tap("north").once(LATE_ROUND, (packet, toNode) -> {
            int frame = Tap.batchIn(packet);
            byte[] shorter = Arrays.copyOf(packet, packet.length - 3);
            ByteBuffer.wrap(shorter).putInt(frame - Integer.BYTES, shorter.length - frame);
            Tap.pass(shorter, toNode);
        });
        for (Testbed.Run node : testbed.all(testbed::exampleNode)) {
            assertFailedHonestly(node, "node '(west|east)' sent a malformed frame");
        }
    }

    @Test
    void anOversizedOrBrokenOffPacketIsDroppedAndSentAgain() throws IOException {
        sixAgents();
        testbed.tap("north").once(LATE_ROUND / 2, (packet, toNode) -> toNode.writeInt(Integer.MAX_VALUE));
        testbed.tap("east").once(LATE_ROUND, (packet, toNode) -> {
            toNode.writeInt(packet.length);
            toNode.write(packet, 0, packet.length / 2);
            toNode.close();
        });
        List<Testbed.Run> nodes = testbed.all(testbed::exampleNode);
        Testbed.assertSameAnswer(nodes, ALONE);
        assertThat(nodes.get(1).errors()).contains("announced a packet of 2147483647 bytes");
    }

    @Test
    void locatesAnUnknownTransport() {
        Testbed.Run west = sixAgents().with("transport: pigeon").exampleNode("west");
        assertThat(west.exitCode()).isEqualTo(2);
        assertThat(west.errors())
                .contains("west-cluster.yaml:5:12: there is no transport 'pigeon'; installed: jgroups");
    }

    @Test
    void refusesAPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(sixAgents().port("west"), 1, InetAddress.getLoopbackAddress())) {
            Testbed.Run west = testbed.exampleNode("west");
            assertThat(west.exitCode()).isEqualTo(2);
            assertThat(west.errors()).contains("127.0.0.1:" + taken.getLocalPort() + ": the port is in use");
        }
    }

    // The constraint's text is the same on all nodes; only the parameter behind it differs.
    @Test
    void everyNodeNamesAMismatchedProblem() throws IOException {
        sixAgents();
        List<Testbed.Run> nodes = new ArrayList<>();
        for (String name : Testbed.NODES) {
            String shared =
                    "parameters: {cap: " + (name.equals("east") ? 1.0001 : 1) + "}\nconstraints: [x1 + x2 <= cap]\n";
            String own = Files.readString(Testbed.EXAMPLE.resolve(name + ".yaml"));
            nodes.add(testbed.node(name, Files.writeString(testbed.folder.resolve(name + ".yaml"), own + shared)));
        }
        for (Testbed.Run node : nodes) {
            assertThat(node.exitCode()).isEqualTo(2);
            assertThat(node.errors()).contains("node 'east'").contains("on the shared constraints");
            assertThat(node.output()).isEmpty();
        }
    }
}
