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
    /** A packet is a receipt and a frame; a batch's frame starts with its kind, from 5 up, and its round. */
    private static final int KIND_AT = Long.BYTES;

    private static final int FIRST_BATCH_KIND = 5;

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ByteArrayOutputStream recording = new ByteArrayOutputStream();
    private final int target;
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
            for (boolean isOpening = true; ; isOpening = false) {
                byte[] packet = in.readNBytes(in.readInt());
                recording.writeBytes(packet);
                Meddling handler = isOpening ? Tap::pass : handlerOf(packet);
                handler.handle(packet, out);
            }
        }
    }

    private synchronized Meddling handlerOf(byte[] packet) {
        boolean isBatch = packet.length > KIND_AT && packet[KIND_AT] >= FIRST_BATCH_KIND;
        if (!isBatch || ByteBuffer.wrap(packet).getLong(KIND_AT + 1) < fromRound) {
            return Tap::pass;
        }
        fromRound = Long.MAX_VALUE;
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
