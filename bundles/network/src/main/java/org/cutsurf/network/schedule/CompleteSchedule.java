package org.cutsurf.network.schedule;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.network.route.SymmetricTopology;
import org.osgi.service.component.annotations.Component;

/** Every link in every round. The links are computed, not stored. */
@Component(service = GraphSchedule.class, property = "name=complete")
@ServiceProvider(value = GraphSchedule.class, resolution = Resolution.OPTIONAL)
public final class CompleteSchedule implements GraphSchedule {
    @Override
    public String name() {
        return "complete";
    }

    @Override
    public String description() {
        return "every agent hears every other in every round";
    }

    @Override
    public Topology create(List<String> agents, NetworkPlan plan, Settings settings) {
        return new Complete(agents.size());
    }

    private record Complete(int size) implements SymmetricTopology {
        @Override
        public int inDegree(long round, int agent) {
            return size - 1;
        }

        @Override
        public int inNeighbour(long round, int agent, int position) {
            return position < agent ? position : position + 1;
        }

        @Override
        public int period() {
            return 1;
        }

        @Override
        public int window() {
            return 1;
        }

        @Override
        public long spreadRounds() {
            return Math.min(1, size - 1);
        }
    }
}
