package org.cutsurf.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process on this test's Java, as a user at its console sees it. */
final class Console implements AutoCloseable {
    private static final long POLL_MILLIS = 50;

    private final Process process;
    private final Path output;

    Console(ProcessBuilder command, Path output) throws IOException {
        this.output = output;
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    long pid() {
        return process.pid();
    }

    void type(String lines) throws IOException {
        process.getOutputStream().write(lines.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits until the output matches, and returns the match. No stack trace may come before it. */
    Matcher await(String regex) throws IOException, InterruptedException {
        Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
        long deadline = System.nanoTime() + Built.PATIENCE.toNanos();
        while (true) {
            boolean mayPrintMore = process.isAlive() && deadline - System.nanoTime() > 0;
            String printed = new String(Files.readAllBytes(output), UTF_8);
            assertThat(printed).doesNotContain("Error executing command", "Exception");
            Matcher match = pattern.matcher(printed);
            if (match.find()) {
                return match;
            }
            assertThat(mayPrintMore)
                    .as("waiting for %s in:%n%s", regex, printed)
                    .isTrue();
            process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Ends the input, and returns the exit code. */
    int end() throws IOException, InterruptedException {
        process.getOutputStream().close();
        assertThat(process.waitFor(Built.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the process has ended")
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
