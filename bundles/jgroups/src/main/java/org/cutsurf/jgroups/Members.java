package org.cutsurf.jgroups;

import java.net.BindException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jgroups.Address;
import org.jgroups.BytesMessage;
import org.jgroups.Event;
import org.jgroups.JChannel;
import org.jgroups.Message;
import org.jgroups.View;
import org.jgroups.protocols.TP;
import org.jgroups.protocols.UNICAST3;
import org.jgroups.stack.Protocol;
import org.jgroups.util.DefaultThreadFactory;
import org.jgroups.util.MessageBatch;
import org.jgroups.util.UUID;
import org.jgroups.util.Util;

/**
 * The top of the stack, in the place of discovery and group membership: the cluster file says who belongs.
 *
 * <p>The first half of an address stands for a node's name. The second is drawn by its process, so that the protocols
 * start afresh with a node that was restarted. A node's heartbeats tell it to the others.
 */
final class Members extends Protocol implements Transport.Endpoint {
    private static final long TICK_MILLIS = 10;
    private static final int CLOSING_TICKS = 100;

    final Cluster cluster;
    final Troubles troubles;
    final Optional<MutualTls> tls;
    private final Transport.Receiver receiver;
    private final Map<Long, Member> byName = new LinkedHashMap<>();
    private final List<Member> all = new ArrayList<>();
    private final Member self;
    private final Set<Address> met = new HashSet<>();
    private final AtomicInteger queued = new AtomicInteger();
    private final JChannel channel;

    /** One node. Its frames wait in a queue of their own, until it is known and whenever {@code UFC} holds them up. */
    static final class Member {
        final int index;
        final Cluster.Node node;
        volatile UUID address;
        volatile long highestNumber;
        private final CompletableFuture<Boolean> isPresent = new CompletableFuture<>();
        private final ExecutorService outbox =
                Executors.newSingleThreadExecutor(new DefaultThreadFactory("cutsurf", true));
        private final AtomicInteger overdueBeats = new AtomicInteger();

        Member(int index, Cluster.Node node) {
            this.index = index;
            this.node = node;
            byte[] name = node.name().getBytes(StandardCharsets.UTF_8);
            address = new UUID(java.util.UUID.nameUUIDFromBytes(name).getMostSignificantBits(), 0);
        }
    }

    private Members(Cluster cluster, Transport.Receiver receiver, Stack stack, InetAddress host) throws BindException {
        this.cluster = cluster;
        this.receiver = receiver;
        troubles = new Troubles(receiver);
        tls = cluster.tls().map(keys -> new MutualTls(cluster, keys, receiver));
        cluster.nodes().forEach(node -> all.add(new Member(all.size(), node)));
        all.forEach(member -> byName.put(member.address.getMostSignificantBits(), member));
        self = all.get(cluster.selfIndex());
        self.address = new UUID(
                self.address.getMostSignificantBits(),
                ThreadLocalRandom.current().nextLong() | 1);
        channel = stack.channel(host, self.node.port());
    }

    static Members connect(Cluster cluster, Transport.Receiver receiver) {
        Troubles.silenceOtherLogs();
        Cluster.Node self = cluster.nodes().get(cluster.selfIndex());
        String refusal = "node '" + self.name() + "' cannot listen on " + self.address() + ": ";
        try {
            Members members =
                    new Members(cluster, receiver, new Stack(cluster, receiver), InetAddress.getByName(self.host()));
            members.connect();
            return members;
        } catch (BadInputException explained) {
            throw explained;
        } catch (UnknownHostException unknown) {
            throw new BadInputException(refusal + "there is no such host", unknown);
        } catch (BindException taken) {
            throw new BadInputException(
                    refusal + "the port is in use or reserved, or the address is not one of this machine's", taken);
        } catch (Exception failure) {
            throw new BadInputException(refusal + failure, failure);
        }
    }

    private void connect() throws Exception {
        try {
            channel.getProtocolStack().insertProtocolAtTop(this);
            TP transport = channel.getProtocolStack().getTransport();
            tls.ifPresent(keys -> transport.setSocketFactory(
                    keys.sockets(transport instanceof GuardedTcp ? GuardedTcp.HANDSHAKE_MILLIS : 0)));
            channel.name(self.node.name())
                    .addAddressGenerator(() -> self.address)
                    .connect("cutsurf");
            installView();
            if (transport instanceof GuardedTunnel tunnel) {
                tunnel.checkRouters();
            }
        } finally {
            if (!channel.isConnected()) {
                channel.close();
            }
        }
    }

    /** Only the first member of a view hears from {@code FD_ALL3}, so each node comes first in its own. */
    private synchronized void installView() {
        List<Address> addresses = new ArrayList<>(List.of(self.address));
        others().forEach(member -> addresses.add(member.address));
        down(new Event(Event.VIEW_CHANGE, new View(self.address, met.size(), addresses)));
    }

    List<Member> others() {
        return all.stream().filter(member -> !member.equals(self)).toList();
    }

    Member member(Address address) throws ProtocolException {
        Member member = address instanceof UUID id ? byName.get(id.getMostSignificantBits()) : null;
        if (member == null || member.equals(self)) {
            throw new ProtocolException("it comes from a node that this cluster file does not list");
        }
        return member;
    }

    /** Notes a packet whose sender has proven who it is, and tells whether it is from that node's latest process. */
    boolean admit(Packet packet) throws ProtocolException {
        Member member = member(packet.sender);
        if (packet.receiver != null
                && packet.receiver.getMostSignificantBits() != self.address.getMostSignificantBits()) {
            throw new ProtocolException("node '" + member.node.name() + "' looks for another node at this address");
        }
        member.highestNumber = packet.requireNear(member.highestNumber);
        if (!packet.sender.equals(member.address)) {
            meet(member, packet.sender);
        }
        return packet.sender.equals(member.address);
    }

    private synchronized void meet(Member member, UUID address) {
        if (met.add(address)) {
            member.address = address;
            member.overdueBeats.set(0);
            installView();
            member.isPresent.complete(true);
        }
    }

    @Override
    public void send(int node, byte[] frame) {
        Member member = all.get(node);
        if (member.equals(self) || frame.length == 0 || frame.length > Transport.LONGEST_FRAME) {
            throw new IllegalArgumentException("cannot send " + frame.length + " bytes to node " + node);
        }
        queued.incrementAndGet();
        member.outbox.execute(() -> {
            if (member.isPresent.join()) {
                down(new BytesMessage(member.address, frame));
                queued.decrementAndGet();
            }
        });
    }

    @Override
    public Object up(Message message) {
        Member member = byName.get(((UUID) message.getSrc()).getMostSignificantBits());
        if (member != null && message.hasArray() && message.getSrc().equals(member.address)) {
            receiver.receive(member.index, message.getArray());
        }
        return message;
    }

    @Override
    public void up(MessageBatch batch) {
        batch.forEach(this::up);
    }

    @Override
    public Object up(Event event) {
        for (Member member : others()) {
            if (event.getType() == Event.SUSPECT
                    && event.<List<Address>>getArg().contains(member.address)) {
                int beats = member.overdueBeats.getAndIncrement() + Stack.SUSPICIOUS_BEATS;
                Duration silence = cluster.heartbeat().multipliedBy(beats);
                receiver.silent(member.index, silence);
                if (getTransport() instanceof GuardedTcp tcp) {
                    tcp.noteSilence(member, silence);
                }
            } else if (event.getType() == Event.UNSUSPECT && member.address.equals(event.getArg())) {
                member.overdueBeats.set(0);
                receiver.silent(member.index, Duration.ZERO);
            }
        }
        return up_prot.up(event);
    }

    @Override
    public void close() {
        UNICAST3 unicast = channel.getProtocolStack().findProtocol(UNICAST3.class);
        // At least one tick passes, in which the last receipts go out.
        int ticks = 0;
        do {
            unicast.sendPendingAcks();
            Util.sleep(TICK_MILLIS);
        } while (++ticks < CLOSING_TICKS && (queued.get() > 0 || awaitsReceipts(unicast)));
        for (Member member : all) {
            member.outbox.shutdownNow();
            member.isPresent.complete(false);
        }
        channel.close();
    }

    private boolean awaitsReceipts(UNICAST3 unicast) {
        return all.stream().anyMatch(member -> unicast.getNumUnackedMessages(member.address) > 0);
    }
}
