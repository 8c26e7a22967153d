package org.cutsurf.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the checkout's script builds. It runs in a mock checkout, with a mock Maven that counts its calls. */
class CheckoutScriptIT {
    private static final String MOCK_MAVEN = """
            echo built >> builds
            echo 'what Maven prints'
            [ ! -e broken ] || exit 1
            sleep 0.3
            runtime=features/launcher/target/runtime
            mkdir -p $runtime/bin
            printf '#!/bin/sh\\necho "ran $1"\\n' > $runtime/bin/cutsurf
            chmod +x $runtime/bin/cutsurf
            touch $runtime.built
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void mockCheckout() throws IOException {
        checkout = Files.createDirectory(folder.resolve("my checkout"));
        Files.copy(Path.of(Run.SCRIPT), checkout.resolve("cutsurf"), StandardCopyOption.COPY_ATTRIBUTES);
        source = Files.createFile(
                Files.createDirectories(checkout.resolve("bundles/a/src/main")).resolve("A.java"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/cutsurf"));
        Path tools = Files.createDirectory(folder.resolve("tools"));
        assertThat(Files.writeString(tools.resolve("mvn"), "#!/bin/sh\n" + MOCK_MAVEN)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        environment.put("PATH", tools + ":" + System.getenv("PATH"));
        environment.put("CUTSURF_NO_BUILD", "");
    }

    @Test
    void buildsOnceWhenManyStartTogether() throws Exception {
        Run.Ended all = Run.toEnd(folder, environment, "sh", "-c", "for i in 1 2 3 4; do ./link $i & done; wait");
        assertThat(all.out().lines()).containsExactlyInAnyOrder("ran 1", "ran 2", "ran 3", "ran 4");
        assertThat(all.err()).containsOnlyOnce("what Maven prints");
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainOnlyAfterASourceIsChangedOrRemoved() throws Exception {
        run();
        Files.createDirectories(checkout.resolve("bundles/a/src/test"));
        assertThat(run()).isEqualTo(new Run.Ended(0, "ran a b\n", ""));
        age();
        Files.writeString(source, "changed");
        run();
        assertThat(builds()).isEqualTo(2);
        age();
        Files.delete(source);
        environment.put("CUTSURF_NO_BUILD", "true");
        run();
        assertThat(builds()).isEqualTo(2);
        environment.put("CUTSURF_NO_BUILD", "");
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void recoversFromAFailedBuildAndFromAKilledOne() throws Exception {
        Path broken = Files.createFile(checkout.resolve("broken"));
        assertThat(run().err()).contains("the build failed");
        Files.delete(broken);
        String deadProcess =
                Run.toEnd(folder, Map.of(), "sh", "-c", "echo $$").out().strip();
        Files.createSymbolicLink(checkout.resolve("target/build.lock"), Path.of(deadProcess));
        assertThat(run().out()).isEqualTo("ran a b\n");
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        Run.toEnd(folder, Map.of(), "sh", "-c", "mkdir bare; ln -s $(command -v dirname) $(command -v readlink) bare");
        environment.put("PATH", folder.resolve("bare").toString());
        environment.put("JAVA_HOME", "");
        assertThat(run().err()).contains("Java was not found");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(run().err()).contains("Maven was not found");
        Run.toEnd(folder, Map.of(), "rm", "-r", "bare");
    }

    /** Moves all times back, so that the next change is later than the build even on a coarse clock. */
    private void age() throws IOException {
        FileTime past = FileTime.from(Instant.now().minusSeconds(60));
        for (Path path :
                List.of(source, source.getParent(), checkout.resolve("features/launcher/target/runtime.built"))) {
            Files.setLastModifiedTime(path, past);
        }
    }

    private Run.Ended run() throws Exception {
        return Run.toEnd(folder, environment, "./link", "a b");
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }
}
