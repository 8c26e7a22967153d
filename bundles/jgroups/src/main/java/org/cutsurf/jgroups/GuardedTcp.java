package org.cutsurf.jgroups;

import java.io.DataInput;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cutsurf.jgroups.Members.Member;
import org.jgroups.Address;
import org.jgroups.Message;
import org.jgroups.blocks.cs.Connection;
import org.jgroups.blocks.cs.TcpConnection;
import org.jgroups.protocols.TCP;
import org.jgroups.stack.IpAddress;
import org.jgroups.util.DefaultThreadFactory;
import org.jgroups.util.Util;
import org.jspecify.annotations.Nullable;

/** TCP to the addresses in the cluster file alone, on which each connection belongs to one node. */
public final class GuardedTcp extends TCP {
    /** A node that is still starting may need seconds for its part of a TLS handshake. */
    static final int HANDSHAKE_MILLIS = 10_000;

    /** A stalled connection is replaced well within the cluster's timeout, but not while TCP is merely slow. */
    private static final int STALLS_PER_TIMEOUT = 6;

    private static final long SHORTEST_STALL_MILLIS = 2000;

    private final Map<Address, Link> links = new ConcurrentHashMap<>();
    private volatile boolean isClosing;

    private static final class Link {
        private final Connection connection;
        private final Socket socket;
        private final long opened = System.nanoTime();
        private volatile @Nullable Member owner;

        Link(Connection connection) {
            this.connection = connection;
            socket = (Socket) Util.getField(Util.getField(TcpConnection.class, "sock"), connection);
        }
    }

    /** JGroups creates it by name. */
    public GuardedTcp() {
        defer_client_bind_addr = true;
        thread_factory = new DefaultThreadFactory("cutsurf", true);
    }

    private Members members() {
        return stack.findProtocol(Members.class);
    }

    @Override
    public void start() throws Exception {
        super.start();
        // A connection carries packets one way. Else a caller could name any address, and be sent what is meant for it.
        srv.usePeerConnections(false).logDetails(true).log(members().troubles);
    }

    @Override
    protected void handleDisconnect() {
        isClosing = true;
        // A graceful close writes to the peer, and would wait for ever on one that has stalled.
        links.values().forEach(this::drop);
        super.handleDisconnect();
    }

    /** A new view would close every connection, since JGroups has not been told the nodes' addresses. */
    @Override
    public void retainAll(Collection<Address> addresses) {}

    /** Gives each node its own copy of a heartbeat, so that a stalled node holds up no other's. */
    @Override
    public Object down(Message message) {
        if (message.getDest() != null) {
            return super.down(message);
        }
        members().others().forEach(member -> super.down(message.copy(true, true).setDest(member.address)));
        return message;
    }

    @Override
    protected void sendTo(Address destination, byte[] packet, int offset, int length) {
        try {
            Member member = members().member(destination);
            // Looked up each time: a node that starts late may also get its name late.
            Address address = new IpAddress(InetAddress.getByName(member.node.host()), member.node.port());
            Link link = links.get(address);
            if (link == null && !isClosing) {
                srv.getConnection(address);
                link = links.get(address);
            }
            if (link != null) {
                send(link, member, packet, offset, length);
            }
        } catch (Exception failure) {
            members().troubles.report(failure);
        }
    }

    private void send(Link link, Member member, byte[] packet, int offset, int length) throws Exception {
        try {
            assign(link, member);
            link.connection.send(packet, offset, length);
        } catch (IOException failure) {
            drop(link);
            throw failure;
        }
    }

    @Override
    public void receive(Address source, DataInput in, int length) throws IOException {
        if (length <= 0 || length > Packet.LONGEST) {
            throw new ProtocolException(
                    "it announced a packet of " + length + " bytes; do all nodes use TLS, or none?");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        Packet packet = new Packet(bytes, 0, length);
        Member member = members().member(packet.sender);
        Link link = links.get(source);
        if (link != null && assign(link, member)) {
            // The node may have called anew because it no longer hears this one.
            dropOldLinks(member);
        }
        if (link != null && members().admit(packet)) {
            receive(source, bytes, 0, length);
        }
    }

    /** Checks that the other end of a connection may speak for a node, and tells whether that is news. */
    private boolean assign(Link link, Member member) throws IOException {
        if (member.equals(link.owner)) {
            return false;
        }
        if (members().tls.isPresent()) {
            members().tls.get().requireVoiceOf(member.node.name(), link.socket);
        }
        link.owner = member;
        return true;
    }

    /** After an outage TCP may back off for as long again, and a router may have forgotten the connection. */
    void noteSilence(Member member, Duration silence) {
        if (silence.compareTo(stall()) >= 0) {
            dropOldLinks(member);
        }
    }

    private Duration stall() {
        return Duration.ofMillis(
                Math.max(SHORTEST_STALL_MILLIS, members().cluster.timeout().toMillis() / STALLS_PER_TIMEOUT));
    }

    private void dropOldLinks(Member member) {
        links.values().stream()
                .filter(link -> member.equals(link.owner) && System.nanoTime() - link.opened > stall().toNanos())
                .forEach(this::drop);
    }

    private void drop(Link link) {
        links.remove(link.connection.peerAddress(), link);
        try {
            link.connection.close(false);
        } catch (IOException alreadyBroken) {
            members().troubles.report(alreadyBroken);
        }
    }

    @Override
    public void connectionEstablished(Connection connection) {
        Link link = new Link(connection);
        try {
            link.socket.setSoTimeout(0);
            links.put(connection.peerAddress(), link);
            if (isClosing) {
                drop(link);
            }
        } catch (IOException closed) {
            drop(link);
        }
    }

    @Override
    public void connectionClosed(Connection connection) {
        links.values().stream()
                .filter(link -> link.connection.equals(connection))
                .forEach(this::drop);
    }
}
