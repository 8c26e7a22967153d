package org.cutsurf.jgroups;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A bad link on loopback: the first connection passes so many bytes, and then breaks or swallows the rest. */
final class Relay implements AutoCloseable {
    final AtomicInteger connections = new AtomicInteger();
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    Relay(int targetPort, int firstBytes, boolean breaks) throws IOException {
        Thread thread = new Thread(() -> {
            while (!server.isClosed()) {
                try {
                    Socket from = server.accept();
                    pass(from, targetPort, connections.incrementAndGet() == 1 ? firstBytes : Integer.MAX_VALUE, breaks);
                } catch (IOException ended) {
                    // The next connection gets its turn, or the test is over.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void pass(Socket from, int targetPort, int bytes, boolean breaks) throws IOException {
        Socket to = new Socket(InetAddress.getLoopbackAddress(), targetPort);
        sockets.addAll(List.of(from, to));
        InputStream in = from.getInputStream();
        byte[] buffer = new byte[1024];
        for (int passed = 0, count = 0; passed < bytes && count >= 0; passed += count) {
            count = in.read(buffer, 0, Math.min(buffer.length, bytes - passed));
            to.getOutputStream().write(buffer, 0, Math.max(count, 0));
        }
        if (breaks) {
            from.close();
            to.close();
        }
    }

    int port() {
        return server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
