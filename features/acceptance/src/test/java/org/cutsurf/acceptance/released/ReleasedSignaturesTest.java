package org.cutsurf.acceptance.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

/** A program written against release 0.1.0 must still compile and link. */
public class ReleasedSignaturesTest {
    @Test
    void everyExportedSignatureOfTheReleaseIsStillThere() throws IOException {
        Map<String, Set<String>> released =
                Signatures.parse(Files.readAllLines(StoredResultsTest.STORED.resolve("signatures.txt")));
        assertThat(released).containsKeys("org.cutsurf.api.Solver", "org.cutsurf.modeling.Scope");
        assertThat(breaks(released)).isEmpty();
    }

    @Test
    void noticesATypeThatIsGoneOrNoLongerExported() throws IOException {
        assertThat(breaks(Map.of("org.cutsurf.api.Oracle", Set.of())))
                .containsExactly("org.cutsurf.api.Oracle is gone");
        assertThat(breaks(Map.of("org.cutsurf.network.Networks", Set.of())))
                .containsExactly("org.cutsurf.network.Networks is not exported");
    }

    @Test
    void noticesAChangedMethodAndANewAbstractOne() {
        assertThat(Signatures.breaks(Signatures.of(Released.class), Signatures.of(Broken.class)))
                .containsExactly(
                        "lost: List<String> names(int)",
                        "newly requires List<Integer> names(int)",
                        "newly requires int size()");
    }

    @Test
    void acceptsAnInheritedMethodAndANewDefaultOne() {
        assertThat(Signatures.breaks(Signatures.of(Released.class), Signatures.of(Extended.class)))
                .isEmpty();
    }

    private static List<String> breaks(Map<String, Set<String>> released) throws IOException {
        Set<String> exported = exportedPackages();
        List<String> breaks = new ArrayList<>();
        released.forEach((name, lines) -> {
            try {
                Class<?> type = Class.forName(name);
                if (!exported.contains(type.getPackageName())) {
                    breaks.add(name + " is not exported");
                }
                Signatures.breaks(lines, Signatures.of(type)).forEach(found -> breaks.add(name + " " + found));
            } catch (ClassNotFoundException gone) {
                breaks.add(name + " is gone");
            }
        });
        return breaks;
    }

    private static Set<String> exportedPackages() throws IOException {
        Set<String> exported = new HashSet<>();
        for (URL manifest : Collections.list(Signatures.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = manifest.openStream()) {
                exported.addAll(Signatures.exportedPackages(new Manifest(in)));
            }
        }
        return exported;
    }

    public interface Released {
        List<String> names(int count);

        default int size() {
            return 0;
        }
    }

    public interface Broken {
        List<Integer> names(int count);

        int size();
    }

    public interface Extended extends Released {
        default boolean isEmpty() {
            return size() == 0;
        }
    }
}
