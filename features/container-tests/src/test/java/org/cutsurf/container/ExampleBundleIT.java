package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ExampleBundleIT {
    /** The manual's command, but with the example as it was built for these tests. */
    @Test
    void theLauncherSolvesTheExamplesProblemWithItsBundle(@TempDir Path scratch) throws Exception {
        String command = Manual.blocks("extending.md", "sh").get(0).lines().filter(line -> line.startsWith("./cutsurf")).findFirst().orElseThrow();
        List<String> words = Stream.of((command + " --json").split(" "))
                .map(word -> word.endsWith("/target") ? Built.EXAMPLE_BUNDLE.getParent().toString() : word)
                .toList();
        Path output = scratch.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(words).directory(Built.ROOT.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
        try {
            assertThat(process.waitFor(Built.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readString(output))
                .containsPattern("\"status\": ?\"optimal\"")
                .containsPattern("\"llp\": ?\"example\"")
                .containsPattern("\"objective\": ?9\\.00000");
    }
}
