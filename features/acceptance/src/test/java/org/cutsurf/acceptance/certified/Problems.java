package org.cutsurf.acceptance.certified;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Problem;

/** Reads problems for the tests, from text or from the reference collection. */
final class Problems {
    static final Solver SOLVER = Solver.load();
    static final Path REFERENCE =
            Path.of(System.getProperty("cutsurf.root"), "features/acceptance/src/test/resources/problems");
    static final Verifier VERIFIER =
            ServiceLoader.load(Verifier.class).findFirst().orElseThrow();

    private static final ProblemReader READER =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();

    private Problems() {}

    static Problem reference(String name) {
        return READER.read(REFERENCE.resolve(name + ".yaml"));
    }

    static Problem parse(String yaml) {
        try {
            Path file = Files.createTempFile("problem", ".yaml");
            try {
                return READER.read(Files.writeString(file, yaml));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Result solve(String yaml) {
        return SOLVER.solve(parse(yaml));
    }

    static double[] point(Result result) {
        return result.solution().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    static List<String> faults(Problem problem, Result result) {
        return VERIFIER.verify(List.of(new Verifier.Part(problem, result))).faults();
    }
}
