package org.cutsurf.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Problem;

/** Whatever a slip of the hand makes of a problem file or its table, it gives a result or a message with a place. */
class MutatedFilesTest {
    private static final List<String> PROBLEMS = List.of(
            "six-agents",
            "six-agents-table",
            "outages",
            "polytope",
            "worst-case-cost",
            "kink-max",
            "kink-norm",
            "ball-lp",
            "free-variables",
            "tichatschke-nebeling",
            "drug-production");
    private static final String TABLE = "six-agents.csv";
    private static final List<String> SLIPS = List.of(
            "",
            " ",
            "\n",
            "\t",
            ":",
            ": ",
            "- ",
            ",",
            ";",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "\"",
            "'",
            "#",
            "&a ",
            "*a",
            "!",
            "|",
            "\\",
            "%",
            "..",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "99999999999",
            "inf",
            "null",
            "[]",
            "{}",
            "^",
            "/0",
            "*y",
            "==",
            "<=",
            " for i in 1..3",
            "sum(",
            "log(",
            "sqrt(",
            "−",
            "𠮷",
            "\u0000");
    private static final Pattern TOKEN = Pattern.compile("(?<=\\W)|(?=\\W)");
    private static final Pattern LOCATED = Pattern.compile(".*\\.(yaml|csv):[1-9]\\d*:[1-9]\\d*: \\S.*");

    /** Reached only by a hang: a solve is cut off by its rounds, or by a far shorter time limit. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Settings BRIEF =
            Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(1)).set("max-rounds", "5000");

    private Path folder;
    private int solved;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("cutsurf-mutants");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("p.yaml"));
        Files.deleteIfExists(folder.resolve(TABLE));
        Files.delete(folder);
        assertThat(solved).as("mutants that reached the solver").isPositive();
    }

    @Property(tries = 2000, seed = "4", shrinking = ShrinkingMode.OFF)
    void giveAResultOrALocatedMessage(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String name = PROBLEMS.get(random.nextInt(PROBLEMS.size()));
        String problem =
                Files.readString(Bench.REFERENCES.resolve(name + ".yaml")).replaceAll("(?m)^#.*\n", "");
        String table = Files.readString(Bench.REFERENCES.resolve(TABLE));
        boolean inTable = problem.contains(TABLE) && random.nextBoolean();
        String mutant = mutate(inTable ? table : problem, random);
        Files.writeString(folder.resolve(TABLE), inTable ? mutant : table);
        Path file = Files.writeString(folder.resolve("p.yaml"), inTable ? problem : mutant);
        assertTimeoutPreemptively(PATIENCE, () -> solve(file, mutant), mutant);
    }

    private void solve(Path file, String mutant) {
        try {
            Problem problem = Bench.READER.read(file);
            Result result = Bench.SOLVER.solve(problem, BRIEF);
            // An overflow is the problem's fault; any other exception would be ours.
            assertThat(result.message()).as(mutant).doesNotContainPattern("(?<!Arithmetic)Exception");
            assertThat(Bench.REPORTER.toHtml(problem, result, Optional.empty()))
                    .as(mutant)
                    .doesNotContain("NaN\"");
            solved++;
        } catch (BadInputException refused) {
            assertThat(refused.getMessage()).as(mutant).matches(LOCATED).doesNotContain("Exception");
        } catch (RuntimeException crash) {
            throw new AssertionError(mutant, crash);
        }
    }

    private static String mutate(String text, SplittableRandom random) {
        boolean byLine = random.nextInt(5) == 0;
        List<String> parts = new ArrayList<>(List.of(byLine ? text.split("(?<=\n)") : TOKEN.split(text)));
        for (int slips = 1 + random.nextInt(2); slips > 0; slips--) {
            int at = random.nextInt(parts.size());
            String stray = random.nextBoolean()
                    ? SLIPS.get(random.nextInt(SLIPS.size()))
                    : parts.get(random.nextInt(parts.size()));
            parts.set(at, random.nextBoolean() ? stray : parts.get(at) + stray);
        }
        return String.join("", parts);
    }
}
