package org.cutsurf.api.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variation;
import org.osgi.annotation.versioning.ProviderType;

/** Reads problem files. */
@ProviderType
public interface ProblemReader {
    /** Wants every agent, and says that the file holds them all: its links may name no others. */
    Predicate<String> WHOLE = name -> true;

    /**
     * Reads a whole problem.
     *
     * @throws BadInputException with the file, line, column and cause
     */
    default Problem read(Path file) {
        return read(file, WHOLE);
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
        return wantedAgents.equals(WHOLE) ? read(file) : read(file, wantedAgents);
    }

    /** Returns a reader that knows one more type of constraint, which outranks any other of its name. */
    default ProblemReader with(ConstraintType type) {
        throw new BadInputException("this reader takes no further types of constraint, such as '" + type.name() + "'");
    }
}
