package org.cutsurf.network.peers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.network.Transport;

/**
 * Greets every other node, waits for their greetings, and compares. If any two nodes differ then each node differs from
 * one of them, so all of them find a mismatch without a coordinator.
 */
final class Handshake {
    /** Nodes that start together should not report each other as missing. */
    private static final Duration QUIET_START = Duration.ofMillis(500);

    private final Cluster cluster;
    private final Mailroom mailroom;
    private final Transport.Endpoint endpoint;
    private final Monitor monitor;
    private final Greeting own;
    private List<Peer> announced = List.of();

    Handshake(Cluster cluster, CommonGround ground, Mailroom mailroom, Transport.Endpoint endpoint, Monitor monitor) {
        this.cluster = cluster;
        this.mailroom = mailroom;
        this.endpoint = endpoint;
        this.monitor = monitor;
        own = new Greeting(Greeting.VERSION, ThreadLocalRandom.current().nextLong(), ground.digests());
    }

    /** Goes on waiting after a mismatch, so that a node which starts late hears of it too. */
    void complete() {
        long start = System.nanoTime();
        List<Peer> missing = missing();
        boolean isInterrupted = false;
        while (!missing.isEmpty() && !isInterrupted && mailroom.fault().isEmpty()) {
            Duration waited = Duration.ofNanos(System.nanoTime() - start);
            if (waited.compareTo(cluster.joinTimeout()) > 0) {
                break;
            }
            greet();
            if (waited.compareTo(QUIET_START) > 0) {
                announce(missing);
            }
            isInterrupted = !mailroom.pause() || monitor.isCancelled();
            missing = missing();
        }
        greet();
        mailroom.tell(monitor);
        Optional<String> mismatch = mismatch();
        if (mismatch.isPresent()) {
            throw new BadInputException(mismatch.get());
        }
        if (!missing.isEmpty()) {
            throw new NetworkException(absence(missing, isInterrupted));
        }
        if (!announced.isEmpty()) {
            monitor.notice("all nodes have joined");
        }
    }

    private List<Peer> missing() {
        synchronized (mailroom) {
            List<Peer> missing = mailroom.others(peer -> !peer.hasJoined());
            if (missing.isEmpty()) {
                mailroom.start();
            }
            return missing;
        }
    }

    private void greet() {
        List<Peer> ungreeted;
        synchronized (mailroom) {
            ungreeted = mailroom.others(peer -> !peer.isGreeted);
            ungreeted.forEach(peer -> peer.isGreeted = true);
        }
        ungreeted.forEach(peer -> endpoint.send(peer.index, own.frame()));
    }

    private void announce(List<Peer> missing) {
        mailroom.tell(monitor);
        if (!missing.equals(announced)) {
            mismatch().ifPresent(monitor::notice);
            monitor.notice("waiting for " + mailroom.names(missing));
            announced = missing;
        }
    }

    private Optional<String> mismatch() {
        List<String> findings = new ArrayList<>();
        synchronized (mailroom) {
            for (Peer peer : mailroom.others()) {
                List<String> topics = peer.greeting == null ? List.of() : own.differences(peer.greeting);
                if (!topics.isEmpty()) {
                    findings.add("node '" + peer.name + "' disagrees with node '" + cluster.self() + "' on "
                            + String.join(", ", topics));
                }
            }
        }
        return findings.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", findings));
    }

    private String absence(List<Peer> missing, boolean isInterrupted) {
        Optional<Fault> fault = mailroom.fault();
        if (fault.isPresent()) {
            return fault.get().describe(cluster);
        }
        if (isInterrupted) {
            return "interrupted while waiting for " + mailroom.names(missing);
        }
        return mailroom.names(missing) + " did not join within " + Peers.seconds(cluster.joinTimeout())
                + mailroom.lastTrouble().map(trouble -> "; " + trouble).orElse("");
    }
}
