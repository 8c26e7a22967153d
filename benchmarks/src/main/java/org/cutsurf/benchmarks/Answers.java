package org.cutsurf.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;

/** Prints, for each problem file, the point that each Java contender finds: {@code solver file x1 x2 ...}, by tabs. */
public final class Answers {
    private Answers() {}

    public static void main(String[] files) {
        for (String file : files) {
            Problem problem = read(file);
            print("cutsurf", file, Solver.load().solve(problem).solution().values().stream());
            GridModel.of(problem)
                    .ifPresent(grid -> print(
                            "ojAlgoOnAGrid", file, Arrays.stream(grid.solve()).boxed()));
        }
    }

    static Problem read(String file) {
        return ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow().read(Path.of(file));
    }

    private static void print(String solver, String file, Stream<Double> point) {
        System.out.println(
                solver + "\t" + file + "\t" + point.map(String::valueOf).collect(Collectors.joining("\t")));
    }
}
