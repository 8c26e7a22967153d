package org.cutsurf.api.io;

import java.nio.file.Path;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.osgi.annotation.versioning.ProviderType;

/** Reads cluster files. */
@ProviderType
public interface ClusterReader {
    /**
     * Reads a cluster as one of its nodes sees it.
     *
     * @param allowPlaintext whether the user accepts traffic without TLS beyond loopback
     * @throws BadInputException with the file, line, column and cause
     */
    Cluster read(Path file, String node, boolean allowPlaintext);

    /**
     * Reads a cluster, and refuses at its line a transport that is not installed.
     *
     * @param transports the names of those that are; if there are none, any name passes
     */
    default Cluster read(Path file, String node, boolean allowPlaintext, Set<String> transports) {
        return read(file, node, allowPlaintext);
    }
}
