package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each block of code in the manual is an excerpt of a file that the build compiles and runs. */
class ManualIT {
    private static final List<String> TESTED =
            List.of("bundles/ojalgo-plugin/src/test", "features/container-tests/src", "examples/custom-bundle");

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo.md", "osgi.md", "extending.md"})
    void showsOnlyTestedCode(String page) throws IOException {
        assertThat(Manual.blocks(page, "java")).isNotEmpty();
        for (String language : List.of("java", "xml", "yaml")) {
            List<String> sources = sources("." + language);
            assertThat(Manual.blocks(page, language))
                    .allMatch(block -> sources.stream().anyMatch(source -> source.contains(withoutSpace(block))));
        }
    }

    private static List<String> sources(String extension) throws IOException {
        List<String> sources = new ArrayList<>();
        for (String folder : TESTED) {
            try (Stream<Path> files = Files.walk(Built.ROOT.resolve(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(extension))
                        .toList()) {
                    sources.add(withoutSpace(Files.readString(file)));
                }
            }
        }
        return sources;
    }

    private static String withoutSpace(String code) {
        return code.replaceAll("\\s", "");
    }
}
