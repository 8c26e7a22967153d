package org.cutsurf.jgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.jgroups.BytesMessage;
import org.jgroups.EmptyMessage;
import org.jgroups.LongMessage;
import org.jgroups.Message;
import org.jgroups.ObjectMessage;
import org.jgroups.protocols.FcHeader;
import org.jgroups.protocols.Frag3Header;
import org.jgroups.protocols.PingHeader;
import org.jgroups.protocols.TP;
import org.jgroups.protocols.TpHeader;
import org.jgroups.protocols.UnicastHeader3;
import org.jgroups.util.ByteArrayDataInputStream;
import org.jgroups.util.ByteArrayDataOutputStream;
import org.jgroups.util.SeqnoList;
import org.jgroups.util.UUID;
import org.jgroups.util.Util;
import org.junit.jupiter.api.Test;

/** The first two tests show what JGroups would do with a packet, and so why it is looked through first. */
class PacketTest {
    private static final UUID WEST = new UUID(1, 2);
    private static final UUID EAST = new UUID(3, 4);
    private static final short ID = 7;
    private static final AtomicInteger REVIVALS = new AtomicInteger();

    private static final class Witness implements Serializable {
        private static final long serialVersionUID = 1;

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            REVIVALS.incrementAndGet();
        }
    }

    private static byte[] bytes(Message message) throws IOException {
        ByteArrayDataOutputStream out = new ByteArrayDataOutputStream();
        Util.writeMessage(message.setSrc(WEST), out, false);
        return Arrays.copyOf(out.buffer(), out.position());
    }

    private static Packet check(byte[] bytes) throws IOException {
        return new Packet(bytes, 0, bytes.length);
    }

    private static Message readByJGroups(byte[] bytes) throws Exception {
        ByteArrayDataInputStream in = new ByteArrayDataInputStream(bytes).position(3);
        return (bytes[2] & TP.LIST) == 0 ? Util.readMessage(in) : Util.readMessageBatch(in, false)[0].first();
    }

    private static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static List<Message> usualMessages() {
        return List.of(
                new BytesMessage(EAST, new byte[9]).putHeader(ID, UnicastHeader3.createDataHeader(5, ID, false)),
                new BytesMessage(EAST, new byte[9]).putHeader(ID, new Frag3Header(1, 0, 2, 65_536, 0)),
                new EmptyMessage(EAST).putHeader(ID, new TpHeader("cutsurf")),
                new ObjectMessage(EAST, new SeqnoList(65, 3).add(4))
                        .putHeader(ID, UnicastHeader3.createXmitReqHeader()),
                new LongMessage(EAST, 1000).putHeader(ID, new FcHeader()));
    }

    private static byte[] usualBatch() throws IOException {
        ByteArrayDataOutputStream out = new ByteArrayDataOutputStream();
        Util.writeMessageList(EAST, WEST, new byte[] {'c'}, usualMessages(), out, false);
        return Arrays.copyOf(out.buffer(), out.position());
    }

    @Test
    void refusesAShortPacketForWhichJGroupsWouldAllocateMegabytes() throws IOException {
        byte[] bytes = bytes(new BytesMessage(EAST, new byte[1]));
        ByteBuffer.wrap(bytes).putInt(bytes.length - 5, 20_000_000);
        assertThat(allocatedBy(() -> assertThatThrownBy(() -> readByJGroups(bytes))))
                .isGreaterThan(20_000_000);
        assertThatThrownBy(() -> check(bytes)).isInstanceOf(ProtocolException.class);
    }

    // UNICAST3 calls getObject on whatever carries the header of a request to resend.
    @Test
    void refusesAnObjectThatJGroupsWouldDeserialise() throws Exception {
        for (Message message : List.of(new BytesMessage(EAST, new Witness()), new ObjectMessage(EAST, new Witness()))) {
            byte[] bytes = bytes(message.putHeader(ID, UnicastHeader3.createXmitReqHeader()));
            int before = REVIVALS.get();
            assertThatThrownBy(() -> check(bytes)).isInstanceOf(ProtocolException.class);
            assertThat(REVIVALS).hasValue(before);
            readByJGroups(bytes).getObject();
            assertThat(REVIVALS).hasValue(before + 1);
        }
    }

    @Test
    void passesWhatTheProtocolsSend() throws IOException {
        for (Message message : usualMessages()) {
            assertThat(check(bytes(message)).sender).isEqualTo(WEST);
        }
        assertThat(check(usualBatch()).receiver).isEqualTo(EAST);
        assertThat(check(usualBatch()).requireNear(0)).isEqualTo(5);
    }

    @Test
    void refusesHeadersThatWouldMakeAProtocolAllocateOrParse() {
        assertThat(List.of(
                        new Frag3Header(1, 0, 2, 65_537, 0),
                        new Frag3Header(1, 0, Integer.MAX_VALUE, 9, 0),
                        new Frag3Header(1, 0, 2, 9, 0).needsDeserialization(true),
                        UnicastHeader3.createDataHeader(1L << 40, ID, false),
                        new PingHeader(PingHeader.GET_MBRS_REQ)))
                .allSatisfy(header -> assertThatThrownBy(() -> check(
                                        bytes(new BytesMessage(EAST, new byte[9]).putHeader(ID, header)))
                                .requireNear(0))
                        .isInstanceOf(ProtocolException.class));
    }

    @Test
    void refusesAMessageInABatchThatNamesAnotherSender() throws IOException {
        ByteArrayDataOutputStream out = new ByteArrayDataOutputStream();
        Util.writeMessageList(
                EAST, WEST, new byte[0], List.of(new EmptyMessage(EAST).setSrc(new UUID(5, 6))), out, false);
        assertThatThrownBy(() -> new Packet(out.buffer(), 0, out.position())).isInstanceOf(ProtocolException.class);
    }

    @Test
    void whateverPassesAfterDamageCostsJGroupsLittleMemory() throws Exception {
        Random random = new Random(1);
        readByJGroups(usualBatch());
        int passed = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] bytes = usualBatch();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Throwable refusal = catchThrowable(() -> check(bytes));
            if (refusal == null) {
                passed++;
                assertThat(allocatedBy(
                                () -> assertThat(catchThrowable(() -> readByJGroups(bytes)) instanceof OutOfMemoryError)
                                        .isFalse()))
                        .isLessThan(1_000_000);
            }
        }
        assertThat(passed).isBetween(500, 2500);
    }
}
