package org.cutsurf.acceptance.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Small problems at the edges of the method. Each row of awkward.txt says how its value follows by hand. */
class AwkwardProblemsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/awkward.txt", delimiter = '|', quoteCharacter = '`')
    void endsAsDerived(String derivation, String variables, String agents, String status, Double objective) {
        Problem problem = Problems.parse("{variables: {" + variables + "}, agents: [" + agents + "]}");
        Result result = Problems.SOLVER.solve(problem);

        assertThat(result.status().label())
                .as("%s: %s", derivation, result.message())
                .isIn((Object[]) status.split(" or ", -1));
        if (objective != null) {
            assertThat(result.objective().orElseThrow())
                    .isCloseTo(objective, within(1.01e-6 * Math.max(Math.abs(objective), 1e-3)));
        }
        if (result.status() != Status.UNPROVEN) {
            assertThat(Problems.faults(problem, result)).isEmpty();
        }
    }

    @Test
    void aConflictNamesOnlyThoseWhoClash() {
        Result result = Problems.solve("""
                variables: {x: [-10, 10], z: [-10, 10]}
                agents:
                  - {name: high, uncertain: {y: [0, 1]}, constraints: [x >= 2 + sin(3*y)]}
                  - {name: idle, minimize: z^2, uncertain: {y: [0, 1]}, constraints: [z*y + x <= 8]}
                  - {name: low, uncertain: {y: [0, 1]}, constraints: [x <= 3.5 - y]}
                """);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict()).extracting(Result.Clash::agent).containsOnly("high", "low");
    }

    @Test
    void aConflictNamesTheBoundThatTakesPart() {
        Result result =
                Problems.solve("{variables: {x: [0, 1], z: [0, 1]}, agents: [{minimize: z, constraints: [x >= 2]}]}");

        assertThat(result.conflict()).extracting(Result.Clash::constraint).containsExactly("x >= 2", "x <= 1");
    }

    @Test
    void aClaimThatRestsOnAWorkingBoundSaysSo() {
        Result result =
                Problems.solve("{variables: {x: free, z: [0, inf]}, agents: [{minimize: (x - 0.1)^2 + exp(x) + z}]}");

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.workingBound()).containsOnlyKeys("x");
        assertThat(result.message()).contains("working bound");
    }

    @Test
    void anEqualitysPriceIsTheGainFromRaisingItsRightHandSide() {
        Result result = Problems.solve(
                "{variables: {x: [-9, 9], z: [-9, 9]}, constraints: [x + z == 2], agents: [{minimize: x^2 + z^2}]}");

        // The optimum is b^2 / 2, which rises by b = 2 per unit.
        assertThat(result.constraints().get(0).price().orElseThrow()).isCloseTo(-2, within(1e-4));
    }
}
