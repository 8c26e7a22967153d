package org.cutsurf.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
import org.cutsurf.api.problem.Variation;
import org.cutsurf.formats.text.LocatedException;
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
        assertThat(format.toJson(sample(0.1 + 0.2))).isEqualToIgnoringWhitespace(Files.readString(STORED));
    }

    @Property(tries = 200, seed = "1")
    void keepsEveryBitOfANumber(@ForAll long seed) throws IOException {
        double number = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
        Assume.that(Double.isFinite(number));
        assertThat(parse(format.toJson(withPrivateParts(sample(number))))).isEqualTo(withPrivateParts(sample(number)));
    }

    @Test
    void namesPrivateVariablesRulesAndTotalsAsDocumented() {
        assertThat(format.toJson(withPrivateParts(sample(1))))
                .containsIgnoringWhitespaces(
                        "\"variables\": {\"make[1,2]\": 1.5}",
                        "\"rules\": {\"make[1,2]\": {\"constant\": 3.0, \"slopes\": {\"demand[1]\": 0.5}}}",
                        "\"totals\": {\"load[3]\": 41.2}",
                        "\"variation\": {\"share\": 0.001, \"budget\": 3.0}");
    }

    @Test
    void writesTheDecisionAsATableInWhichNoNameIsAFormula() throws IOException {
        StringWriter table = new StringWriter();
        new CsvSolutionFormat().write(withPrivateParts(sample(-2)), table);
        assertThat(table.toString().lines())
                .containsExactly("agent,variable,value", ",x[1],-2.0", "'=A1,\"make[1,2]\",1.5");
    }

    /** PowerShell saves redirected output as UTF-16, and Notepad may add a byte-order mark. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAResultThatWasSavedAgain(String encoding, @TempDir Path folder) throws IOException {
        String saved = "\uFEFF" + Files.readString(STORED).replace("\n", "\r\n").replace("\\u00FC", "ü");
        Path file = Files.writeString(folder.resolve("r.json"), saved, Charset.forName(encoding));
        assertThat(format.read(file)).isEqualTo(sample(0.1 + 0.2));
    }

    @Test
    void skipsFieldsThatALaterReleaseMayAdd() throws IOException {
        String later = Files.readString(STORED).replace("\"text\"", "\"later\": [{\"text\": 1}], \"text\"");
        assertThat(parse(later)).isEqualTo(sample(0.1 + 0.2));
    }

    private static Result parse(String json) throws IOException {
        return JsonInput.parse(
                "r.json", new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), ResultReader::result);
    }

    /** Fills the fields that the first release did not have. */
    private static Result withPrivateParts(Result result) {
        Result.Own own = new Result.Own(
                Map.of("make[1,2]", 1.5),
                Map.of("make[1,2]", new Result.Rule(3, Map.of("demand[1]", 0.5))),
                Map.of("slope", 0.5),
                Map.of("make[1,2]", new Interval(0, Double.POSITIVE_INFINITY)),
                Map.of("make[1,2]", 1.0));
        Certificate certificate = new Certificate(
                1e-6,
                List.of(),
                List.of("=A1"),
                List.of(),
                List.of(),
                Map.of("=A1", List.of(1.5, 0.5)),
                List.of(2.0),
                true);
        return new Result(
                result.problem(),
                result.status(),
                result.message(),
                result.sense(),
                result.objective(),
                result.bound(),
                result.convexity(),
                result.solution(),
                result.spread(),
                result.workingBound(),
                List.of(new Result.AgentReport(
                        "=A1", result.objective(), Map.of(), Map.of(), result.constraints(), own)),
                result.constraints(),
                result.conflict(),
                result.ray(),
                result.effort(),
                result.strategies(),
                result.history(),
                Optional.of(certificate),
                Map.of("load[3]", 41.2),
                Optional.of(new Variation(0.001, OptionalDouble.of(3))));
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
            String part = whole.substring(0, length);
            assertThatThrownBy(() -> parse(part)).isInstanceOf(LocatedException.class);
        }
    }
}
