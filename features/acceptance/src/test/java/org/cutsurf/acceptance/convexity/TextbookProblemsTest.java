package org.cutsurf.acceptance.convexity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms that textbooks write are not only proven convex, but solved and verified. Each optimum is by hand. */
class TextbookProblemsTest {
    private static final Solver SOLVER = Solver.load();
    private static final Verifier VERIFIER =
            ServiceLoader.load(Verifier.class).findFirst().orElseThrow();
    private static final ProblemReader READER =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The distance of (0.5, 0.5) from (0.2, 0.8) is log(1.25).
            [0, 1]   | x*log(x/0.2) + z*log(z/0.8)                                 | x + z == 1, x >= 0.5 | 0.22314355131420976
            # At x = 2, z = 1 it is 2*log(2) - 1.
            [0, inf] | x*log(x) - x*log(z) - x + z                                 | x >= 2, z <= 1       | 0.3862943611198906
            # The same, with the bounds implied.
            free     | x*log(x) - x*log(z) - x + z                                 | x >= 2, z <= 1       | 0.3862943611198906
            # The entropy of a fair coin.
            free     | (x + z)*log(x + z) + (1 - x - z)*log(1 - x - z) + (x - z)^2 | x <= 9               | -0.6931471805599453
            # The centroid of the triangle gives 3*log(3).
            free     | -log(x) - log(z) - log(1 - x - z)                           | x <= 9               | 3.295836866004329
            # The domain binds: x = 2, z = 1.
            free     | x + z^2 - 2*z                                               | sqrt(x - 2) + z >= 0 | 1
            # Equal shares of 8 give 2 + 2.
            free     | -sqrt(x - 1) - sqrt(z + 3)                                  | x + z <= 6           | -4
            # At the probability 3/4 it is 4*log(4) - 3*log(3).
            free     | -3*log(exp(x)/(1 + exp(x))) - log(1 - exp(x)/(1 + exp(x)))  | z == 0               | 2.249340578475233
            # So far out, one minus the sigmoid is 0 in doubles, and the loss is x.
            free     | -log(1 - 1/(1 + exp(-x))) + z^2                             | x >= 900             | 900
            # The worst label is 0 or 1, and x = 0 serves both.
            free     | -y*log(1/(1 + exp(-x))) - (1 - y)*log(1 - 1/(1 + exp(-x)))  | z == 0               | 0.6931471805599453
            # The worst residual is 2 either way, and costs 2*2 - 1.
            free     | huber(x - 4*y, 1) + z^2                                     | x <= 9               | 3
            # At x = 1 the terms are 1, 0 and 17.
            free     | huber(x, 1) + huber(x - 1, 1) + huber(x - 10, 1)            | z == 0               | 18
            # The same a thousand away, where no term has any curvature at the start.
            free     | huber(x - 1000, 1) + huber(x - 1001, 1) + huber(x - 1010, 1) | z == 0              | 18
            # The nearest point of the line is 5 away, and costs 2*5 - 1.
            free     | huber(norm(x, z), 1)                                        | 3*x + 4*z == 25      | 9
            # By symmetry x = z = 1, which gives sqrt(7).
            free     | sqrt(x^2 + x*z + z^2 + (abs(x) + abs(z))^2)                 | x + z == 2           | 2.6457513110645907
            # The optimum x = 2, z = 0 lies on the kink, and gives sqrt(8).
            [-5, 5]  | sqrt(x^2 + x*z + z^2 + (abs(x) + abs(z))^2)                 | x >= 2               | 2.8284271247461903
            """)
    void solvesAndVerifies(String range, String cost, String constraints, double optimum, @TempDir Path folder)
            throws IOException {
        Problem problem =
                READER.read(Files.writeString(folder.resolve("problem.yaml"), """
                variables: {x: %1$s, z: %1$s}
                agents:
                  - uncertain: {y: [0, 1]}
                    minimize: %2$s
                    constraints: [%3$s]
                """.formatted(range, cost, constraints)));
        Result result = SOLVER.solve(problem);

        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(2e-6 * Math.abs(optimum)));
        assertThat(VERIFIER.verify(List.of(new Verifier.Part(problem, result))).faults())
                .isEmpty();
    }
}
