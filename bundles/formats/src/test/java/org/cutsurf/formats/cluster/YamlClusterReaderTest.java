package org.cutsurf.formats.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlClusterReaderTest {
    private static final String TWO_NODES = """
            nodes:
              west: {address: "127.0.0.1:7801", agents: [a1, a2]}
              east: {address: "[::1]:7802", agents: [no]}
            """;

    @TempDir
    Path folder;

    private Cluster read(String text, boolean allowPlaintext) throws IOException {
        return new YamlClusterReader()
                .read(
                        Files.writeString(folder.resolve("c.yaml"), text),
                        "east",
                        allowPlaintext,
                        Set.of("memory", "jgroups"));
    }

    @Test
    void readsNodesInTheirOrder() throws IOException {
        Cluster cluster = read(TWO_NODES + "timeout: 2.5\n", false);
        assertThat(cluster.agents()).containsExactly("a1", "a2", "no");
        assertThat(cluster.nodes().get(cluster.selfIndex()))
                .isEqualTo(new Cluster.Node("east", "::1", 7802, List.of("no")));
        assertThat(cluster.timeout()).isEqualTo(Duration.ofMillis(2500));
        assertThat(cluster.joinTimeout()).isEqualTo(Cluster.DEFAULT_JOIN_TIMEOUT);
        assertThat(cluster.tls()).isEmpty();
    }

    @Test
    void splitsAgentsEvenlyAndInOrder() throws IOException {
        Cluster cluster = read(TWO_NODES.replaceAll(", agents: \\[.*]", "") + "split: even\nstack: c.yaml", false);
        assertThat(cluster.listsAllAgents()).isFalse();
        assertThat(cluster.stack()).contains(folder.resolve("c.yaml"));
        assertThat(cluster.split(List.of("a", "b", "c", "d", "e")).nodes())
                .extracting(Cluster.Node::agents)
                .containsExactly(List.of("a", "b"), List.of("c", "d", "e"));
        assertThatThrownBy(() -> cluster.split(List.of("a")))
                .hasMessage("the cluster has 2 nodes, but the problem has agents for only 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"west.example", "0.0.0.0", "127.0.0.1.example", "127.0.0.999"})
    void leavesLoopbackOnlyIfAskedTo(String host) throws IOException {
        String text = TWO_NODES.replace("127.0.0.1", host);
        assertThatThrownBy(() -> read(text, false))
                .hasMessageContaining("c.yaml:2:19: '" + host + "' is not a loopback address")
                .hasMessageEndingWith("--allow-plaintext");
        assertThat(read(text, true).nodes().get(0).host()).isEqualTo(host);
    }

    @Test
    void findsThisNodesKeysBesideTheFile() throws IOException {
        Files.writeString(folder.resolve("east.password"), "open sesame\r\n");
        Path keystore = Files.createFile(folder.resolve("east.p12"));
        Path trusted = Files.createFile(folder.resolve("all.pem"));
        String section =
                "tls: {keystore: '{node}.p12', password-file: '{node}.password', trusted: all.pem, strict: true}";
        Cluster.Tls tls = read(TWO_NODES.replace("127.0.0.1", "west.example") + section, false)
                .tls()
                .orElseThrow();
        assertThat(List.of(tls.keystore(), tls.trusted())).containsExactly(keystore, trusted);
        assertThat(tls.strict()).isTrue();
        assertThat(tls.password().get()).isEqualTo("open sesame".toCharArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            east:|eats:|2:3: there is no node 'east' (did you mean 'eats'?)
            [no]|[a2]|3:42: the agent 'a2' is already on node 'west'
            [no]|[]|3:41: node 'east' needs at least one agent
            :7802|:78020|3:19: the port must lie between 1 and 65535
            ]:7802|]|3:19: expected HOST:PORT
            [::1]:7802|127.0.0.1:7801|3:19: node 'west' has this address too
            agents: [no]|agent: [no]|3:33: unknown key 'agent' (did you mean 'agents'?)
            """)
    void locatesAFaultyNode(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(TWO_NODES.replace(right, wrong), false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("c.yaml:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            timeout: 30s|4:10: expected a number of seconds
            join-timeout: 0|4:15: expected a number of seconds
            tls: {password: hunter2}|4:17: a password does not belong
            tls: {keystore: c.yaml, trusted: c.yaml}|4:6: give either 'password-file' or 'password-variable'
            transport: pigeon|4:12: there is no transport 'pigeon'; installed: jgroups, memory
            split: odd|4:8: the only split is 'even'
            split: even|4:8: an even split chooses each node's agents, but node 'west' lists its own
            stack: lost.xml|4:8: cannot read the file
            tls: {keystore: c.yaml, password-file: c.yaml, trusted: c.yaml, strict: very}|4:73: expected true or false
            tls: {keystore: lost.p12}|4:17: cannot read the file
            tls: {keystore: c.yaml, password-variable: CUTSURF_UNSET}|4:44: the environment variable 'CUTSURF_UNSET' is not set
            """)
    void locatesAFaultySetting(String line, String message) {
        assertThatThrownBy(() -> read(TWO_NODES + line, false)).hasMessageContaining("c.yaml:" + message);
    }
}
