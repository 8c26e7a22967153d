package org.cutsurf.network;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.osgi.service.component.annotations.Component;

/**
 * Links nodes that run as threads of one process and share this object. An address is only a name here, and no port is
 * opened. It serves to try out or test a cluster without sockets.
 */
@Component(service = Transport.class, property = "name=memory")
@ServiceProvider(value = Transport.class, resolution = Resolution.OPTIONAL)
public final class MemoryTransport implements Transport {
    private final Map<String, Station> byAddress = new HashMap<>();

    @Override
    public String name() {
        return "memory";
    }

    @Override
    public synchronized Endpoint open(Cluster cluster, Receiver receiver) {
        Station station = new Station(cluster, receiver);
        if (byAddress.putIfAbsent(station.address(), station) != null) {
            throw new BadInputException(
                    "node '" + cluster.self() + "' cannot listen on " + station.address() + ": it is in use");
        }
        byAddress.values().forEach(Station::deliverAll);
        return station;
    }

    private final class Station implements Endpoint {
        private final Cluster cluster;
        private final Receiver receiver;
        private final List<String> names;
        private final List<Queue<byte[]>> undelivered = new ArrayList<>();

        Station(Cluster cluster, Receiver receiver) {
            this.cluster = cluster;
            this.receiver = receiver;
            names = cluster.nodes().stream().map(Cluster.Node::name).toList();
            names.forEach(name -> undelivered.add(new ArrayDeque<>()));
        }

        String address() {
            return cluster.nodes().get(cluster.selfIndex()).address();
        }

        @Override
        public void send(int node, byte[] frame) {
            synchronized (MemoryTransport.this) {
                undelivered.get(node).add(frame);
                deliver(node);
            }
        }

        void deliverAll() {
            IntStream.range(0, names.size()).forEach(this::deliver);
        }

        private void deliver(int node) {
            Station target = byAddress.get(cluster.nodes().get(node).address());
            if (target != null && target.names.contains(cluster.self())) {
                int sender = target.names.indexOf(cluster.self());
                while (!undelivered.get(node).isEmpty()) {
                    target.receiver.receive(sender, undelivered.get(node).remove());
                }
            }
        }

        @Override
        public void close() {
            synchronized (MemoryTransport.this) {
                byAddress.remove(address(), this);
            }
        }
    }
}
