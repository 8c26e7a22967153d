package org.cutsurf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.Test;

/** Mutual TLS, with keys made by the script that the manual shows. */
class TlsIT extends OnTestbed {
    private static final String TLS = """
            tls: {keystore: "{node}.p12", password-file: "{node}.password", trusted: trusted.pem}
            """;

    private void makeKeys(List<String> nodes, List<String> trusted) throws IOException {
        List<Testbed.Run> makers = new ArrayList<>();
        for (String node : nodes) {
            makers.add(testbed.start(
                    "key-" + node,
                    List.of("sh", Testbed.EXAMPLE.resolve("make-key.sh").toString(), node)));
        }
        makers.forEach(maker -> assertThat(maker.exitCode()).as(maker.errors()).isZero());
        StringBuilder certificates = new StringBuilder();
        for (String node : trusted) {
            certificates.append(Files.readString(testbed.folder.resolve(node + ".pem")));
        }
        Files.writeString(testbed.folder.resolve("trusted.pem"), certificates);
    }

    @Test
    void threeNodesGiveTheBitsOfOneProcessForDispatch() throws IOException {
        makeKeys(Testbed.NODES, Testbed.NODES);
        testbed.hosting("generator1", "generator2, generator3, generator4", "generator5, generator6")
                .with(TLS);
        List<Testbed.Run> nodes = testbed.all(name -> testbed.node(name, Testbed.PROBLEMS.resolve("dispatch.yaml")));
        Result alone = Testbed.inOneProcess("dispatch", Settings.DEFAULT);
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        Testbed.assertSameAnswer(nodes, alone);
    }

    @Test
    void aNodeWithAnUntrustedKeyNeverJoins() throws Exception {
        makeKeys(List.of("west", "north"), List.of("west"));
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
