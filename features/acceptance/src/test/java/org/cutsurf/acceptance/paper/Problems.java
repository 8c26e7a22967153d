package org.cutsurf.acceptance.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;

/** Reads the reference problems, and problems written out in a test. */
final class Problems {
    static final Solver SOLVER = Solver.load();

    private static final ProblemReader READER =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();

    private Problems() {}

    static Problem named(String name) {
        Path root = Path.of(System.getProperty("cutsurf.root"));
        return READER.read(root.resolve("features/acceptance/src/test/resources/problems/" + name + ".yaml"));
    }

    static Problem written(Path folder, String text) throws IOException {
        return READER.read(Files.writeString(folder.resolve("problem.yaml"), text));
    }

    static Problem on(NetworkPlan network, Problem problem) {
        return new Problem(
                problem.name(),
                problem.sense(),
                problem.variables(),
                problem.constraints(),
                problem.equalities(),
                problem.agents(),
                network);
    }
}
