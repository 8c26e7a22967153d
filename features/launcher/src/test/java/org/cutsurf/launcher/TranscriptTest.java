package org.cutsurf.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's test is worth only as much as this comparison can fail. */
class TranscriptTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x 0.66143783                   | x   0.66143701                | true
            x 1e-9                         | x -3.2e-12                    | true
            3 iterations, 600 rounds, 2 s  | 1 iteration, 1,200 rounds, 1 s | true
            a;...;d                        | a;b;c;d                       | true
            x 0.661                        | x 0.671                       | false
            x[1] 2                         | x[2] 2                        | false
            toy: optimal                   | toy: unproven                 | false
            a                              | a;b                           | false
            a;...;d                        | a;b;c                         | false
            """)
    void allowsOnlyIncidentalDifferences(String printed, String actual, boolean matches) {
        assertThat(Transcript.matches(List.of(printed.split(";")), List.of(actual.split(";"))))
                .isEqualTo(matches);
    }
}
