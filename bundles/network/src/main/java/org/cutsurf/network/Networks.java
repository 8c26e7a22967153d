package org.cutsurf.network;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.NetworkProvider;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.network.sum.Workers;
import org.osgi.service.component.annotations.Component;

/** Opens networks. */
@Component(service = NetworkProvider.class)
@ServiceProvider(value = NetworkProvider.class, resolution = Resolution.OPTIONAL)
public final class Networks implements NetworkProvider {
    @Override
    public Network open(List<String> agents, Topology topology) {
        return new LocalNetwork(agents, topology, new Workers());
    }

    @Override
    public Network join(Cluster cluster, Topology topology, Problem problem, Settings settings, Monitor monitor) {
        throw new BadInputException("no transport between processes is installed");
    }
}
