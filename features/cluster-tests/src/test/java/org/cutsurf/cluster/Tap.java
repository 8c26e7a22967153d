package org.cutsurf.cluster;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;

/** A relay on loopback in front of one node. It records all that the node is sent, and can meddle once. */
final class Tap implements AutoCloseable {
    /** A batch's frame starts with its kind, its round and a count. */
    private static final int BATCH_HEADER_BYTES = 17;

    private static final int FIRST_BATCH_KIND = 5;
    private static final int LAST_BATCH_KIND = 7;

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ByteArrayOutputStream recording = new ByteArrayOutputStream();
    private final int target;
    private volatile boolean readsPackets = true;
    private int fromByte = Integer.MAX_VALUE;
    private long fromRound = Long.MAX_VALUE;
    private Meddling meddling = Tap::pass;

    interface Meddling {
        /** Takes the place of passing a packet on. */
        void handle(byte[] packet, DataOutputStream toNode) throws Exception;
    }

    Tap(int target) throws IOException {
        this.target = target;
        inBackground(() -> {
            while (true) {
                Socket incoming = server.accept();
                inBackground(() -> relay(incoming));
            }
        });
    }

    static void pass(byte[] packet, DataOutputStream toNode) throws IOException {
        toNode.write(ByteBuffer.allocate(Integer.BYTES + packet.length)
                .putInt(packet.length)
                .put(packet)
                .array());
    }

    /** Meddles with the first batch of a round or a later one. */
    synchronized void once(long round, Meddling action) {
        fromRound = round;
        meddling = action;
    }

    /** Meddles once so many bytes have passed. This takes the stream as it comes, and so works with TLS. */
    synchronized void onceAfter(int bytes, Meddling action) {
        readsPackets = false;
        fromByte = bytes;
        meddling = action;
    }

    /** Returns where the frame of a batch starts that ends a packet, after its length; or -1. */
    static int batchIn(byte[] packet) {
        for (int at = Integer.BYTES; at + BATCH_HEADER_BYTES <= packet.length; at++) {
            if (ByteBuffer.wrap(packet).getInt(at - Integer.BYTES) == packet.length - at
                    && packet[at] >= FIRST_BATCH_KIND
                    && packet[at] <= LAST_BATCH_KIND) {
                return at;
            }
        }
        return -1;
    }

    int port() {
        return server.getLocalPort();
    }

    byte[] recording() {
        return recording.toByteArray();
    }

    private void relay(Socket incoming) throws Exception {
        try (incoming;
                Socket outgoing = new Socket(InetAddress.getLoopbackAddress(), target)) {
            outgoing.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(incoming.getInputStream());
            DataOutputStream out = new DataOutputStream(outgoing.getOutputStream());
            inBackground(() -> {
                try (incoming) {
                    outgoing.getInputStream().transferTo(incoming.getOutputStream());
                }
            });
            while (true) {
                byte[] packet = readsPackets ? in.readNBytes(in.readInt()) : available(in);
                recording.writeBytes(packet);
                handlerOf(packet).handle(packet, out);
            }
        }
    }

    private static byte[] available(DataInputStream in) throws IOException {
        byte first = in.readByte();
        byte[] rest = in.readNBytes(in.available());
        return ByteBuffer.allocate(1 + rest.length).put(first).put(rest).array();
    }

    private synchronized Meddling handlerOf(byte[] packet) {
        int batch = batchIn(packet);
        if (recording.size() < fromByte && (batch < 0 || ByteBuffer.wrap(packet).getLong(batch + 1) < fromRound)) {
            return readsPackets ? Tap::pass : (bytes, toNode) -> toNode.write(bytes);
        }
        fromRound = Long.MAX_VALUE;
        fromByte = Integer.MAX_VALUE;
        return meddling;
    }

    private interface Task {
        void run() throws Exception;
    }

    private static void inBackground(Task task) {
        Thread thread = new Thread(() -> {
            try {
                task.run();
            } catch (Exception closed) {
                // One end has gone, and the other finds its socket closed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
