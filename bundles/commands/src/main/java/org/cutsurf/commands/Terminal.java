package org.cutsurf.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cutsurf.api.io.Content;
import org.cutsurf.commands.text.Text;

/** The two output streams, in UTF-8 whatever the locale. Nothing printed here can hold a terminal's escape codes. */
final class Terminal {
    private final PrintStream out;
    private final PrintStream err;
    private final boolean showsProgress;
    private int progressWidth;

    Terminal(OutputStream out, OutputStream err, boolean showsProgress) {
        this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.showsProgress = showsProgress;
    }

    /** Prints lines on standard output. */
    void print(List<String> lines) {
        write(join(lines));
    }

    /** Prints JSON on standard output, with the same meaning but no character that a terminal would obey. */
    void printJson(Content json) {
        try {
            json.writeTo(new Writer() {
                @Override
                public void write(char[] text, int offset, int length) {
                    Terminal.this.write(Text.harmlessJson(new String(text, offset, length)));
                }

                @Override
                public void flush() {}

                @Override
                public void close() {}
            });
        } catch (IOException failure) {
            throw new CommandException(ExitCode.FAILED, "cannot write to standard output: " + failure.getMessage());
        }
    }

    /** Prints lines on standard error. */
    synchronized void tell(List<String> lines) {
        progress("");
        err.print(join(lines));
    }

    /** Prints a message on standard error. */
    void tell(String message) {
        tell(List.of(message.split("\n", -1)));
    }

    /** Replaces the progress line, if a person is watching. An empty line removes it. */
    synchronized void progress(String line) {
        if (!showsProgress || (line.isEmpty() && progressWidth == 0)) {
            return;
        }
        String shown = Text.harmless(line);
        err.print('\r' + shown + " ".repeat(Math.max(0, progressWidth - shown.length())) + '\r');
        progressWidth = shown.length();
    }

    /** Tells whether some of standard output was lost, as on a full disk. */
    boolean lostOutput() {
        return out.checkError();
    }

    private void write(String text) {
        progress("");
        out.print(text);
    }

    private static String join(List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            text.append(Text.harmless(line)).append(System.lineSeparator());
        }
        return text.toString();
    }
}
