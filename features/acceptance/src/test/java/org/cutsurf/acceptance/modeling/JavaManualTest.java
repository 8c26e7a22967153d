package org.cutsurf.acceptance.modeling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the code of docs/java.md, and compares what it prints with the page. The page's figures are closed
 * forms: the demand of dispatch; the disc's nearest point to (3, 4); equal marginal costs of 12; shares of 4/7, 2/7 and 1/7, which make the three risks equal; and 1/e.
 */
class JavaManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(?:java|text)\n(.*?)```", Pattern.DOTALL);

    @Test
    void examplesPrintWhatThePageShows(@TempDir Path folder) throws Exception {
        Path root = Path.of(System.getProperty("cutsurf.root"));
        String page = Files.readString(root.resolve("docs/java.md"));
        List<String> blocks = BLOCK.matcher(page)
                .results()
                .map((MatchResult block) -> block.group(1))
                .toList();
        assertThat(blocks).hasSizeGreaterThan(2);
        StringBuilder source = new StringBuilder(blocks.get(0))
                .append(
                        "public class Manual { public static void run(java.io.PrintStream out, Path root, Path folder) {");
        StringBuilder expected = new StringBuilder();
        for (int k = 1; k < blocks.size(); k += 2) {
            source.append('{')
                    .append(blocks.get(k)
                            .replace("System.out.printf(", "out.printf(java.util.Locale.ROOT, ")
                            .replace("System.out", "out")
                            .replace("Path.of(\"examples", "root.resolve(\"examples")
                            .replace("Path.of(", "folder.resolve("))
                    .append('}');
            expected.append(blocks.get(k + 1));
        }
        Path file = Files.writeString(folder.resolve("Manual.java"), source.append("}}"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Manual")
                    .getMethod("run", PrintStream.class, Path.class, Path.class)
                    .invoke(null, new PrintStream(printed, true, UTF_8), root, folder);
        }
        assertThat(printed.toString(UTF_8)).isEqualToNormalizingNewlines(expected.toString());
    }
}
