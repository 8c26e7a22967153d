package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.UncertaintySet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertainSectionTest {
    private static final String HEAD = """
            parameters: {v: [1, 2], S: [[4, 1], [1, 9]]}
            variables: {x: [0, 1]}
            agents:
              - minimize: (a + b)*x
                uncertain:
            """;

    private static final String KEY = "      \"a, b\": ";

    @TempDir
    Path path;

    /** Each coordinate reaches the radius times its standard deviation. */
    @ParameterizedTest
    @ValueSource(strings = {"S", "[[4, 1], [1, 3^2]]", "{matrix: S.csv}"})
    void readsACovarianceInEveryForm(String covariance) {
        Problem problem = new Folder(path)
                .with("S.csv", "4,1\n1,9\n")
                .read(HEAD + KEY + "{ellipsoid: {center: v, radius: 2, covariance: " + covariance + "}}");
        UncertaintySet set = problem.agents()
                .get(0)
                .cost()
                .orElseThrow()
                .uncertainty()
                .factors()
                .get(0);
        assertThat(set.hull().upper()).containsExactly(new double[] {5, 8}, within(1e-12));
    }

    /** The message must point at the §. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{ellipsoid: {covariance: §[[1, 2], [2, 1]]}}         | not positive semidefinite",
                "{ellipsoid: {covariance: §[[1, 0], [0.1, 1]]}}       | not symmetric",
                "{ellipsoid: {covariance: §[[1]]}}                    | needs 2 rows",
                "{ellipsoid: {covariance: §v}}                        | a matrix is needed",
                "{ellipsoid: {covariance: S, radius: §-1}}            | is negative",
                "{polytope: [a >= 0, §a^2 + b^2 <= 1]}                | write 'region'",
                "{region: [a >= 0, §a*b <= 1]}                        | convex",
                "{region: [§a^2 + b^2 <= x]}                          | only its own names",
                "§{region: [a^2 <= b]}                                | unbounded",
                "§{box: [0, inf]}                                     | unbounded",
                "§{box: [2, 3], ball: {radius: 1}}                    | empty",
                "{box: §1}                                            | [lower, upper]",
            })
    void refusesWithThePlace(String marked, String cause) {
        assertThat(new Folder(path).refusal(HEAD + KEY + marked.replace("§", "")))
                .startsWith("p.yaml:6:" + (KEY.length() + marked.indexOf('§') + 1) + ": ")
                .contains(cause);
    }
}
