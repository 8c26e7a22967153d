package org.cutsurf.jgroups;

import java.io.DataInput;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jgroups.Address;
import org.jgroups.blocks.cs.ReceiverAdapter;

/**
 * Reads the packets of incoming connections, and passes each frame on once. A bad packet ends its connection and not
 * the run: a stranger's knock does no harm, and a real node connects again.
 */
final class Arrivals extends ReceiverAdapter {
    private final long self;
    private final Transport.Receiver receiver;
    private final Map<Long, Sender> senders = new HashMap<>();
    private final Map<Address, Incoming> connections = new ConcurrentHashMap<>();

    /** Takes the link to each other node, by that node's position in the cluster. */
    Arrivals(Cluster cluster, Map<Integer, Link> links, Transport.Receiver receiver) {
        this.receiver = receiver;
        self = Opening.id(cluster.self());
        links.forEach((node, link) -> {
            String name = cluster.nodes().get(node).name();
            senders.put(Opening.id(name), new Sender(node, name, link));
        });
    }

    @Override
    public void receive(Address connection, DataInput in, int length) throws IOException {
        Incoming incoming = connections.get(connection);
        if (incoming == null) {
            connections.put(connection, open(Opening.read(in, length)));
            return;
        }
        if (length < Opening.RECEIPT_BYTES || length > Opening.RECEIPT_BYTES + Transport.LONGEST_FRAME) {
            throw new ProtocolException(
                    "node '" + incoming.sender.name + "' announced a packet of " + length + " bytes");
        }
        long receipt = in.readLong();
        byte[] frame = new byte[length - Opening.RECEIPT_BYTES];
        in.readFully(frame);
        incoming.sender.link.confirm(receipt);
        if (frame.length > 0) {
            incoming.sender.take(incoming.origin, incoming.next++, frame);
        }
    }

    void forget(Address connection) {
        connections.remove(connection);
    }

    private Incoming open(Opening opening) throws ProtocolException {
        Sender sender = senders.get(opening.from());
        if (sender == null) {
            throw new ProtocolException("it comes from a node that this cluster file does not list");
        }
        if (opening.to() != self) {
            throw new ProtocolException("node '" + sender.name + "' looks for another node at this address");
        }
        sender.resume(opening);
        return new Incoming(sender, opening);
    }

    /** One incoming connection, read by one thread. */
    private static final class Incoming {
        private final Sender sender;
        private final long origin;
        private long next;

        Incoming(Sender sender, Opening opening) {
            this.sender = sender;
            origin = opening.origin();
            next = opening.next();
        }
    }

    /** Another node. For a moment an old and a new connection of its may both bring frames. */
    private final class Sender {
        private final int node;
        private final String name;
        private final Link link;
        private long origin = -1;
        private long expected;

        Sender(int node, String name, Link link) {
            this.node = node;
            this.name = name;
            this.link = link;
        }

        synchronized void resume(Opening opening) {
            if (opening.origin() != origin) {
                origin = opening.origin();
                expected = opening.next();
            }
            link.hurry();
        }

        synchronized void take(long ofOrigin, long number, byte[] frame) {
            if (ofOrigin == origin && number == expected) {
                expected++;
                receiver.receive(node, frame);
            }
            // A repeated frame is answered too: its first receipt may have been lost.
            link.expect(expected);
        }
    }
}
