package org.cutsurf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.jgroups.stack.GossipRouter;
import org.junit.jupiter.api.Test;

/** Nodes in processes of their own, on a healthy network. The answer of one process is the reference. */
class AnswersIT extends OnTestbed {
    @Test
    void theExampleRunsWithOneCommandAndItsResultsVerify() throws IOException {
        Files.writeString(testbed.folder.resolve("cluster.yaml"), sixAgents().clusterFile(""));
        for (String file : List.of("run.sh", "west.yaml", "north.yaml", "east.yaml")) {
            Files.copy(Testbed.EXAMPLE.resolve(file), testbed.folder.resolve(file));
        }
        Testbed.Run script = testbed.start("example", List.of("sh", "run.sh"));
        assertThat(script.exitCode()).as(script.output() + script.errors()).isZero();
        // The paper's optimum is 38.687746.
        assertThat(script.output())
                .contains("2 of 6 agents", "the claim 'optimal' holds")
                .containsPattern("(?s)(38\\.6877.*){3}");
    }

    @Test
    void threeNodesGiveTheBitsOfOneProcessThoughOneStartsLate() throws Exception {
        sixAgents();
        Testbed.Run east = testbed.exampleNode("east");
        Testbed.Run north = testbed.exampleNode("north");
        east.awaitNotice("waiting for node 'west' (127.0.0.1:" + testbed.port("west") + ")");
        Testbed.Run west = testbed.exampleNode("west");

        Result alone = Testbed.inOneProcess("six-agents", Settings.DEFAULT);
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        Testbed.assertSameAnswer(List.of(west, north, east), alone);
        assertThat(east.result().agents()).extracting(Result.AgentReport::name).containsExactly("a5", "a6");
        assertThat(east.exitCode()).isZero();

        Testbed.Run oneAlone = testbed.verify(Testbed.EXAMPLE.resolve("east.yaml"), east.out());
        assertThat(oneAlone.exitCode()).isEqualTo(1);
        assertThat(oneAlone.output()).contains("no result covers the agent 'a1'");
    }

    @Test
    void thePapersMethodGivesTheBitsOfOneProcess() {
        List<Testbed.Run> nodes = sixAgents().all(name -> testbed.exampleNode(name, Testbed.shortPaperRun()));
        Result alone = Testbed.inOneProcess("six-agents", Testbed.SHORT_PAPER_RUN);
        assertThat(alone.status()).isEqualTo(Status.LOCALLY_FEASIBLE);
        Testbed.assertSameAnswer(nodes, alone);
    }

    @Test
    void anEvenSplitGivesTheBitsOfOneProcess() {
        List<Testbed.Run> nodes =
                testbed.hosting("", "").with("split: even").all(name -> testbed.node(name, Testbed.SIX_AGENTS));
        Testbed.assertSameAnswer(nodes, Testbed.inOneProcess("six-agents", Settings.DEFAULT));
        assertThat(nodes.get(1).result().agents())
                .extracting(Result.AgentReport::name)
                .containsExactly("a4", "a5", "a6");
    }

    // No node listens, and none lists its agents.
    @Test
    void threeNodesMeetThroughARouter() throws Exception {
        int port = testbed.freePort();
        GossipRouter router = new GossipRouter("127.0.0.1", port).jmx(false);
        router.diagHandler().setEnabled(false);
        router.start();
        try {
            Files.writeString(
                    testbed.folder.resolve("tunnel.xml"),
                    Files.readString(Testbed.EXAMPLE.resolve("tunnel.xml")).replace("12001", "" + port));
            testbed.hosting("", "", "").with("stack: tunnel.xml");
            Tap direct = testbed.tap("north");
            Testbed.assertSameAnswer(
                    testbed.all(testbed::exampleNode), Testbed.inOneProcess("six-agents", Settings.DEFAULT));
            assertThat(direct.recording()).isEmpty();
        } finally {
            router.stop();
        }
    }

    @Test
    void aConflictNamesOtherNodesAgentsAndNothingOfTheirModelsTravels() throws IOException {
        testbed.hosting("a1", "a2", "a3");
        List<Tap> taps = List.of(testbed.tap("west"), testbed.tap("north"), testbed.tap("east"));
        String text = Files.readString(Testbed.PROBLEMS.resolve("infeasible-jointly.yaml"));
        Path problem = Files.writeString(testbed.folder.resolve("discs.yaml"), text.replaceAll("\\by\\b", "bearing"));
        List<Testbed.Run> nodes = testbed.all(name -> testbed.node(name, problem));

        List<String> secrets = new ArrayList<>(List.of("bearing", "cos(", "x1 - ", "x1 + "));
        for (Testbed.Run node : nodes) {
            assertThat(node.exitCode()).as(node.errors()).isEqualTo(3);
            String own = "a" + (nodes.indexOf(node) + 1);
            List<Result.Clash> conflict = node.result().conflict().stream()
                    .filter(clash -> !clash.agent().isEmpty())
                    .toList();
            assertThat(conflict).extracting(Result.Clash::agent).contains("a1", "a2", "a3");
            for (Result.Clash clash : conflict) {
                assertThat(clash.constraint().isEmpty())
                        .isEqualTo(!clash.agent().equals(own));
                clash.scenario().values().stream()
                        .filter(angle -> angle != 0)
                        .forEach(angle -> secrets.add(asText(ByteBuffer.allocate(Double.BYTES)
                                .putDouble(angle)
                                .array())));
            }
        }
        assertThat(secrets).hasSizeGreaterThan(4);
        for (Tap tap : taps) {
            assertThat(asText(tap.recording())).contains("the variables").doesNotContain(secrets);
        }
    }

    private static String asText(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
