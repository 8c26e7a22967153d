package org.cutsurf.api.io;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** Reads problem files. */
@ProviderType
public interface ProblemReader {
    /**
     * Reads a whole problem.
     *
     * @throws BadInputException with the file, line, column and cause
     */
    default Problem read(Path file) {
        return read(file, name -> true);
    }

    /** Reads the shared part of a problem and the agents whose names are wanted; the others are not compiled. */
    Problem read(Path file, Predicate<String> wantedAgents);
}
