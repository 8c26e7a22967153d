package org.cutsurf.api.network;

import org.osgi.annotation.versioning.ConsumerType;

/** The directed graph G(t) of every round, over agents numbered from 0. The same on every node. */
@ConsumerType
public interface Topology {
    /** Returns the number of agents. */
    int size();

    /** Returns how many others an agent hears in a round, counted from 0. */
    int inDegree(long round, int agent);

    /** Returns one of those others; they come in ascending order. */
    int inNeighbour(long round, int agent, int position);

    /** Returns after how many rounds the graphs repeat, or 0 if they do not. */
    int period();

    /** Returns the paper's S: the union of any S consecutive graphs is strongly connected. */
    int window();

    /** Returns a number of rounds in which news from any agent, started in any round, reaches all others. */
    long spreadRounds();
}
