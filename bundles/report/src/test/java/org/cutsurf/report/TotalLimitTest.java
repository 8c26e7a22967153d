package org.cutsurf.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Quadratic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalLimitTest {
    /** A coupling's common part is what is left of "smaller side minus greater side" without the totals. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load[t] <= 90 for t = 3           | -90 | load[3]   | 90
            cap[t] >= load[t] for t = 3       | -90 | load[3]   | 90
            load[i, t] >= 5 for i = 1, t = 12 | 5   | load[1,12] | 5
            smoke == 7                        | -7  | smoke     | 7
            """)
    void findsTheTotalAndItsLevel(String text, double common, String total, double level) {
        assertThat(limit(text, common)).contains(new TotalLimit(total, level, 2));
    }

    @ParameterizedTest
    @CsvSource({"2*smoke <= 7", "smoke <= load[1]", "smoke + x <= 7", "sum(load) <= 7"})
    void drawsNoLimitThatIsNotOneTotalsOwn(String text) {
        assertThat(limit(text, -7)).isEmpty();
    }

    private static Optional<TotalLimit> limit(String text, double common) {
        Coupling coupling =
                new Coupling(text, Quadratic.affine(new int[0], new double[0], common), text.contains("=="));
        return TotalLimit.of(coupling, new double[0], Set.of("load", "smoke"), 2);
    }
}
