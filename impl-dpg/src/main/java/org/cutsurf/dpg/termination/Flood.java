package org.cutsurf.dpg.termination;

import org.cutsurf.api.network.Network;

/** Spreads maxima through the network by exchanges alone. */
public final class Flood {
    private Flood() {}

    /**
     * Replaces each entry by its greatest value in the network. Collective.
     *
     * @param values one array for each hosted agent, all of one length
     */
    public static void maxima(Network network, double[][] values) {
        double[][] sent = new double[values.length][values[0].length];
        Network.Inbox inbox = (agent, sender, heard) -> {
            for (int k = 0; k < heard.length; k++) {
                values[agent][k] = Math.max(values[agent][k], heard[k]);
            }
        };
        for (long round = 0; round < network.topology().spreadRounds(); round++) {
            for (int agent = 0; agent < values.length; agent++) {
                System.arraycopy(values[agent], 0, sent[agent], 0, sent[agent].length);
            }
            network.exchange(sent, inbox);
        }
    }
}
