package org.cutsurf.acceptance.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ClusterReader;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.io.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 0.1.0 wrote or read. They are never regenerated: users have such files too. */
class StoredResultsTest {
    static final Path STORED =
            Path.of(System.getProperty("cutsurf.root"), "features/acceptance/src/test/resources/released");

    private final ResultFormat format = service(ResultFormat.class);

    private static <T> T service(Class<T> type) {
        return ServiceLoader.load(type).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "drug-production, drug-production, OPTIMAL",
        "working-bound, working-bound, OPTIMAL",
        "next-to-zero, next-to-zero, OPTIMAL",
        "infeasible-jointly, infeasible-jointly, INFEASIBLE",
        "infeasible-free, infeasible-free, INFEASIBLE",
        "unbounded, unbounded, UNBOUNDED",
        "six-agents, paper, LOCALLY_FEASIBLE"
    })
    void aResultOpensWholeAndVerifies(String problem, String result, Status status) throws IOException {
        Verifier.Part part = open(problem, result);
        assertThat(part.result().status()).isEqualTo(status);
        assertThat(service(Verifier.class).verify(List.of(part)).faults()).isEmpty();
    }

    @Test
    void aClustersResultsOpenWholeAndVerifyTogether() throws IOException {
        List<Verifier.Part> parts = new ArrayList<>();
        for (String node : List.of("west", "north", "east")) {
            parts.add(open(node, node));
        }
        assertThat(parts).allMatch(part -> part.result().status() == Status.OPTIMAL);
        assertThat(service(Verifier.class).verify(parts).faults()).isEmpty();
        assertThat(service(ClusterReader.class)
                        .read(STORED.resolve("cluster.yaml"), "north", false)
                        .ownAgents())
                .containsExactly("a3", "a4");
    }

    /** Whole means that every stored value is still in its place when the result is written again. */
    private Verifier.Part open(String problem, String name) throws IOException {
        Path file = STORED.resolve(name + ".json");
        Result result = format.read(file);
        assertThat(values(format.toJson(result))).containsAllEntriesOf(values(Files.readString(file)));
        return new Verifier.Part(
                service(ProblemReader.class).read(STORED.resolve(problem + ".yaml"), agent -> true), result);
    }

    private static Map<String, String> values(String json) throws IOException {
        Map<String, String> byPath = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    byPath.put(
                            parser.getParsingContext().pathAsPointer().toString(),
                            token.isNumeric() ? Double.toString(parser.getDoubleValue()) : parser.getText());
                }
            }
        }
        return byPath;
    }
}
