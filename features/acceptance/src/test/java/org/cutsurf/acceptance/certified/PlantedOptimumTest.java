package org.cutsurf.acceptance.certified;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;

class PlantedOptimumTest {
    private static final int PROBLEMS = 500;
    private static final int INFEASIBLE_PROBLEMS = 40;

    /** The planted optimum is exact but for the rounding of the problem's own numbers. */
    private static final double PLANTING_ERROR = 1e-9;

    @Test
    void noClaimIsFalseAndNearlyAllAreOptimal() {
        List<Integer> notOptimal = IntStream.range(0, PROBLEMS)
                .filter(seed -> !isSolved(seed))
                .boxed()
                .toList();

        assertThat(notOptimal).hasSizeLessThanOrEqualTo(PROBLEMS / 100);
    }

    @Test
    void aDemandBelowThePlantedOptimumIsProvenInfeasible() {
        for (int seed = 0; seed < INFEASIBLE_PROBLEMS; seed++) {
            Problem problem = Problems.parse(new PlantedProblem(seed).infeasibleYaml);
            Result result = Problems.SOLVER.solve(problem);

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
            assertThat(Problems.faults(problem, result)).as("seed %d", seed).isEmpty();
        }
    }

    private static boolean isSolved(int seed) {
        PlantedProblem planted = new PlantedProblem(seed);
        Result result = Problems.solve(planted.yaml);
        double size = Math.max(1e-3, Math.abs(planted.optimum));

        assertThat(result.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.UNPROVEN);
        assertThat(result.bound().orElse(Double.NEGATIVE_INFINITY))
                .as("seed %d", seed)
                .isLessThanOrEqualTo(planted.optimum + PLANTING_ERROR * size);
        if (result.status() != Status.OPTIMAL) {
            return false;
        }
        assertThat(planted.sampledViolation(Problems.point(result)))
                .as("seed %d", seed)
                .isLessThan(1e-13);
        assertThat(result.objective().orElseThrow())
                .as("seed %d", seed)
                .isBetween(planted.optimum - PLANTING_ERROR * size, planted.optimum + 1.01e-6 * size);
        return true;
    }
}
