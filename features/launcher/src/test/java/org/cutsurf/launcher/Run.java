package org.cutsurf.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A real process. Its output goes to files, so that it never blocks on a full pipe. */
final class Run implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("cutsurf.root"));
    static final String SCRIPT = ROOT.resolve("cutsurf").toString();
    static final String SIX_AGENTS = ROOT.resolve("examples/six-agents.yaml").toString();

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Path out = Files.createTempFile("cutsurf-test", ".out");
    private final Path err = Files.createTempFile("cutsurf-test", ".err");
    private final Process process;

    record Ended(int exitCode, String out, String err) {}

    Run(Path folder, Map<String, String> environment, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static Ended toEnd(Path folder, Map<String, String> environment, String... command) throws Exception {
        try (Run run = new Run(folder, environment, command)) {
            return run.end();
        }
    }

    void type(String line) throws IOException {
        OutputStream input = process.getOutputStream();
        input.write((line + "\n").getBytes(UTF_8));
        input.flush();
    }

    /** Waits for some text on either stream. */
    void await(String text) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!printed().contains(text)) {
            if (System.nanoTime() - deadline > 0
                    || (!process.isAlive() && !printed().contains(text))) {
                throw new AssertionError("no '" + text + "' in: " + printed());
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    String printed() throws IOException {
        return new String(Files.readAllBytes(out), UTF_8) + new String(Files.readAllBytes(err), UTF_8);
    }

    void signal(String name) throws Exception {
        toEnd(ROOT, Map.of(), "sh", "-c", "kill -s " + name + " " + process.pid());
    }

    /** Ends the input and waits. */
    Ended end() throws Exception {
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw new AssertionError("still running after: " + printed());
        }
        return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
    }
}
