package org.cutsurf.jgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jgroups.stack.Protocol;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class JGroupsTransportTest {
    private final int westPort = freePort(20_000, 26_000);
    private final int eastPort = freePort(26_000, 32_000);
    private final Inbox east = new Inbox();
    private final List<Transport.Endpoint> endpoints = new ArrayList<>();

    private Optional<Path> stack = Optional.empty();

    @TempDir
    Path folder;

    static final class Inbox implements Transport.Receiver {
        final BlockingQueue<byte[]> frames = new LinkedBlockingQueue<>();
        final BlockingQueue<String> troubles = new LinkedBlockingQueue<>();
        final BlockingQueue<Duration> silences = new LinkedBlockingQueue<>();

        @Override
        public void silent(int node, Duration silence) {
            silences.add(silence);
        }

        @Override
        public void receive(int node, byte[] frame) {
            frames.add(frame);
        }

        @Override
        public void trouble(String message) {
            troubles.add(message);
        }
    }

    /** Looks below the ports that systems hand to outgoing connections, so that none takes it in the meantime. */
    static int freePort(int from, int to) {
        for (int attempt = 0; attempt < 100; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(from, to);
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (IOException taken) {
                // Try another.
            }
        }
        throw new AssertionError("no free port");
    }

    private Transport.Endpoint open(String self, int portOfEast, Optional<Cluster.Tls> tls, Inbox inbox) {
        List<Cluster.Node> nodes = List.of(
                new Cluster.Node("west", "127.0.0.1", westPort, List.of("a")),
                new Cluster.Node("east", "127.0.0.1", portOfEast, List.of("b")));
        Cluster cluster = new Cluster(
                nodes, self, "jgroups", tls, false, Duration.ofSeconds(5), Duration.ofSeconds(5), stack, false);
        Transport.Endpoint endpoint = new JGroupsTransport().open(cluster, inbox);
        endpoints.add(endpoint);
        return endpoint;
    }

    private Transport.Endpoint openWest(int portOfEast) {
        return open("west", portOfEast, Optional.empty(), new Inbox());
    }

    private void openEast() {
        open("east", eastPort, Optional.empty(), east);
    }

    @AfterEach
    void closeAll() {
        endpoints.forEach(Transport.Endpoint::close);
    }

    private static byte[] frame(int number, int length) {
        byte[] frame = new byte[length];
        new Random(number).nextBytes(frame);
        return frame;
    }

    @Test
    void keepsFramesForANodeThatStartsLate() throws InterruptedException {
        Transport.Endpoint west = openWest(eastPort);
        west.send(1, frame(1, 1));
        west.send(1, frame(2, Transport.LONGEST_FRAME));
        Thread.sleep(100);
        openEast();
        assertThat(east.frames.take()).isEqualTo(frame(1, 1));
        assertThat(east.frames.take()).isEqualTo(frame(2, Transport.LONGEST_FRAME));
    }

    // A broken connection ends in the middle of a frame; a swallowing one shows only by the silence at its far end.
    @ParameterizedTest
    @CsvSource({"true,7001", "false,25001"})
    void deliversEachFrameOnceAndInOrderOverABadLink(boolean breaks, int bytes) throws Exception {
        openEast();
        try (Relay relay = new Relay(eastPort, bytes, breaks)) {
            Transport.Endpoint west = openWest(relay.port());
            IntStream.range(0, 300).forEach(number -> west.send(1, frame(number, 100)));
            for (int number = 0; number < 300; number++) {
                assertThat(east.frames.take()).isEqualTo(frame(number, 100));
            }
            assertThat(relay.connections.get()).isGreaterThan(1);
            assertThat(east.frames.poll(100, TimeUnit.MILLISECONDS)).isNull();
        }
    }

    @Test
    void hearsANodeThatWasRestartedAtTheSameAddress() throws InterruptedException {
        openEast();
        for (int life = 0; life < 2; life++) {
            try (Transport.Endpoint west = openWest(eastPort)) {
                west.send(1, frame(life, 10));
                assertThat(east.frames.take()).isEqualTo(frame(life, 10));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MAX_VALUE, Packet.LONGEST + 1, 0, -100})
    void refusesABadLengthBeforeReadingOn(int length) throws Exception {
        openEast();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), eastPort)) {
            new DataOutputStream(socket.getOutputStream()).writeInt(length);
            assertThat(east.troubles.take()).contains("it announced a packet of " + length + " bytes");
        }
        openWest(eastPort).send(1, frame(1, 10));
        assertThat(east.frames.take()).isEqualTo(frame(1, 10));
    }

    @Test
    void reportsAGrowingSilence() throws InterruptedException {
        openEast();
        try (Transport.Endpoint west = openWest(eastPort)) {
            west.send(1, frame(1, 10));
            east.frames.take();
        }
        east.silences.clear();
        Duration first = east.silences.take();
        assertThat(east.silences.take()).isEqualTo(first.plusMillis(250));
    }

    // A fifth of all messages is lost, and the credit is less than two frames.
    @Test
    void runsAUsersStack() throws Exception {
        stack = Optional.of(Files.writeString(folder.resolve("s.xml"), """
                <config>
                  <TCP bind_addr="0.0.0.0" diag.enabled="true"/> <MPING/> <DISCARD down="0.2"/>
                  <UFC max_credits="100K" max_block_time="100"/> <UNICAST3 xmit_interval="20"/> <pbcast.GMS/>
                </config>"""));
        openEast();
        Members west = (Members) openWest(eastPort);
        IntStream.range(0, 20).forEach(number -> west.send(1, frame(number, Transport.LONGEST_FRAME)));
        for (int number = 0; number < 20; number++) {
            assertThat(east.frames.take()).isEqualTo(frame(number, Transport.LONGEST_FRAME));
        }
        assertThat(east.troubles).singleElement().asString().endsWith("MPING, GMS");
        assertThat(west.getTransport().getProtocolStack().getProtocols())
                .extracting(Protocol::getName)
                .containsExactly("Members", "FRAG3", "UFC", "UNICAST3", "DISCARD", "FD_ALL3", "GuardedTcp");
        assertThat(west.getTransport().getDiagnosticsHandler().isRunning()).isFalse();
        assertThat(west.getTransport().getBindAddress().isLoopbackAddress()).isTrue();
    }

    // 127.1 is this machine, but is not spelt as the rule demands.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <config><UDP/></config>|the first protocol must be TCP or TUNNEL
            <config/>|s.xml:
            TCP|it is not a JGroups configuration
            <config><TCP tls.enabled="true"/></config>|TLS is set in the cluster file
            <config><TCP/><AUTH/></config>|a node cannot check the packets of AUTH
            <config><TCP/><UFC max_credit="1"/></config>|max_credit
            <config><TUNNEL gossip_router_hosts="127.1[1]"/></config>|a router is not on loopback
            """)
    void refusesAStackThatBreaksAPromise(String text, String cause) throws IOException {
        stack = Optional.of(Files.writeString(folder.resolve("s.xml"), text));
        assertThatThrownBy(this::openEast)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(stack.get() + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> open("east", taken.getLocalPort(), Optional.empty(), east))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("127.0.0.1:" + taken.getLocalPort() + ": the port is in use");
        }
    }

    @Test
    void explainsAKeystoreThatCannotBeRead() throws IOException {
        Path file = Files.writeString(folder.resolve("west.p12"), "not a keystore");
        Cluster.Tls tls = new Cluster.Tls(file, "secret"::toCharArray, file);
        assertThatThrownBy(() -> open("west", eastPort, Optional.of(tls), east))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": cannot be read as a PKCS #12 keystore");
    }
}
