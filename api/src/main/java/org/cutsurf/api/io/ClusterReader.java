package org.cutsurf.api.io;

import java.nio.file.Path;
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
}
