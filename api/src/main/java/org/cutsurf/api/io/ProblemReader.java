package org.cutsurf.api.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variation;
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

    /**
     * Reads a problem file or a model file (MPS, QPS or LP), whose inequalities may be made uncertain.
     *
     * @param notices hears which reading was taken where solvers read a file differently
     * @throws BadInputException also if a variation is given for what is no model file
     */
    default Problem read(
            Path file, Predicate<String> wantedAgents, Optional<Variation> variation, Consumer<String> notices) {
        if (variation.isPresent()) {
            throw new BadInputException(file + ": this reader cannot vary a model's coefficients");
        }
        return read(file, wantedAgents);
    }
}
