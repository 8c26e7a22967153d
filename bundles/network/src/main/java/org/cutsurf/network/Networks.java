package org.cutsurf.network;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.NetworkProvider;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.network.Transport;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.network.peers.CommonGround;
import org.cutsurf.network.peers.Peers;
import org.cutsurf.network.sum.Workers;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Opens networks. A cluster's transport is looked up when a node joins, so its bundle may start at any time before. */
@Component(service = NetworkProvider.class)
@ServiceProvider(value = NetworkProvider.class, resolution = Resolution.OPTIONAL)
public final class Networks implements NetworkProvider {
    /** In ascending order of ranking. On a class path nobody sets it, and it is loaded at its first use. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile @Nullable List<Transport> transports;

    /** Uses the transports that are installed. */
    public Networks() {}

    /** Uses just one transport. */
    public Networks(Transport transport) {
        transports = List.of(transport);
    }

    @Override
    public Network open(List<String> agents, Topology topology) {
        return new LocalNetwork(agents, topology, new Workers());
    }

    @Override
    public Network join(Cluster cluster, Topology topology, Problem problem, Settings settings, Monitor monitor) {
        return join(cluster, agents -> topology, problem, settings, monitor);
    }

    @Override
    public Network join(
            Cluster cluster,
            Function<List<String>, Topology> schedule,
            Problem problem,
            Settings settings,
            Monitor monitor) {
        Transport transport = transport(cluster.transport());
        CommonGround ground = new CommonGround(cluster, problem, settings);
        if (cluster.listsAllAgents()) {
            Topology topology = schedule.apply(cluster.agents());
            return new ClusterNetwork(
                    cluster,
                    topology,
                    () -> Peers.join(transport, cluster, ground.with(topology, problem.network()), monitor));
        }
        Peers peers = Peers.join(transport, cluster, ground, monitor);
        try {
            RollCall rollCall = new RollCall(peers, cluster);
            Cluster listed = rollCall.listAgents(
                    problem.agents().stream().map(Agent::name).toList());
            Topology topology = schedule.apply(listed.agents());
            rollCall.agreeOn(CommonGround.SCHEDULE, CommonGround.schedule(topology, problem.network()));
            return new ClusterNetwork(listed, topology, () -> peers);
        } catch (RuntimeException failure) {
            peers.close();
            throw failure;
        }
    }

    @Override
    public Set<String> transports() {
        return installed().stream().map(Transport::name).collect(Collectors.toSet());
    }

    private Transport transport(String name) {
        Map<String, Transport> byName = new TreeMap<>();
        installed().forEach(transport -> byName.put(transport.name(), transport));
        Transport transport = byName.get(name);
        if (transport == null) {
            throw new BadInputException(
                    "there is no transport '" + name + "'; installed: " + String.join(", ", byName.keySet()));
        }
        return transport;
    }

    private synchronized List<Transport> installed() {
        List<Transport> known = transports;
        if (known == null) {
            known = ServiceLoader.load(Transport.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
            transports = known;
        }
        return known;
    }
}
