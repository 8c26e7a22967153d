package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.github.erosb.jsonsKema.JsonParser;
import com.github.erosb.jsonsKema.SchemaLoader;
import com.github.erosb.jsonsKema.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("cutsurf.root"));

    static List<Path> problems() throws IOException {
        List<Path> problems = new ArrayList<>();
        for (String folder : List.of("examples", "features/acceptance/src/test/resources/problems")) {
            try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".yaml")).forEach(problems::add);
            }
        }
        return problems;
    }

    @ParameterizedTest
    @MethodSource("problems")
    void acceptsTheExamplesAndTheReferenceProblems(Path file) throws IOException {
        assertThat(faultIn(Files.readString(file))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{variables: {x: free}}",
                "{agents: [{variables: {x: binary}}]}",
                "{variables: {x: free}, agents: [{vary: []}]}",
                "{variables: {x: free}, agents: [{model: a.lp, minimize: x}]}",
                "{variables: {x: [0]}, agents: [{}]}",
                "{variables: {x: free}, agents: [{minimise: x}]}",
                "{variables: {x: free}, agents: [{minimize: x, maximize: x}]}",
                "{variables: {x: free}, agents: [{constraints: [x < 1]}]}",
                "{variables: {x: free}, agents: [{uncertain: {y: {ball: {center: 0}}}}]}",
                "{variables: {x: free}, agents: [{each: {file: t.csv, decimals: 2}}]}",
                "{variables: {x: free}, agents: [{}], network: {schedule: [[a1]]}}",
                "{variables: {x: free}, agents: [{}], format: 2}"
            })
    void rejectsWhatTheReaderRefuses(String problem, @TempDir Path path) throws IOException {
        assertThat(faultIn(problem)).isPresent();
        assertThat(new Folder(path).refusal(problem)).startsWith("p.yaml:1:");
    }

    private static Optional<String> faultIn(String yaml) throws IOException {
        Validator validator = Validator.forSchema(
                new SchemaLoader(Files.readString(ROOT.resolve("docs/problem.schema.json"))).load());
        String json = json(new Load(LoadSettings.builder().build()).loadFromString(yaml));
        return Optional.ofNullable(validator.validate(new JsonParser(json).parse()))
                .map(String::valueOf);
    }

    /** Types the values as an editor's YAML parser does, not as our reader does. */
    private static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> json(entry.getKey().toString()) + ":" + json(entry.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(SchemaTest::json).collect(Collectors.joining(",", "[", "]"));
        }
        return value instanceof String text
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
                : String.valueOf(value);
    }
}
