package org.cutsurf.benchmarks.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.cutsurf.api.Settings;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;

/** The example of Fu and Wu, and its like for any number of agents. */
final class Example {
    /** The restriction on which the paper shows its inner solver, with a stop test that never passes. */
    static final Settings ENDLESS = Settings.DEFAULT
            .withMethod("paper")
            .set("restriction", "0.1")
            .set("starting-cuts", "1")
            .set("inner-change", "1e-300")
            .set("inner-rounds", "inf");

    private Example() {}

    static Problem read(Path file) {
        return ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow().read(file);
    }

    /** Returns agents with the example's kind of cost and constraint, on the default network. */
    static Problem withAgents(int agents) throws IOException {
        Path file = Files.createTempFile("agents", ".yaml");
        try {
            return read(Files.writeString(file, "parameters: {m: " + agents + "}\n" + """
                    variables: {x1: [-2, 2], x2: [-1, 1]}
                    agents:
                      - each: k in 1..m
                        minimize: (x1 - cos(k))^2 + (x2 - 1 - sin(k))^2
                        uncertain: {y: [-1, 1]}
                        constraints:
                          - (x1 + 0.75 - 1.5*(k - 1)/(m - 1))^2 + 2*y*x2 - y^2 - 1 <= 0
                    """));
        } finally {
            Files.delete(file);
        }
    }
}
