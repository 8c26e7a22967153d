package org.cutsurf.jgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.cutsurf.jgroups.JGroupsTransportTest.Inbox;
import org.jgroups.stack.GossipRouter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For whom a certificate speaks. West has its own key; the test gives east one of several. */
@Timeout(120)
class MutualTlsTest {
    private static final String PASSWORD = "secret";

    @TempDir
    static Path keys;

    private final List<Cluster.Node> nodes = List.of(
            new Cluster.Node("west", "127.0.0.1", JGroupsTransportTest.freePort(20_000, 24_000), List.of()),
            new Cluster.Node("east", "127.0.0.1", JGroupsTransportTest.freePort(24_000, 28_000), List.of()));
    private final Inbox west = new Inbox();
    private final Inbox east = new Inbox();
    private final List<Transport.Endpoint> endpoints = new ArrayList<>();
    private Optional<Path> stack = Optional.empty();

    /** West's certificate may sign others, as one from {@code openssl req -x509} may. */
    @BeforeAll
    static void makeKeys() throws Exception {
        keytool("-alias west -dname CN=west -ext bc:c");
        keytool("-alias nameless -dname CN=cluster,O=east");
        keytool("-alias forged -dname CN=east -signer west");
        KeyStore all = KeyStore.getInstance(keys.resolve("all.p12").toFile(), PASSWORD.toCharArray());
        KeyStore.PasswordProtection lock = new KeyStore.PasswordProtection(PASSWORD.toCharArray());
        for (String alias : List.of("west", "nameless", "forged")) {
            KeyStore one = KeyStore.getInstance("PKCS12");
            one.load(null, null);
            one.setEntry(alias, all.getEntry(alias, lock), lock);
            try (OutputStream out = Files.newOutputStream(keys.resolve(alias + ".p12"))) {
                one.store(out, PASSWORD.toCharArray());
            }
        }
        StringBuilder trusted = new StringBuilder();
        for (String alias : List.of("west", "nameless")) {
            trusted.append("-----BEGIN CERTIFICATE-----\n")
                    .append(Base64.getMimeEncoder()
                            .encodeToString(all.getCertificate(alias).getEncoded()))
                    .append("\n-----END CERTIFICATE-----\n");
        }
        Files.writeString(keys.resolve("trusted.pem"), trusted);
    }

    private static void keytool(String options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of(
                ("-genkeypair -keyalg EC -keystore all.p12 -storepass " + PASSWORD + " " + options).split(" ")));
        assertThat(new ProcessBuilder(command).directory(keys.toFile()).start().waitFor())
                .isZero();
    }

    private Cluster cluster(String self, String key, boolean strict) {
        Cluster.Tls tls =
                new Cluster.Tls(keys.resolve(key + ".p12"), PASSWORD::toCharArray, keys.resolve("trusted.pem"), strict);
        Duration timeout = Duration.ofSeconds(30);
        return new Cluster(nodes, self, "jgroups", Optional.of(tls), false, timeout, timeout, stack, false);
    }

    private void greetEachOther(String keyOfEast, boolean strict) {
        endpoints.add(new JGroupsTransport().open(cluster("west", "west", strict), west));
        endpoints.add(new JGroupsTransport().open(cluster("east", keyOfEast, false), east));
        endpoints.get(0).send(1, new byte[] {1});
        endpoints.get(1).send(0, new byte[] {2});
    }

    @AfterEach
    void closeAll() {
        endpoints.parallelStream().forEach(Transport.Endpoint::close);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            west|false|speaks for node 'west' alone
            forged|false|speaks for node 'west' alone
            nameless|true|names no node, and the cluster file says 'strict'
            """)
    void aCertificateThatIsNotEastsNeitherSpeaksNorHearsAsEast(String key, boolean strict, String cause)
            throws InterruptedException {
        greetEachOther(key, strict);
        for (int attempt = 0; attempt < 3; attempt++) {
            assertThat(west.troubles.take()).endsWith("it claims to be node 'east', but its certificate " + cause);
        }
        assertThat(west.frames).isEmpty();
        assertThat(east.frames).isEmpty();
    }

    @Test
    void aCertificateThatNamesNoNodeIsAcceptedWithAWarning() throws InterruptedException {
        greetEachOther("nameless", false);
        assertThat(west.frames.take()).containsExactly(2);
        assertThat(east.frames.take()).containsExactly(1);
        assertThat(west.troubles.take()).startsWith("the certificate of node 'east' names no node");
    }

    @Test
    void aTunnelUsesTlsAsFarAsTheRouterAndSoCannotBeStrict() throws Exception {
        int port = JGroupsTransportTest.freePort(28_000, 32_000);
        stack = Optional.of(Files.writeString(
                keys.resolve("tunnel.xml"),
                "<config><TUNNEL gossip_router_hosts=\"127.0.0.1[" + port + "]\"/></config>"));
        assertThatThrownBy(() -> greetEachOther("nameless", true)).hasMessageEndingWith("which 'strict' forbids");

        Cluster ofRouter = cluster("east", "nameless", false);
        GossipRouter router = new GossipRouter("127.0.0.1", port)
                .jmx(false)
                .socketFactory(new MutualTls(ofRouter, ofRouter.tls().orElseThrow(), east).sockets(0));
        router.diagHandler().setEnabled(false);
        router.start();
        try {
            greetEachOther("nameless", false);
            assertThat(west.frames.take()).containsExactly(2);
            assertThat(west.troubles.take()).endsWith("can speak as any node");
        } finally {
            router.stop();
        }
    }
}
