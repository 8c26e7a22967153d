package org.cutsurf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mutual TLS, with keys made by the script that the manual shows. */
class TlsIT extends OnTestbed {
    private static final String TLS = """
            tls: {keystore: "{node}.p12", password-file: "{node}.password", trusted: trusted.pem, strict: true}
            """;

    /** So many bytes are far more than handshakes and heartbeats take, and far fewer than the paper's method does. */
    private static final int WELL_UNDER_WAY = 100_000;

    @TempDir
    static Path keys;

    @BeforeAll
    static void makeKeys() throws IOException {
        try (Testbed workshop = new Testbed(keys)) {
            List<Testbed.Run> makers = new ArrayList<>();
            for (String node : Testbed.NODES) {
                makers.add(workshop.start(
                        node,
                        List.of("sh", Testbed.EXAMPLE.resolve("make-key.sh").toString(), node)));
            }
            makers.forEach(
                    maker -> assertThat(maker.exitCode()).as(maker.errors()).isZero());
        }
    }

    private void trust(List<String> trusted) throws IOException {
        for (String node : Testbed.NODES) {
            Files.copy(keys.resolve(node + ".p12"), testbed.folder.resolve(node + ".p12"));
            Files.copy(keys.resolve(node + ".password"), testbed.folder.resolve(node + ".password"));
        }
        StringBuilder certificates = new StringBuilder();
        for (String node : trusted) {
            certificates.append(Files.readString(keys.resolve(node + ".pem")));
        }
        Files.writeString(testbed.folder.resolve("trusted.pem"), certificates);
    }

    // A folder of bundles makes Felix give each bundle its own class loader.
    @Test
    void threeNodesGiveTheBitsOfOneProcessForDispatch() throws IOException {
        trust(Testbed.NODES);
        String bundles =
                Files.createDirectory(testbed.folder.resolve("bundles")).toString();
        testbed.hosting("generator1", "generator2, generator3, generator4", "generator5, generator6")
                .with(TLS);
        List<Testbed.Run> nodes = testbed.all(
                name -> testbed.node(name, Testbed.PROBLEMS.resolve("dispatch.yaml"), "--bundles", bundles));
        Result alone = Testbed.inOneProcess("dispatch", Settings.DEFAULT);
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        Testbed.assertSameAnswer(nodes, alone);
    }

    @Test
    void aNodeWithWestsKeyCannotSpeakAsEast() throws Exception {
        trust(Testbed.NODES);
        Testbed.Run north = sixAgents().with(TLS).exampleNode("north");
        try (Testbed elsewhere = new Testbed(Files.createDirectory(testbed.folder.resolve("impostor")))) {
            String ownCopy = testbed.clusterFile("east")
                    .replace(":" + testbed.port("east"), ":" + testbed.freePort())
                    .replace("{node}", "../west")
                    .replace("trusted.pem", "../trusted.pem");
            Testbed.Run impostor = elsewhere.nodeIn(ownCopy, "east", Testbed.EXAMPLE.resolve("east.yaml"));
            north.awaitNotice("it claims to be node 'east', but its certificate speaks for node 'west' alone");
            impostor.awaitNotice("this node has the key of node 'west', so the others refuse it");

            List<Testbed.Run> nodes = List.of(testbed.exampleNode("west"), north, testbed.exampleNode("east"));
            Testbed.assertSameAnswer(nodes, Testbed.inOneProcess("six-agents", Settings.DEFAULT));
            assertThat(impostor.errors()).doesNotContain("joined");
        }
    }

    @Test
    void aPauseAndABrokenLinkOnlyDelayTheRun() throws IOException {
        trust(Testbed.NODES);
        CompletableFuture<List<Testbed.Run>> nodes = new CompletableFuture<>();
        testbed.hosting("a1, a2, a3", "a4, a5, a6")
                .with(TLS)
                .tap("north")
                .onceAfter(WELL_UNDER_WAY, (bytes, toNode) -> {
                    nodes.get().get(1).signal("STOP");
                    nodes.get().get(0).awaitNotice("node 'north' has fallen silent");
                    nodes.get().get(1).signal("CONT");
                    toNode.close();
                });
        nodes.complete(testbed.all(name -> testbed.node(name, Testbed.SIX_AGENTS, Testbed.shortPaperRun())));
        Testbed.assertSameAnswer(nodes.join(), Testbed.inOneProcess("six-agents", Testbed.SHORT_PAPER_RUN));
        assertThat(nodes.join().get(0).errors()).contains("node 'north' has fallen silent");
    }

    @ParameterizedTest
    @CsvSource({"5, was silent", "1000, was restarted"})
    void aNodeThatDiesIsNamed(int timeout, String cause) throws IOException {
        trust(Testbed.NODES);
        CompletableFuture<Testbed.Run> north = new CompletableFuture<>();
        testbed.hosting("a1, a2, a3", "a4, a5, a6").with(TLS + "timeout: " + timeout);
        testbed.tap("north").onceAfter(WELL_UNDER_WAY, (bytes, toNode) -> {
            north.get().process().destroyForcibly().waitFor();
            if (cause.equals("was restarted")) {
                testbed.node("north", Testbed.SIX_AGENTS, "--method", "paper");
            }
        });
        north.complete(testbed.node("north", Testbed.SIX_AGENTS, "--method", "paper"));
        Testbed.Run west = testbed.node("west", Testbed.SIX_AGENTS, "--method", "paper");
        assertThat(west.exitCode()).isEqualTo(1);
        assertThat(west.result().message()).contains("node 'north' " + cause);
    }

    @Test
    void aKeyThatCannotBeReadEndsItsNode() throws IOException {
        trust(Testbed.NODES);
        Files.writeString(testbed.folder.resolve("west.password"), "forgotten");
        Testbed.Run west = sixAgents().with(TLS).exampleNode("west");
        assertThat(west.exitCode()).isEqualTo(2);
        assertThat(west.errors()).contains("west.p12: cannot be read as a PKCS #12 keystore");
    }

    @Test
    void aNodeWithAnUntrustedKeyNeverJoins() throws Exception {
        trust(List.of("west"));
        Path problem = Testbed.PROBLEMS.resolve("six-agents.yaml");
        Testbed.Run stranger =
                testbed.hosting("a1, a2, a3", "a4, a5, a6").with(TLS).node("north", problem);
        Testbed.Run west = testbed.node("west", problem);
        west.awaitNotice("refused a node whose certificate is not trusted");
        stranger.awaitNotice("does not trust this node's certificate");
        stranger.signal("TERM");
        assertThat(stranger.result().status()).isEqualTo(Status.LIMIT);

        Testbed.Run impatient = testbed.with(TLS + "join-timeout: 1").node("north", problem);
        assertThat(impatient.result().status()).isEqualTo(Status.FAILED);
        assertThat(impatient.result().message()).containsPattern("node 'west' .* did not join within 1 s");
        assertThat(west.errors()).doesNotContain("joined");
    }
}
