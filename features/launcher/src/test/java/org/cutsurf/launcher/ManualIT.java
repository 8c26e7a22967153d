package org.cutsurf.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs what the manual prints, in a folder that holds {@code cutsurf} and the examples.
 *
 * <p>A block after the line {@code <!-- file: NAME -->} is saved under that name, or must equal the example of that
 * name. In a {@code console} block each line that starts with {@code $} is run, and the lines below it are its output.
 * With {@code -Dcutsurf.refresh} the pages are rewritten with the present output instead.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile(
            "^(?:<!-- file: (\\S+) -->\\n+)?```(\\w*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    private static final List<String> LINKED = List.of("cutsurf", "examples");
    private static final boolean REFRESH = Boolean.getBoolean("cutsurf.refresh");

    @TempDir
    Path folder;

    private int commandsRun;

    @BeforeEach
    void link() throws IOException {
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Run.ROOT.resolve(name));
        }
    }

    /** JUnit would remove the links too, but with a warning for each. */
    @AfterEach
    void unlink() throws IOException {
        for (String name : LINKED) {
            Files.delete(folder.resolve(name));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/private-variables.md", "docs/adapting.md"})
    void printsWhatThePageSays(String name) throws Exception {
        Path page = Run.ROOT.resolve(name);
        String text = Files.readString(page);
        StringBuilder refreshed = new StringBuilder();
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            if (block.group(1) != null) {
                save(block.group(1), block.group(3));
            } else if (block.group(2).equals("console")) {
                block.appendReplacement(
                        refreshed, Matcher.quoteReplacement("```console\n" + replay(block.group(3)) + "```"));
            }
        }
        assertThat(commandsRun).as("commands in " + name).isPositive();
        if (REFRESH) {
            Files.writeString(page, block.appendTail(refreshed));
        }
    }

    private void save(String name, String content) throws IOException {
        if (name.startsWith("examples/")) {
            assertThat(folder.resolve(name)).hasContent(content);
        } else {
            Files.writeString(folder.resolve(name), content);
        }
    }

    private String replay(String session) throws Exception {
        assertThat(session).as("a console block").startsWith("$ ");
        StringBuilder replayed = new StringBuilder();
        for (String exchange : session.substring(2).split("(?m)^\\$ ", -1)) {
            List<String> lines = exchange.lines().toList();
            String command = lines.get(0);
            List<String> printed = lines.subList(1, lines.size());
            Run.Ended run =
                    Run.toEnd(folder, Map.of("PATH", folder + ":" + System.getenv("PATH")), "sh", "-c", command);
            String output = run.out() + run.err();
            List<String> actual = output.lines().toList();
            assertThat(REFRESH || Transcript.matches(printed, actual))
                    .withFailMessage(
                            "The manual says:%n$ %s%nbut it prints:%n%s%n-Dcutsurf.refresh rewrites the page.",
                            exchange, output)
                    .isTrue();
            commandsRun++;
            replayed.append("$ ").append(command).append('\n');
            Transcript.refresh(printed, actual)
                    .forEach(line -> replayed.append(line).append('\n'));
        }
        return replayed.toString();
    }
}
