package org.cutsurf.container.karaf;

import java.nio.file.Path;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ProblemReader;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Solves the problem file in the working directory as soon as it starts, and prints the answer. */
@Component(immediate = true)
public final class SolveOnStart {
    @Activate
    public SolveOnStart(@Reference ProblemReader reader, @Reference Solver solver) {
        Result result = solver.solve(reader.read(Path.of("six-agents.yaml")));
        System.out.println(
                "answer: " + result.status().label() + " " + result.objective().orElse(Double.NaN) + ";");
    }
}
