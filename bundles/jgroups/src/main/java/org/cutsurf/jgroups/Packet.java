package org.cutsurf.jgroups;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.List;
import org.cutsurf.api.network.Transport;
import org.jgroups.Address;
import org.jgroups.Header;
import org.jgroups.Message;
import org.jgroups.Version;
import org.jgroups.conf.ClassConfigurator;
import org.jgroups.protocols.FailureDetection;
import org.jgroups.protocols.FcHeader;
import org.jgroups.protocols.Frag3Header;
import org.jgroups.protocols.TP;
import org.jgroups.protocols.TpHeader;
import org.jgroups.protocols.UnicastHeader3;
import org.jgroups.util.Bits;
import org.jgroups.util.ByteArrayDataInputStream;
import org.jgroups.util.SeqnoList;
import org.jgroups.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a packet before JGroups reads it. JGroups limits a packet's length, but would allocate whatever a length
 * inside it asks for, and would deserialise Java objects. Only what this stack's protocols send may pass.
 */
final class Packet {
    static final int LONGEST = 1 << 16;

    private static final List<Header> HEADERS = List.of(
            new TpHeader(),
            new UnicastHeader3(),
            new FcHeader(),
            new Frag3Header(),
            new FailureDetection.HeartbeatHeader());

    /** Each fragment may reserve room for a whole frame. */
    private static final int MOST_FRAGMENTS = 16;

    /** {@code UNICAST3} makes room for all messages up to the highest number that it sees. */
    private static final long LONGEST_LEAP = 1 << 24;

    private static final int HAS_RECEIVER = 1;
    private static final int HAS_SENDER = 2;

    final UUID sender;

    /** Null for a heartbeat to all. */
    final @Nullable UUID receiver;

    private final ByteArrayDataInputStream in;
    private long highestNumber;
    private int fragments;

    Packet(byte[] bytes, int offset, int length) throws IOException {
        in = new ByteArrayDataInputStream(bytes, offset, length);
        require(length <= LONGEST && Version.isBinaryCompatible(in.readShort()));
        if ((in.readByte() & TP.LIST) == 0) {
            short type = in.readShort();
            int addresses = in.readByte();
            in.readShort();
            require((addresses & HAS_SENDER) != 0);
            receiver = (addresses & HAS_RECEIVER) == 0 ? null : address(in.readByte());
            sender = address(in.readByte());
            content(type);
            return;
        }
        byte kind = in.readByte();
        receiver = kind == Address.NULL ? null : address(kind);
        sender = address(in.readByte());
        skip(in.readShort());
        for (int messages = in.readInt(); messages > 0; messages--) {
            short type = in.readShort();
            require(in.readByte() == 0);
            in.readShort();
            content(type);
        }
    }

    /** Returns the highest number of a message from this sender, given the highest before this packet. */
    long requireNear(long highestBefore) throws ProtocolException {
        require(highestNumber - highestBefore <= LONGEST_LEAP);
        return Math.max(highestNumber, highestBefore);
    }

    private UUID address(byte kind) throws IOException {
        require(kind == Address.UUID_ADDR);
        UUID address = new UUID();
        address.readFrom(in);
        return address;
    }

    private void content(short type) throws IOException {
        boolean asksToResend = false;
        for (int headers = in.readShort(); headers > 0; headers--) {
            Header header = header();
            if (header instanceof UnicastHeader3 unicast) {
                asksToResend |= unicast.type() == UnicastHeader3.XMIT_REQ;
                highestNumber = Math.max(highestNumber, unicast.type() == UnicastHeader3.DATA ? unicast.seqno() : 0);
            } else if (header instanceof Frag3Header fragment) {
                require(++fragments <= MOST_FRAGMENTS && !fragment.needsDeserialization());
                require(Math.max(fragment.getOriginalLength(), fragment.getNumFrags()) <= Transport.LONGEST_FRAME);
            }
        }
        require(asksToResend == (type == Message.OBJ_MSG));
        switch (type) {
            case Message.BYTES_MSG -> skip(in.readInt());
            case Message.LONG_MSG -> Bits.readLongCompressed(in);
            case Message.OBJ_MSG -> {
                require(in.readByte() != 0 && in.readShort() == ClassConfigurator.getMagicNumber(SeqnoList.class));
                skip(Long.BYTES * (1 + Math.floorDiv(in.readInt() + 63L, Long.SIZE)));
            }
            default -> require(type == Message.EMPTY_MSG);
        }
    }

    private Header header() throws IOException {
        in.readShort();
        short magic = in.readShort();
        require(HEADERS.stream().anyMatch(known -> known.getMagicId() == magic));
        try {
            Header header = ClassConfigurator.create(magic);
            header.readFrom(in);
            return header;
        } catch (ClassNotFoundException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void skip(long bytes) throws ProtocolException {
        require(bytes >= 0 && in.skip(bytes) == bytes);
    }

    private static void require(boolean condition) throws ProtocolException {
        if (!condition) {
            throw new ProtocolException("its packet is not one that this version of cutsurf sends");
        }
    }
}
