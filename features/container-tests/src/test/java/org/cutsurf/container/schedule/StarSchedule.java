package org.cutsurf.container.schedule;

import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.osgi.service.component.annotations.Component;

/** The first agent hears all others, and they hear it. */
@Component(service = GraphSchedule.class, property = "name=star")
public final class StarSchedule implements GraphSchedule {
    @Override
    public String name() {
        return "star";
    }

    @Override
    public String description() {
        return "links every agent with the first";
    }

    @Override
    public Topology create(List<String> agents, NetworkPlan plan, Settings settings) {
        return new Star(agents.size());
    }

    private record Star(int size) implements Topology {
        @Override
        public int inDegree(long round, int agent) {
            return agent == 0 ? size - 1 : 1;
        }

        @Override
        public int inNeighbour(long round, int agent, int position) {
            return agent == 0 ? position + 1 : 0;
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
            return 2;
        }
    }
}
