package org.cutsurf.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.text.LocatedException;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.tree.JsonTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonResultFormatTest {
    private static final Path STORED =
            Path.of(System.getProperty("cutsurf.root"), "bundles/formats/src/test/resources/result-format-1.json");

    private final ResultFormat format = new JsonResultFormat();

    /** A result in which every field is filled, and one number is free to choose. */
    private static Result sample(double number) {
        OptionalDouble some = OptionalDouble.of(number);
        OptionalDouble none = OptionalDouble.empty();
        Result.ConstraintReport constraint = new Result.ConstraintReport(
                "x*y ≤ \"1\"", Map.of("y", 0.5), -2e-6, true, some, List.of(List.of(0.5), List.of(number)));
        Certificate certificate = new Certificate(
                1e-6,
                List.of(number),
                List.of("Zürich", "far"),
                List.of(new Certificate.WeightedCut(
                        "Zürich", Certificate.COST, 1, List.of(0.5), List.of(0.25), List.of(1.0, 0.0), 1.5)),
                List.of(new Certificate.WeightedEquality("", 0, -2)));
        return new Result(
                "sample",
                Status.LOCALLY_FEASIBLE,
                "two\nlines",
                Sense.MAXIMIZE,
                some,
                none,
                Convexity.DECLARED,
                Map.of("x[1]", number),
                0.001,
                Map.of("x[1]", new Interval(-1e6, 1e6)),
                List.of(
                        new Result.AgentReport(
                                "Zürich", some, Map.of("y", 1.0), Map.of("x[1]", 2.0), List.of(constraint)),
                        new Result.AgentReport("far", none, Map.of(), Map.of(), List.of())),
                List.of(constraint),
                List.of(new Result.Clash("Zürich", "x >= y", Map.of("y", 3.0))),
                Map.of("x[1]", -1.0),
                new Result.Effort(3, 5_000_000_000L, 0.25),
                Map.of("inner", "dpg"),
                List.of(new Iteration(
                        1, 600, none, some, none, some, 4, List.of(new Iteration.Move(Iteration.Case.II, 100)))),
                Optional.of(certificate));
    }

    /** The stored file must never be edited: later releases have to go on reading it. */
    @Test
    void readsAndWritesFormatOne() throws IOException {
        assertThat(format.read(STORED)).isEqualTo(sample(0.1 + 0.2));
        assertThat(format.toJson(sample(0.1 + 0.2))).isEqualToIgnoringNewLines(Files.readString(STORED));
    }

    @Property(tries = 200, seed = "1")
    void keepsEveryBitOfANumber(@ForAll long seed) {
        double number = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
        Assume.that(Double.isFinite(number));
        TextFile json = new TextFile("r.json", format.toJson(sample(number)));
        assertThat(ResultReader.read(JsonTree.parse(json).asMapping("a result")))
                .isEqualTo(sample(number));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void writesNullForWhatIsNoNumber(double number) {
        assertThat(format.toJson(sample(number)))
                .contains("\"objective\": null")
                .doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"format\": 1 | \"format\": 2 | r.json:2:13: the result has format 2",
                "locally-feasible | optimel | r.json:4:13: unknown status 'optimel' (did you mean 'optimal'?)",
                "\"problem\" | \"message\" | r.json:5:3: duplicate key 'message'",
                "\"bound\": null | \"bound\": \"1\" | r.json:8:12: expected a number",
                "\"bound\": null | \"bound\": NaN | r.json:8:",
                "\"rounds\": 600 | \"rounds\": 0.5 | r.json:"
            })
    void placesAFaultInTheFile(String good, String bad, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("r.json"), Files.readString(STORED).replace(good, bad));
        assertThatThrownBy(() -> format.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("Feature");
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        String whole = Files.readString(STORED).strip();
        for (int length = 0; length < whole.length(); length += 7) {
            TextFile part = new TextFile("r.json", whole.substring(0, length));
            assertThatThrownBy(() -> JsonTree.parse(part)).isInstanceOf(LocatedException.class);
        }
    }
}
