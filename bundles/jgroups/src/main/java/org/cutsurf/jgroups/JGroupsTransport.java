package org.cutsurf.jgroups;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.osgi.service.component.annotations.Component;

/**
 * Links nodes by JGroups' TCP server and connections, at the addresses that the cluster lists.
 *
 * <p>It uses those building blocks and not a {@code JChannel}. Membership is fixed, so there is nothing to discover;
 * and a channel would allocate whatever length, and create whatever kind of message, the bytes of a peer ask for.
 */
@Component(service = Transport.class, property = "name=jgroups")
@ServiceProvider(value = Transport.class, resolution = Resolution.OPTIONAL)
public final class JGroupsTransport implements Transport {
    @Override
    public String name() {
        return "jgroups";
    }

    @Override
    public Endpoint open(Cluster cluster, Receiver receiver) {
        return TcpEndpoint.open(cluster, receiver);
    }
}
