package org.cutsurf.network.schedule;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.osgi.service.component.annotations.Component;

/** A one-way ring: the sparsest network, and the slowest. */
@Component(service = GraphSchedule.class, property = "name=ring")
@ServiceProvider(value = GraphSchedule.class, resolution = Resolution.OPTIONAL)
public final class RingSchedule implements GraphSchedule {
    @Override
    public String name() {
        return "ring";
    }

    @Override
    public String description() {
        return "each agent sends to the next, and the last to the first";
    }

    @Override
    public Topology create(List<String> agents, NetworkPlan plan, Settings settings) {
        return new ShiftTopology(agents.size(), 1);
    }
}
