package org.cutsurf.jgroups;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.osgi.service.component.annotations.Component;

/** Links nodes by a channel of JGroups, whose protocols resend, order, split and pace the frames, and notice silence. */
@Component(service = Transport.class, property = "name=jgroups")
@ServiceProvider(value = Transport.class, resolution = Resolution.OPTIONAL)
public final class JGroupsTransport implements Transport {
    @Override
    public String name() {
        return "jgroups";
    }

    @Override
    public boolean reportsSilence() {
        return true;
    }

    @Override
    public Endpoint open(Cluster cluster, Receiver receiver) {
        return Members.connect(cluster, receiver);
    }
}
