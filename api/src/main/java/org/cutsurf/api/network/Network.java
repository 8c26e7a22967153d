package org.cutsurf.api.network;

import java.util.List;
import java.util.function.IntConsumer;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The agents' only way to one another, as one process sees it.
 *
 * <p>The process hosts some agents, numbered from 0 in the order of {@link Problem#agents}. Both kinds of communication
 * are collective: every process calls the same ones in the same order, from one thread. Either may throw {@link
 * NetworkException}.
 */
@ProviderType
public interface Network extends AutoCloseable {
    /** Returns the names of all agents in the network, in their global order. */
    List<String> agents();

    /** Returns how many agents this process hosts. */
    int hosted();

    /** Returns the global index of a hosted agent. */
    int globalIndex(int agent);

    /** Returns who hears whom in each round. */
    Topology topology();

    /** Returns how many rounds have passed. */
    long rounds();

    /**
     * Plays one round: each hosted agent's message goes to its out-neighbours. Allocates nothing within one process.
     *
     * @param messages one for each hosted agent, all of one length; not to be changed during the call
     * @param inbox gets each agent's messages in ascending order of their senders
     */
    void exchange(double[][] messages, Inbox inbox);

    /**
     * Combines a contribution of every agent, over as many rounds as the links need, and tells all agents the outcome.
     * The order of addition depends on the topology alone, so the bits are the same wherever agents run.
     *
     * @param sums how many leading entries are added
     * @param total receives the outcome; of each entry after the sums, the greatest is taken
     */
    void reduce(int sums, double[] total, Contribution contribution);

    /**
     * Runs local work for each hosted agent, on several threads where that pays.
     *
     * @param work touches that agent's data alone
     */
    void forEachAgent(IntConsumer work);

    @Override
    void close();

    /** Receives what in-neighbours sent. */
    @FunctionalInterface
    @ConsumerType
    interface Inbox {
        /**
         * Takes one message, which is valid only during the call.
         *
         * @param agent the hosted agent that hears
         * @param sender the global index of its in-neighbour
         */
        void receive(int agent, int sender, double[] message);
    }

    /** One agent's part in a reduction. */
    @FunctionalInterface
    @ConsumerType
    interface Contribution {
        /**
         * Folds the agent's terms into a partial result: adds to the sums, and raises the maxima. The partial result
         * starts as zeros and negative infinities. Called once for each hosted agent, and may be called for different
         * agents at once, so this is also the place for the local work that yields the terms.
         */
        void addTo(int agent, double[] partial);
    }
}
