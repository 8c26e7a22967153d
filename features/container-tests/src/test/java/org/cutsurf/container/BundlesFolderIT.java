package org.cutsurf.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's {@code --bundles} folder, used as the manual says. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class BundlesFolderIT {
    private static final String DEFAULTS = "org.cutsurf.cfg";

    @TempDir
    private Path scratch;

    private int solves;

    /** The manual's command, but with the example as it was built for these tests. */
    @Test
    void solvesTheExamplesProblemWithItsBundle() throws Exception {
        String command = Manual.blocks("extending.md", "sh")
                .get(0)
                .lines()
                .filter(line -> line.startsWith("./cutsurf"))
                .findFirst()
                .orElseThrow();
        List<String> words = Stream.of((command + " --json").split(" "))
                .map(word -> word.endsWith("/target")
                        ? Built.EXAMPLE_BUNDLE.getParent().toString()
                        : word)
                .toList();

        try (Console console = launch(words)) {
            assertThat(console.end()).isZero();
            assertThat(console.await("\\{.*").group())
                    .containsPattern("\"status\": ?\"optimal\"")
                    .containsPattern("\"llp\": ?\"example\"")
                    .containsPattern("\"objective\": ?9\\.00000");
        }
    }

    /** Two bundles read the one configuration: the commands take the method from it, and the solver the strategies. */
    @Test
    void theShellFollowsWhatIsDroppedIntoTheFolder() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve("my bundles"));
        try (Console shell = launch(List.of("./cutsurf", "shell", "--bundles", folder.toString()))) {
            solveUntil(shell, "\"llp\": \"auto\"");

            drop(Files.readAllBytes(Built.EXAMPLE_BUNDLE), folder.resolve("example.jar"));
            drop(Manual.blocks("osgi.md", "properties").get(0).getBytes(UTF_8), folder.resolve(DEFAULTS));
            solveUntil(shell, "\"llp\": \"example\"", "\"status\": \"optimal\"");

            Files.delete(folder.resolve("example.jar"));
            solveUntil(shell, "'example'", "interval");

            drop("method = cutting-plane\nllp = interval\n".getBytes(UTF_8), folder.resolve(DEFAULTS));
            solveUntil(shell, "\"method\": \"cutting-plane\"", "\"llp\": \"interval\"");

            drop("lpp = interval\n".getBytes(UTF_8), folder.resolve(DEFAULTS));
            solveUntil(shell, "the configured key 'lpp' is ignored");

            // The problem's own network comes before the configured one.
            drop("schedule = ring\nllp = ode\n".getBytes(StandardCharsets.UTF_16), folder.resolve(DEFAULTS));
            solveUntil(shell, "\"llp\": \"ode\"", "\"schedule\": \"periodic\"");

            Files.delete(folder.resolve(DEFAULTS));
            solveUntil(shell, "\"method\": \"certified\"", "\"llp\": \"auto\"");
            assertThat(shell.end()).isZero();
        }
    }

    private Console launch(List<String> words) throws IOException {
        return new Console(new ProcessBuilder(words).directory(Built.ROOT.toFile()), scratch.resolve("output"));
    }

    private void drop(byte[] content, Path file) throws IOException {
        Files.move(Files.write(scratch.resolve("part"), content), file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Nothing tells when File Install has seen a change, so this solves until the output shows it. */
    private void solveUntil(Console shell, String... phrases) throws Exception {
        long deadline = System.nanoTime() + Built.PATIENCE.toNanos();
        String printed = solve(shell);
        while (!Stream.of(phrases).allMatch(printed::contains) && deadline - System.nanoTime() > 0) {
            Thread.sleep(200);
            printed = solve(shell);
        }
        assertThat(printed).contains(phrases);
    }

    private String solve(Console shell) throws Exception {
        solves++;
        shell.type("echo begin%d\ncutsurf:solve examples/six-agents.yaml --json\necho end%1$d\n".formatted(solves));
        return shell.await("begin%d\n(.*)end%1$d\n".formatted(solves)).group(1);
    }
}
