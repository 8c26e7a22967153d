package org.cutsurf.acceptance.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Reporter;
import org.cutsurf.api.problem.Problem;

/** The services under test, as a class path finds them, and the problems that the tests use. */
final class Bench {
    static final Path EXAMPLES = Path.of(System.getProperty("cutsurf.root"), "examples");
    static final Path REFERENCES = EXAMPLES.resolveSibling("features/acceptance/src/test/resources/problems");

    static final Solver SOLVER = Solver.load();
    static final ProblemReader READER = service(ProblemReader.class);
    static final Reporter REPORTER = service(Reporter.class);
    static final NominalComparison.Analyst ANALYST = service(NominalComparison.Analyst.class);

    private Bench() {}

    static <T> T service(Class<T> type) {
        return ServiceLoader.load(type).findFirst().orElseThrow();
    }

    static Problem example(String name) {
        return READER.read(EXAMPLES.resolve(name + ".yaml"));
    }

    static Problem reference(String name) {
        return READER.read(REFERENCES.resolve(name + ".yaml"));
    }

    static Problem written(Path folder, String text) throws IOException {
        return READER.read(Files.writeString(folder.resolve("p.yaml"), text));
    }

    static NominalComparison nominal(Problem problem) {
        return ANALYST.compare(problem, Settings.DEFAULT, Monitor.NONE);
    }

    static String report(Problem problem, Settings settings) {
        return REPORTER.toHtml(problem, SOLVER.solve(problem, settings), Optional.of(nominal(problem)));
    }
}
