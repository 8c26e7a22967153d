package org.cutsurf.api.network;

import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.strategy.Strategy;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides who hears whom in each round. Kind {@code schedule}. */
@ConsumerType
public interface GraphSchedule extends Strategy {
    /**
     * Lays out the network. The same arguments must give the same topology, since every node builds its own.
     *
     * @param agents the names of all agents, in order
     * @throws BadInputException if the plan does not suit this schedule, or leaves an agent unreachable
     */
    Topology create(List<String> agents, NetworkPlan plan, Settings settings);
}
