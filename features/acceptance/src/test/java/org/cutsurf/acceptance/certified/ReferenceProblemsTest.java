package org.cutsurf.acceptance.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reference problem against expected.json, which also says where each value comes from. */
class ReferenceProblemsTest {
    static Stream<Named<Map<String, String>>> expectations() throws IOException {
        List<Named<Map<String, String>>> all = new ArrayList<>();
        try (JsonParser parser = new JsonFactory()
                .createParser(Problems.REFERENCE.resolve("expected.json").toFile())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                Map<String, String> fields = new HashMap<>(Map.of("name", name));
                parser.nextToken();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String key = parser.currentName();
                    parser.nextToken();
                    fields.put(key, parser.getText());
                }
                all.add(Named.of(name, fields));
            }
        }
        return all.stream();
    }

    @ParameterizedTest
    @MethodSource("expectations")
    void endsAsExpected(Map<String, String> expected) {
        String name = expected.get("name");
        if (expected.get("status").equals("refused")) {
            assertThatThrownBy(() -> Problems.reference(name))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(expected.get("mentions"));
            return;
        }
        Problem problem = Problems.reference(name);
        Result result = Problems.SOLVER.solve(problem);

        if (expected.containsKey("unprovenAllowed") && result.status() == Status.UNPROVEN) {
            assertThat(result.objective().orElseThrow())
                    .isCloseTo(Double.parseDouble(expected.get("objective")), within(1e-5));
            return;
        }
        assertThat(result.status().label()).isEqualTo(expected.get("status"));
        if (result.status() == Status.OPTIMAL) {
            double best = problem.sense().apply(Double.parseDouble(expected.get("objective")));
            double found = problem.sense().apply(result.objective().orElseThrow());
            double bound = problem.sense().apply(result.bound().orElseThrow());
            double size = Math.max(Math.abs(best), 1e-3);
            assertThat(found).isGreaterThanOrEqualTo(best - 1e-9 * size);
            assertThat(bound).isLessThanOrEqualTo(best + 1e-9 * size);
            assertThat(found - bound).isLessThanOrEqualTo(1.001e-6 * size);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"portfolio-150", "ball-lp"})
    void affineUncertaintyTakesFewIterations(String name) {
        assertThat(Problems.SOLVER.solve(Problems.reference(name)).effort().iterations())
                .isLessThanOrEqualTo(10);
    }

    @Test
    void sixAgentsTakesAtMostAThousandRoundsOnItsOwnGraph() {
        Result result = Problems.SOLVER.solve(Problems.reference("six-agents"));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.effort().rounds()).isBetween(1L, 1000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "ring", "complete", "periodic", "random"})
    void sixAgentsHasOneOptimumOnEverySchedule(String schedule) {
        Result result =
                Problems.SOLVER.solve(Problems.reference("six-agents"), Settings.DEFAULT.use("schedule", schedule));

        // The top of the lens between the two outermost discs.
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(46.625 - 3 * Math.sqrt(7), within(4e-5));
        assertThat(Problems.point(result)).containsExactly(new double[] {0, Math.sqrt(7) / 4}, within(1e-5));
    }

    @Test
    void onlyTheTwoOutermostOfSixAgentsPayAPrice() {
        Result result = Problems.SOLVER.solve(Problems.reference("six-agents"));

        // Stationarity in x2: 12 x2 - 12 + 2 * price * 2 x2 = 0.
        double price = 3 / (Math.sqrt(7) / 4) - 3;
        double[] prices = result.agents().stream()
                .mapToDouble(agent -> agent.constraints().get(0).price().orElseThrow())
                .toArray();
        assertThat(prices).containsExactly(new double[] {price, 0, 0, 0, 0, price}, within(5e-3));
        assertThat(prices[2]).isZero();
    }
}
