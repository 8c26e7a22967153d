package org.cutsurf.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Property(seed = "3", tries = 200)
    void noTextReachesTheTerminalAsAControlCode(@ForAll @CharRange(from = 0, to = 0xff) String text) {
        screen.reset();
        Terminal terminal = new Terminal(screen, screen, false);
        terminal.print(List.of(text));
        terminal.tell(List.of(text));
        assertThat(shown().lines()).hasSize(2).allMatch(line -> line.chars().noneMatch(Character::isISOControl));
    }

    @Test
    void jsonKeepsItsLayoutAndItsScripts() {
        new Terminal(screen, screen, false)
                .printJson(out -> out.write("{\n  \"北\": \"" + (char) 0x9b + (char) 0x202e + "\"\n}"));
        assertThat(shown().lines()).containsExactly("{", "  \"北\": \"\\u009b\\u202e\"", "}");
    }

    @Test
    void progressShowsOnATerminalOnlyAndIsWipedBeforeAMessage() {
        new Terminal(screen, screen, false).progress("half");
        assertThat(shown()).isEmpty();
        Terminal terminal = new Terminal(screen, screen, true);
        terminal.progress("half");
        terminal.tell("done");
        assertThat(shown()).isEqualTo("\rhalf\r\r    \rdone" + System.lineSeparator());
    }

    @Test
    void aResultThatCannotBePrintedIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ExitCode exitCode = new Dispatcher(new Bench(), new Terminal(closed, screen, false)).run(List.of("solve", "f"));
        assertThat(exitCode).isEqualTo(ExitCode.FAILED);
        assertThat(shown()).contains("cannot write to standard output");
    }

    private String shown() {
        return screen.toString(StandardCharsets.UTF_8);
    }
}
