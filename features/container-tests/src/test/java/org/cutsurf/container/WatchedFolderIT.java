package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.nio.file.StandardCopyOption;

/** Files that are dropped into a folder which File Install watches, as in {@code cutsurf shell} and in Karaf. */
class WatchedFolderIT {
    private static final Pattern LLP = Pattern.compile("\"llp\": ?\"([^\"]*)\"");

    @TempDir
    private Path scratch;

    private Path watched;
    private Felix felix;

    @BeforeEach
    void boot() throws Exception {
        watched = Files.createDirectory(scratch.resolve("watched"));
        List<Path> jars = Built.bundles("core", "shell");
        // Its console would read the test's standard input.
        jars.removeIf(jar -> jar.endsWith("org.apache.felix.gogo.shell.jar") || jar.endsWith("org.apache.felix.gogo.command.jar"));
        felix = new Felix(
                scratch.resolve("storage"),
                jars,
                Map.of(
                        "felix.fileinstall.dir", watched.toString(),
                        "felix.fileinstall.tmpdir", scratch.resolve("tmp").toString(),
                        "felix.fileinstall.poll", "100"));
    }

    @AfterEach
    void stop() throws Exception {
        felix.stop();
    }

    @Test
    void aConfigurationFileChangesTheDefault() throws Exception {
        awaitDefault("auto");

        drop("org.cutsurf.cfg", Files.writeString(scratch.resolve("first"), "llp = interval\n"));
        awaitDefault("interval");

        drop("example.jar", Files.copy(Built.EXAMPLE_BUNDLE, scratch.resolve("jar")));
        drop("org.cutsurf.cfg", Files.writeString(scratch.resolve("second"), "llp = example\n"));
        awaitDefault("example");

        Files.delete(watched.resolve("org.cutsurf.cfg"));
        awaitDefault("auto");
    }

    private void drop(String name, Path file) throws IOException {
        Files.move(file, watched.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void awaitDefault(String llp) throws Exception {
        long deadline = System.nanoTime() + Built.PATIENCE.toNanos();
        while (!solveAndNameTheLlp().equals(llp)) {
            assertThat(deadline - System.nanoTime()).as("time left to wait for '%s'", llp).isPositive();
            Thread.sleep(300);
        }
    }

    private String solveAndNameTheLlp() throws Exception {
        @SuppressWarnings("unchecked") // The commands' service takes a command line.
        ToIntFunction<List<String>> commands = felix.service(ToIntFunction.class);
        Path result = scratch.resolve("result.json");
        int exit = commands.applyAsInt(
                List.of("solve", Built.SIX_AGENTS.toString(), "--quiet", "--output", result.toString()));
        Matcher used = LLP.matcher(exit == 0 ? Files.readString(result) : "");
        return used.find() ? used.group(1) : "";
    }
}
