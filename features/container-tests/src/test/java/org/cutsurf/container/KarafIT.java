package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutsurf.container.karaf.SolveOnStart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class KarafIT {
    private static final String NUMBER = "(\\d+\\.\\d+)";

    @TempDir
    private Path scratch;

    private Karaf karaf;

    @BeforeEach
    void unpack() throws IOException {
        karaf = new Karaf(scratch);
    }

    @Test
    void installsEveryFeatureAndSolvesSixAgents() throws Exception {
        // Its start level makes the solving bundle the last to start.
        Path features = Files.writeString(scratch.resolve("features.xml"), """
                <features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="test">
                  <repository>mvn:org.apache.karaf.features/standard/%s/xml/features</repository>
                  <repository>mvn:org.apache.karaf.features/framework/%1$s/xml/features</repository>
                  <repository>mvn:org.cutsurf/cutsurf-karaf/%s/xml/features</repository>
                  <feature name="solve-on-start"><bundle start-level="90">%s</bundle></feature>
                </features>
                """.formatted(
                        System.getProperty("karaf.version"),
                        Built.VERSION,
                        TestBundles.holding(SolveOnStart.class).toUri()));
        karaf.configure("org.apache.karaf.features.cfg", "featuresRepositories = " + features.toUri());

        try (Console console =
                karaf.start("framework, " + String.join(", ", ourFeatures()) + ", solve-on-start", "server")) {
            Matcher answer = console.await("answer: (\\S+) (\\S+);");
            assertThat(answer.group(1)).isEqualTo("optimal");
            assertThat(Double.parseDouble(answer.group(2))).isCloseTo(Built.SIX_AGENTS_OPTIMUM, within(4e-5));
            if (OS.LINUX.isCurrentOs()) {
                assertThat(Karaf.listeningSockets(console)).isEmpty();
            }
        }
    }

    @Test
    @EnabledForJreRange(maxVersion = 22, disabledReason = "Karaf's own console needs Subject.getSubject")
    void followsTheManualAtTheConsole() throws Exception {
        try (Console console = karaf.start("framework, feature, shell, jaas, config")) {
            console.await("karaf@root");

            console.type(String.join("", Manual.blocks("osgi.md", "karaf")));

            Matcher answer = console.await("optimal.*?[Oo]bjective\\D+" + NUMBER + "\\s");
            assertThat(Double.parseDouble(answer.group(1))).isCloseTo(Built.SIX_AGENTS_OPTIMUM, within(1e-3));
        }
    }

    private static List<String> ourFeatures() throws IOException {
        String descriptor = Files.readString(Built.ROOT.resolve("features/karaf/target/feature/features.xml"));
        return Pattern.compile("<feature name=\"([^\"]+)\"")
                .matcher(descriptor)
                .results()
                .map(name -> name.group(1))
                .toList();
    }
}
