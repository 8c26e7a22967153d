package org.cutsurf.api.network;

import java.time.Duration;
import java.util.ServiceLoader;
import org.cutsurf.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Carries frames of bytes between the nodes of a cluster. It knows nothing of agents or rounds: the {@link Network}
 * above it does the handshake, and sends heartbeats unless the transport {@link #reportsSilence}.
 *
 * <p>A transport owes this: the frames from one node to another arrive whole, once and in order, however late the other
 * starts and however often the link breaks in between. In OSGi, register it with a {@code name} property; on a class
 * path, list it for {@link ServiceLoader}.
 */
@ConsumerType
public interface Transport {
    /** The most bytes in a frame. Refuse a longer one before making room for it. */
    int LONGEST_FRAME = 1 << 16;

    /** Returns the name by which a cluster chooses it. */
    String name();

    /** Tells whether the transport watches the other nodes itself, and calls {@link Receiver#silent}. */
    default boolean reportsSilence() {
        return false;
    }

    /**
     * Starts to listen as the cluster's own node, and returns without waiting for the others.
     *
     * @throws BadInputException if the address cannot be used, or the keys cannot be read
     */
    Endpoint open(Cluster cluster, Receiver receiver);

    /** One node's end of its links. Nodes are numbered as in {@link Cluster#nodes}. */
    @ConsumerType
    interface Endpoint extends AutoCloseable {
        /**
         * Queues a frame for another node, and never waits for that node. Called from several threads.
         *
         * @param frame at least one byte; the caller does not touch it again
         */
        void send(int node, byte[] frame);

        /** Spends a moment at most on delivering what is queued, then frees the address and ends all threads. */
        @Override
        void close();
    }

    /** Takes what arrives, on any thread. Its methods return at once. */
    @ProviderType
    interface Receiver {
        /** Takes the next frame from a node. Nobody changes the frame afterwards. */
        void receive(int node, byte[] frame);

        /** Hears of something that may explain a missing node, such as a refused certificate. */
        void trouble(String message);

        /**
         * Hears for how long a node has given no sign of life: several times a second while that lasts, and with zero
         * when it ends. Time for which this process was itself paused does not count.
         */
        default void silent(int node, Duration silence) {}
    }
}
