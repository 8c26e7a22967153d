package org.cutsurf.network.schedule;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.osgi.service.component.annotations.Component;

/** Each agent sends 1, 2, 4, ... places ahead in turn: one message a round, and news spreads in log2(m) rounds. */
@Component(service = GraphSchedule.class, property = "name=exponential")
@ServiceProvider(value = GraphSchedule.class, resolution = Resolution.OPTIONAL)
public final class ExponentialSchedule implements GraphSchedule {
    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String description() {
        return "each agent sends 1, 2, 4, ... places ahead in turn";
    }

    @Override
    public Topology create(List<String> agents, NetworkPlan plan, Settings settings) {
        int bitsOfLastAgent = Integer.SIZE - Integer.numberOfLeadingZeros(agents.size() - 1);
        int[] shifts = new int[Math.max(1, bitsOfLastAgent)];
        for (int round = 0; round < shifts.length; round++) {
            shifts[round] = 1 << round;
        }
        return new ShiftTopology(agents.size(), shifts);
    }
}
