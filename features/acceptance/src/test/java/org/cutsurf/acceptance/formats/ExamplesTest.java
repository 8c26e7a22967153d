package org.cutsurf.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final Map<String, Double> OPTIMA = Map.of(
            // The sum of the costs at (0, sqrt(7)/4), where the discs of a1 and a6 meet.
            "six-agents", 44 + 6 * 7 / 16.0 - 3 * Math.sqrt(7),
            // The KKT system of the quadratic counterpart, in which the total error is at most 30 + 20/2.
            "dispatch", 769.2447577600816,
            "sensors", upperMeetingOfCircles(5.5 - 0.5, 6 - 0.25, 7),
            // A Remez exchange without a grid, which ends with 14 alternations.
            "filter", 0.03973529661984909,
            // The linear programme on 20,001 instants, solved by HiGHS through SciPy.
            "trajectory", 0.7681329501685572,
            // The closed form of the linear counterpart.
            "portfolio", 1.1708896492752712,
            // Clarabel on the three areas pooled.
            "grid", 7265.9166667,
            // Clarabel, with a row for each car and each pair of hours that can sag.
            "fleet", 42.356,
            // HiGHS through SciPy, with the rules written out at all 256 corners of the demand.
            "inventory", 11212.0);

    /** A target is surely in range within range - drift of the centre; the sensors west and east are 7 apart. */
    private static double upperMeetingOfCircles(double first, double second, double distance) {
        double along = (first * first - second * second + distance * distance) / (2 * distance);
        return Math.sqrt(first * first - along * along);
    }

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Bench.EXAMPLES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void reachesItsKnownOptimumWithAProofThatSurvivesTheResultFile(String name, @TempDir Path folder)
            throws IOException {
        Problem problem = Bench.example(name);
        Result result = Bench.SOLVER.solve(problem);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(OPTIMA.get(name), withinPercentage(1.1e-4));

        ResultFormat format = Bench.service(ResultFormat.class);
        Result stored = format.read(Files.writeString(folder.resolve("result.json"), format.toJson(result)));
        assertThat(stored).isEqualTo(result);
        assertThat(Bench.service(Verifier.class)
                        .verify(List.of(new Verifier.Part(problem, stored)))
                        .faults())
                .isEmpty();
    }
}
