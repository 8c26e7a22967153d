package org.cutsurf.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive as a user gets it: unpacked outside the checkout, into a read-only folder with an awkward name. */
@Timeout(180)
class ArchiveIT {
    private static final Path ROOT = Path.of(System.getProperty("cutsurf.root"));
    private static final String VERSION = System.getProperty("cutsurf.version");
    private static final String NAME = "cutsurf-" + VERSION;
    private static final Path TARGET = ROOT.resolve("features/distribution/target");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Files.createDirectory(folder.resolve("my tools 100%")).resolve(NAME);
        bash("tar -xzf '" + TARGET.resolve(NAME + ".tar.gz") + "' -C my*; chmod -R a-w my*");
        Files.createSymbolicLink(folder.resolve("cutsurf"), home.resolve("bin/cutsurf"));
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        bash("chmod -R u+w my*");
    }

    @Test
    void solvesAnExampleWithoutWritingToItsFolder() throws Exception {
        // The superuser may write anywhere, so the modes alone would prove nothing.
        List<String> before = files();
        // 46.625 - 3 sqrt(7) = 38.68775, from the optimum (0, sqrt(7)/4).
        assertThat(bash("./cutsurf solve \"$0/examples/six-agents.yaml\" --report r.html"))
                .startsWith("six-agents: optimal")
                .containsPattern("objective +38.6877");
        assertThat(folder.resolve("r.html")).content(UTF_8).contains("six-agents");
        assertThat(bash("./cutsurf --version")).isEqualTo("cutsurf " + VERSION + "\n");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void theCommandsOfItsReadmeRun() throws Exception {
        String commands = all("(?s)(?<=```sh\n).*?(?=```)", Files.readString(home.resolve("README.md")))
                .get(0);
        assertThat(bash("out=$PWD; cd \"$0\"\n" + commands.replace("/tmp/", "\"$out\"/")))
                .contains("the claim 'optimal' holds");
    }

    @Test
    void solvesAModelFile() throws Exception {
        Files.writeString(folder.resolve("m.mps"), """
                NAME least
                ROWS
                 N cost
                 G need
                COLUMNS
                 x cost 3 need 2
                RHS
                 rhs need 8
                ENDATA
                """);
        // x = 4, at 3 each.
        assertThat(bash("./cutsurf solve m.mps")).containsPattern("objective +12(\\.0000\\d*)?\\n");
    }

    @Test
    @DisabledIfSystemProperty(named = "quick", matches = ".*")
    void holdsTheJavadocAndTheLibrary() throws IOException {
        assertThat(files())
                .contains(
                        "docs/javadoc/api/org/cutsurf/api/strategy/LowerLevelSolver.html",
                        "docs/javadoc/library/org/cutsurf/Cutsurf.html",
                        "bundles/library/cutsurf.jar");
    }

    @Test
    void theExamplesScriptsCanBeRun() throws IOException {
        assertThat(files())
                .filteredOn(name -> name.endsWith(".sh"))
                .isNotEmpty()
                .allMatch(name -> Files.isExecutable(home.resolve(name)));
    }

    @Test
    void theZipHoldsTheSameFiles() throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .map(name -> name.substring(NAME.length() + 1))
                    .containsExactlyInAnyOrderElementsOf(files())
                    .contains("bin/cutsurf.cmd", "LICENSE", "docs/tutorial.md")
                    .noneMatch(name -> name.contains("target/") || name.endsWith(".jsa"));
        }
    }

    @Test
    void everyJarIsInTheBillOfMaterialsOrHasItsLicenceListed() throws IOException {
        String bom = Files.readString(ROOT.resolve("features/bom/pom.xml"));
        List<String> listed = all("(?<=[ |]`)[\\w.*-]+(?=`)", Files.readString(home.resolve("licenses/README.md")));
        assertThat(bom).contains("<version>" + VERSION + "</version>");
        assertThat(all("[^/\\n]+(?=\\.jar\\b)", String.join("\n", files())))
                .hasSizeGreaterThan(20)
                .filteredOn(jar -> !jar.equals("cutsurf-launcher") && !bom.contains(">" + jar + "<"))
                .allMatch(jar -> listed.stream().anyMatch(name -> jar.matches(name.replace("*", ".*"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "node", "verify"})
    void completionOffersTheOptionsOfTheHelp(String command) throws Exception {
        String offered = bash(
                "source \"$0/completion/cutsurf.bash\"; COMP_WORDS=(cutsurf " + command
                        + " --); COMP_LINE=${COMP_WORDS[*]}; COMP_CWORD=2; set +e; _complete_cutsurf; echo \"${COMPREPLY[@]}\"");
        assertThat(all("--\\S+", offered))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        all("(?m)(?<=^.{6})--\\S+", bash("./cutsurf " + command + " --help")));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<String> files() throws IOException {
        try (Stream<Path> paths = Files.walk(home)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> home.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Runs a script in which $0 is the unpacked archive, and returns all that it prints. */
    private static String bash(String script) throws Exception {
        Process process = new ProcessBuilder("bash", "-ec", script, home.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
