package org.cutsurf.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderMirrorTest {
    private final List<String> complaints = new ArrayList<>();

    @TempDir
    Path source;

    @TempDir
    Path copy;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "ISO-8859-1, false"
    })
    void readsAConfigurationHoweverItWasSaved(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "method = paper\r\nplace = Zürich\r\n";
        Files.writeString(source.resolve("org.cutsurf.cfg"), text, Charset.forName(encoding));
        mirror().update();
        Properties read = new Properties();
        read.load(new ByteArrayInputStream(Files.readAllBytes(copy.resolve("org.cutsurf.cfg"))));
        assertThat(read).isEqualTo(Map.of("method", "paper", "place", "Zürich"));
    }

    @Test
    void complainsOnceOfEachJarThatIsNoBundle() throws IOException {
        FolderMirror mirror = mirror();
        new JarOutputStream(Files.newOutputStream(source.resolve("plain.jar")), new Manifest()).close();
        Files.writeString(source.resolve("torn.jar"), "PK");
        mirror.update();
        assertThat(complaints).as("the files may still be growing").isEmpty();
        mirror.update();
        mirror.update();
        assertThat(complaints)
                .satisfiesExactly(
                        plain -> assertThat(plain).contains("plain.jar: not an OSGi bundle"),
                        torn -> assertThat(torn).contains("torn.jar: cannot read"));
        assertThat(copy).isEmptyDirectory();
    }

    @Test
    void followsARemoval() throws IOException {
        Path file = Files.writeString(source.resolve("a.cfg"), "gap = 0.1");
        FolderMirror mirror = mirror();
        mirror.update();
        assertThat(copy.resolve("a.cfg")).exists();
        Files.delete(file);
        mirror.update();
        mirror.update();
        assertThat(copy).isEmptyDirectory();
    }

    private FolderMirror mirror() {
        return new FolderMirror(source, copy, List.of(".cfg", ".jar"), complaints::add);
    }
}
