package org.cutsurf.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variation;

/**
 * Times solves on request, in a runtime that stays warm between them.
 *
 * <p>Each line of input is {@code route file share limit}, and each of output {@code status objective seconds-to-solve
 * seconds-to-read}, by tabs. The file is read afresh each time, so that no solve profits from what another has cached.
 * A plain request uses only what the first release had, so the class also runs on an older checkout's class path.
 */
public final class SolveTimer {
    private final Solver solver = Solver.load();
    private final ProblemReader reader =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();

    private SolveTimer() {}

    public static void main(String[] arguments) throws IOException {
        SolveTimer timer = new SolveTimer();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            try {
                System.out.println(timer.time(line.split("\t", -1)));
            } catch (RuntimeException | OutOfMemoryError failure) {
                System.err.println(line + ": " + failure);
                System.out.println("error\tNaN\tNaN\tNaN");
            }
        }
    }

    private String time(String[] request) throws IOException {
        Path file = Path.of(request[1]);
        Settings settings =
                Settings.DEFAULT.withTimeLimit(Duration.ofMillis((long) (1e3 * Double.parseDouble(request[3]))));
        long started = System.nanoTime();
        Supplier<Result> solve;
        if (request[0].equals("ojalgo")) {
            solve = OjAlgoRoute.read(file, solver, settings);
        } else {
            Problem problem = read(file, Double.parseDouble(request[2]));
            solve = () -> solver.solve(problem, settings);
        }
        long read = System.nanoTime();
        Result result = solve.get();
        long solved = System.nanoTime();
        return result.status().label() + "\t" + result.objective().orElse(Double.NaN) + "\t" + 1e-9 * (solved - read)
                + "\t" + 1e-9 * (read - started);
    }

    private Problem read(Path file, double share) {
        return share == 0
                ? reader.read(file)
                : reader.read(
                        file,
                        ProblemReader.WHOLE,
                        Optional.of(new Variation(share, OptionalDouble.empty())),
                        notice -> {});
    }
}
