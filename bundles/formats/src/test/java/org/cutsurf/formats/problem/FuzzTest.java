package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cutsurf.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged files must be read, or refused with their place. A build tries a few hundred of each kind, always the same;
 * {@code -Dcutsurf.fuzz.seconds=600} goes on for that long with each.
 */
class FuzzTest {
    private static final int TRIES = 300;
    private static final Pattern WORD = Pattern.compile("\\w+|\\s+|.", Pattern.DOTALL);
    private static final Pattern LOCATED =
            Pattern.compile("\\P{Cc}*\\.(?:mps|lp|csv|yaml):[1-9]\\d*:[1-9]\\d*: \\P{Cc}+");

    private static final String NUMBERS =
            "0 1 2 -1 .5 . - e E 1e308 1e-320 1e999 1e20 -1e30 inf nan 2147483648 99999999999999999999 1,200 ";
    private static final String SIGNS =
            "\n \r \t \0 \u001B \uFEFF \u0301 \u2212 \uFFFD \uD83D\uDE00 \" ' $ % \\ # ( ) [ ] , ; : * ";

    private static final String MPS = """
            NAME          PLAN
            OBJSENSE
                MIN
            ROWS
             N  cost
             L  cap
             G  need
             E  same
            COLUMNS
                x         cost               3.5   cap                  1
                x         same                 1
                y         cost                -1   need               2.5
            RHS
                b         cap                  7   cost                 2
            RANGES
                r         need                 4
            BOUNDS
             UP b         x                    4
             MI b         y
            QUADOBJ
                x         x                    2
                x         y                    1
                y         y                    4
            QCMATRIX      cap
                y         y                    1
            ENDATA
            """;

    private static final String LP = """
            \\* plan *\\
            Minimize
             cost: 3.5 x - y + 2 + [ 2 x ^ 2 + 2 x * y + 4 y ^ 2 ] / 2
            Subject To
             cap: x + [ y ^ 2 ] <= 7
             -1 <= 2.5 y - z[1] <= 4
             same: x - y = 0
            Bounds
             -inf <= x <= 4
             y free
            End
            """;

    private static final List<String> FORMULAS = List.of(
            "sum(p[i]*x[i]^2 for i in 1..3 if i != 2) + max(abs(x[1] - d), 2) <= 10",
            "norm(x[1], d*x[2]) + exp(x[3]/2) <= sqrt(p[1] + x[2]) + 9",
            "x[k] - x[k - 1] >= -p[k]*sin(d) for k in 2..3",
            "2*x[1] + (x[2] - 1e-3)/4 == min(p[j] for j in 1..3)");

    private static final List<String> TABLES = List.of(
            "Loads\nname,Load (kW),note\na,\"$1,234.50\",x\nb,2e3,\nc,(5%),y\n",
            "name;load;b\nnorth;1.234,5 €;1\nsouth;-0,25;2\neast;1 200;3\n", ",2025,2026\nlow,1,2.5\nhigh,3,4\n");

    private final Random random = new Random(Long.getLong("cutsurf.fuzz.seed", 12));

    @TempDir
    Path path;

    @Test
    void survivesDamagedMps() {
        fuzz(
                List.of(MPS),
                "'MARKER' 'INTORG' QMATRIX QSECTION OBJNAME SOS FX LO FR BV MAX",
                text -> model("m.mps", text));
    }

    @Test
    void survivesDamagedLp() {
        fuzz(List.of(LP), ">= < => -> :: max st general sos bounds infinity", text -> model("m.lp", text));
    }

    @Test
    void survivesDamagedFormulas() {
        String words = "log huber cos tan pi and or not < > ` .. ^ / 0..0 1..2000";
        fuzz(FORMULAS, words, text -> problem("""
                parameters: {p: [1, 2, 3]}
                variables: {"x[1..3]": [0, 5]}
                agents:
                  - uncertain: {d: [1, 2]}
                    constraints: ['%s']
                """.formatted(text.replace("'", "''"))));
    }

    @Test
    void survivesDamagedNumeralsAndTables() {
        List<String> uses = List.of(
                "parameters: {t: {file: t.csv, rows: n}}\nagents: [{minimize: 'x*sum(load[i] for i in 1..n)'}]",
                "parameters: {m: {matrix: t.csv}}\nagents: [{minimize: 'x*m[1, 1]'}]",
                "agents: [{uncertain: {'d[1..2]': {scenarios: {file: t.csv}}}, minimize: 'x*d[1]'}]");
        fuzz(TABLES, "Total | CHF 000 050", text -> {
            new Folder(path).with("t.csv", text);
            return problem("variables: {x: [0, 1]}\n" + pick(uses));
        });
    }

    private Path model(String name, String text) {
        return new Folder(path).with(name, text).path().resolve(name);
    }

    private Path problem(String text) {
        return new Folder(path).with("p.yaml", text).problemFile();
    }

    private void fuzz(List<String> samples, String moreWords, Function<String, Path> save) {
        List<String> words = List.of((NUMBERS + SIGNS + moreWords).split(" ", -1));
        long seconds = Long.getLong("cutsurf.fuzz.seconds", 0);
        long start = System.nanoTime();
        int tries = 0;
        int read = 0;
        for (; tries < TRIES || System.nanoTime() - start < seconds * 1e9; tries++) {
            String text = damaged(pick(samples), words);
            try {
                new ProblemFileReader().read(save.apply(text));
                read++;
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).as(text).matches(LOCATED);
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError("no located error for:\n" + text, crash);
            }
        }
        assertThat(read).as("files that were still read").isPositive().isLessThan(tries);
        if (seconds > 0) {
            System.out.println(tries + " files tried, " + read + " read");
        }
    }

    private String damaged(String sample, List<String> dictionary) {
        List<String> words = new ArrayList<>(
                WORD.matcher(sample).results().map(MatchResult::group).toList());
        do {
            int at = random.nextInt(words.size());
            int end = Math.min(words.size(), at + 1 + random.nextInt(12));
            switch (random.nextInt(7)) {
                case 0 -> words.set(at, "");
                case 1 -> words.set(at, pick(words));
                case 2 -> words.add(at, pick(dictionary));
                case 3 -> words.subList(at, end).replaceAll(word -> "");
                case 4 ->
                    words.add(at, String.join("", words.subList(at, end)).repeat(random.nextInt(20) == 0 ? 200 : 1));
                default -> words.set(at, pick(dictionary));
            }
        } while (random.nextBoolean() && String.join("", words).length() < 100_000);
        return String.join("", words);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
