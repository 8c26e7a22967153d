package org.cutsurf.acceptance.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutsurf.acceptance.paper.SixAgents.EXACT;
import static org.cutsurf.acceptance.paper.SixAgents.PAPER;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @Test
    void eachAgentMayHaveItsOwnFirstMargin() {
        Result result = SixAgents.solve(EXACT.set("restriction", "1, 2, 3, 0.4, 0.5, 0.6"));

        assertThat(result.history().get(0).moves())
                .extracting(Iteration.Move::margin)
                .containsExactly(1.0, 2.0, 3.0, 0.4, 0.5, 0.6);
    }

    @Test
    void startingCutsGoToAllAgentsOrToTheOneNamed() {
        Result result = SixAgents.solve(EXACT.set("starting-cuts", "1, a2: -0.5, a2: 0"));

        assertThat(result.history().get(0).cuts()).isEqualTo(6 + 6 + 2);
        assertThat(result.agents().get(1).constraints().get(0).cuts())
                .startsWith(List.of(1.0), List.of(-0.5), List.of(0.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            restriction     | 0        | a number above 0
            restriction     | inf      | must be finite
            restriction     | 1, 2     | one for each of the 6 agents
            reduction       | 1        | a number above 1
            starting-cuts   | 2        | lies in no constraint
            starting-cuts   | a9: 1    | no agent 'a9'
            starting-cuts   | one      | numbers separated by spaces
            step            | 1/(t-1)  | positive and finite
            step            | 1/s      | 's'
            inner-rounds    | 0.5      | a whole number
            inner-consensus | -1       | a number above 0
            """)
    void refusesABadValue(String key, String value, String reason) {
        assertThatThrownBy(() -> SixAgents.solve(PAPER.set(key, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void saysWhenAnInnerSolveRunsOutOfRounds() {
        List<String> notices = new ArrayList<>();
        Monitor listener = new Monitor() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }
        };
        Problems.SOLVER.solve(SixAgents.problem(), PAPER.set("inner-rounds", "50"), listener);

        assertThat(notices).containsExactly("no convergence in 50 rounds (inner-rounds), which counts as case I");
    }

    @Test
    void reportsProgressAndEndsWhenCancelled() {
        List<Long> reports = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void working(String activity, long done, long expected) {
                reports.add(expected);
            }

            @Override
            public boolean isCancelled() {
                return reports.size() >= 50;
            }
        };
        Result result = Problems.SOLVER.solve(SixAgents.problem(), PAPER, impatient);

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        // The first inner solve takes about 80,000 rounds.
        assertThat(reports).hasSizeBetween(50, 51).last().matches(expected -> expected > 40_000 && expected < 200_000);
    }
}
