package org.cutsurf.network.route;

import org.cutsurf.api.network.Topology;

/** The agents at the other end of an agent's links, in one direction. */
public interface Neighbours {
    /** Returns how many an agent has in a round. */
    int count(long round, int agent);

    /** Returns one of them; they come in ascending order. */
    int get(long round, int agent, int position);

    /** Returns each agent's senders, asking the topology every time. */
    static Neighbours sendersIn(Topology topology) {
        return new Neighbours() {
            @Override
            public int count(long round, int agent) {
                return topology.inDegree(round, agent);
            }

            @Override
            public int get(long round, int agent, int position) {
                return topology.inNeighbour(round, agent, position);
            }
        };
    }
}
