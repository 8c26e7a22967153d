package org.cutsurf.acceptance.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.cutsurf.network.MemoryTransport;

/** The memory transport, with a record of every frame. The solver finds it through the service loader. */
public final class RecordingTransport implements Transport {
    static final List<Frame> FRAMES = Collections.synchronizedList(new ArrayList<>());

    private static final Transport MEMORY = new MemoryTransport();

    record Frame(int from, int to, byte[] bytes) {}

    @Override
    public String name() {
        return "recording";
    }

    @Override
    public Endpoint open(Cluster cluster, Receiver receiver) {
        Endpoint endpoint = MEMORY.open(cluster, receiver);
        int self = cluster.selfIndex();
        return new Endpoint() {
            @Override
            public void send(int node, byte[] frame) {
                FRAMES.add(new Frame(self, node, frame));
                endpoint.send(node, frame);
            }

            @Override
            public void close() {
                endpoint.close();
            }
        };
    }
}
