package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutsurf.formats.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In each file, § marks the place at which the message must point. */
class RefusalTest {
    private static final String X = "variables: {x: [0, 1]}\n";
    private static final String ONE = "agents: [{name: north}]\n";
    private static final String AGENT = X + "agents:\n  - ";

    @TempDir
    Path path;

    static Stream<Arguments> faults() {
        return Stream.of(
                        List.of("§", "the file is empty"),
                        List.of("§format 1", "expected 'key: value' pairs"),
                        List.of("format: §2\nfuture: 1\n", "use a newer cutsurf"),
                        List.of(X + ONE + "§netwrok: ring", "unknown key 'netwrok' (did you mean 'network'?)"),
                        List.of(X + ONE + "§minimize: x", "belongs to an agent"),
                        List.of(X + ONE + "convex: §yes", "true or false"),
                        List.of(X + ONE + "---\n§name: b", "a second document"),
                        List.of("§" + X, "'agents' is missing"),
                        List.of(X + "agents: §[]", "at least one agent"),
                        List.of("variables:\n  x: free\n  §x: free\n", "duplicate key 'x' (first on line 2)"),
                        List.of("variables:\n  x: free\n§\ty: free\n", "indent with spaces"),
                        List.of("name: a§\u0001\n", "U+0001"),
                        List.of("variables: {x: §[2, 1]}", "'x' is empty: no number lies in [2, 1]"),
                        List.of("variables: {x: §[inf, inf]}", "is empty"),
                        List.of("variables: {x: §[0,5, 1,5]}", "write decimals with a point"),
                        List.of("variables: {x: §3}", "[lower, upper] or 'free'"),
                        List.of("variables:\n  x: [0, cap§[1]]", "needs quotes"),
                        List.of("variables:\n  x[§1..1e7 + 1]: free", "limit is 10,000,000"),
                        List.of("parameters: {x: 1}\nvariables: {§x: free}", "'x'"),
                        List.of("parameters: {§2a: 1}", "cannot name a parameter"),
                        List.of("parameters: {m: [[1, 2], §[3]]}", "row 2 of the parameter 'm' has 1"),
                        List.of("§" + ONE, "at least one variable"),
                        List.of("variables: {x: §binary}", "integer and binary variables are not supported"),
                        List.of("variables: {x: [0, 5, §Integer]}", "integer and binary variables are not supported"),
                        List.of(X + "totals: [use, §x]", "already a variable"),
                        List.of(AGENT + "variables: {§x: free}", "already a variable"),
                        List.of(AGENT + "contributes: {§use: x}", "'use' is not declared"),
                        List.of("totals: t\nconstraints: t >= 1\n" + AGENT + "contributes: {t: §x^2}", "not convex"),
                        List.of("totals: t\n" + AGENT + "minimize: x + §t", "'t' is a total"),
                        List.of(AGENT + "{variables: {q: free}, observes: {q: [§y]}}", "an uncertain name"),
                        List.of(AGENT + "§vary: []", "for an agent with a 'model'"),
                        List.of(AGENT + "{model: a.lp, §minimize: x}", "takes its objective from there"),
                        List.of(AGENT + "§minimise: x", "did you mean 'minimize'?"),
                        List.of(AGENT + "minimize: x\n  - §maximize: x", "'minimize' on line 3"),
                        List.of(AGENT + "name: a\n  - name: §a", "duplicate agent 'a' (first at p.yaml:3:11)"),
                        List.of(AGENT + "name: §\"a\\e[31m\"", "'a\\x1b[31m' holds a control character"),
                        List.of(AGENT + "minimize: 1 + §xx", "unknown name 'xx' (did you mean 'x'?)"),
                        List.of(AGENT + "minimize: '1 + §z'", "unknown name 'z'"),
                        List.of(AGENT + "minimize: &a !!str \"\\x31 \\u002b\\t§z\"", "unknown name 'z'"),
                        List.of(AGENT + "minimize: 1 +\n      x + §z", "unknown name 'z'"),
                        List.of(AGENT + "minimize: >- # cost\n      1 +\n\n      x + §z\n", "unknown name 'z'"),
                        List.of(AGENT + "{name: 𠮷, minimize: 1 + §z}", "unknown name 'z'"),
                        List.of(AGENT + "{each: k in 0..1, minimize: x + k*§z}", "(for the agent 'a1')"),
                        List.of(AGENT + "each: §k in 1..200001", "limit of 200,000"),
                        List.of(AGENT + "each: §P.yml", "did you mean 'p.yaml'?"),
                        List.of(AGENT + "uncertain: {wind: §[2, 1]}", "'wind' is empty"),
                        List.of(AGENT + "uncertain: {wind: §[0, inf]}", "unbounded"),
                        List.of(AGENT + "uncertain: {y: {§bal: {radius: 1}}}", "did you mean 'ball'?"),
                        List.of(AGENT + "uncertain: {y: §{budget: -1}}", "'y': the set is empty"),
                        List.of(AGENT + "uncertain: {y: §{polytope: [y >= 0]}}", "unbounded"),
                        List.of(AGENT + "uncertain: {y: {scenarios: [1, §[1, 2]]}}", "this one has 2"),
                        List.of(AGENT + "constraints:\n    - x <= 1\n      §- x >= 0", "line up the dashes"),
                        List.of(AGENT + "constraints: [{type: §hedroom}]", "did you mean 'headroom'?"),
                        List.of(X + ONE + "network: {schedule: [[north -> §nort]]}", "did you mean 'north'?"),
                        List.of(X + ONE + "network: {schedule: [[§north]]}", "such as 'north -> south'"),
                        List.of(X + ONE + "network: {schedule: [[§north <-> north]]}", "one way"),
                        List.of(X + ONE + "network: {random: {probability: §2}}", "between 0 and 1"),
                        List.of("name: " + "[".repeat(50) + "§" + "[".repeat(100_000), "limit of 50"),
                        List.of("name: &a [§*a]", "unknown alias"))
                .map(fault -> Arguments.of(fault.get(1), fault.get(0)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("faults")
    void pointsAtTheFault(String cause, String marked) {
        String before = marked.substring(0, marked.indexOf('§'));
        long line = before.chars().filter(character -> character == '\n').count() + 1;
        int column = before.codePointCount(before.lastIndexOf('\n') + 1, before.length()) + 1;
        assertThat(new Folder(path).refusal(marked.replace("§", "")))
                .startsWith("p.yaml:" + line + ":" + column + ": ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"2x <= 1, 2*x", "x < 1, <=", "x = 1, =="})
    void showsWhatToWrite(String slip, String cure) {
        assertThat(new Folder(path).refusal(AGENT + "constraints: [" + slip + "]"))
                .startsWith("p.yaml:3:")
                .contains(cure);
    }

    @Test
    void refusesAliasesThatMultiply() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int level = 1; level < 70; level++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }
        assertThat(new Folder(path).refusal(bomb.toString())).contains("limit of 5,000,000");
    }

    @Test
    void refusesAFileBeyondTheLimitWithoutReadingIt() throws IOException {
        Folder folder = new Folder(path);
        try (RandomAccessFile file = new RandomAccessFile(folder.problemFile().toFile(), "rw")) {
            file.setLength((TextFile.MOST_MEGABYTES << 20) + 1L);
        }
        assertThat(folder.refusal()).isEqualTo("p.yaml: the file is larger than the limit of 64 MB");
    }
}
