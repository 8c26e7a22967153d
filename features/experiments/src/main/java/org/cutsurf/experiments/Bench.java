package org.cutsurf.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ServiceLoader;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;

/** What every experiment needs: the solver, the problems, and a place for its results. */
final class Bench {
    static final Settings PAPER = Settings.DEFAULT.withMethod("paper");

    /** The paper's outer loop with exact inner solves. */
    static final Settings EXACT = PAPER.use("inner", "newton");

    /**
     * For runs that meet restrictions without a common point: a tenth of the paper's T, and ten times what others take.
     */
    static final Settings IMPATIENT = PAPER.set("inner-rounds", "1e6");

    private final Solver solver = Solver.load();
    private final ProblemReader reader =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();
    private final Path problems;
    private final Path results;

    Bench(Path problems, Path results) {
        this.problems = problems;
        this.results = results;
    }

    Solver solver() {
        return solver;
    }

    Problem problem(String name) {
        return reader.read(problems.resolve(name + ".yaml"));
    }

    /** Solves the paper's example. */
    Result sixAgents(Settings settings) {
        return solver.solve(problem("six-agents"), settings);
    }

    /** Returns the proven optimum of a problem. */
    double optimum(String name) {
        Result result = solver.solve(problem(name));
        if (result.status() != Status.OPTIMAL) {
            throw new IllegalStateException("the optimum of " + name + " is not proven: " + result.message());
        }
        return result.objective().orElseThrow();
    }

    void save(String name, Table table) {
        write(name + ".md", table.markdown().getBytes(StandardCharsets.UTF_8));
    }

    void save(String name, Figure figure) {
        write(name + ".png", figure.png());
    }

    private void write(String name, byte[] content) {
        try {
            Path draft = Files.write(Files.createDirectories(results).resolve(name + ".part"), content);
            System.out.println(Files.move(draft, results.resolve(name), StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
