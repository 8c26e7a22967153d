package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import java.nio.file.StandardCopyOption;

/** A copy of Karaf's minimal distribution in a process of its own, with no port and no remote repository. */
final class Karaf {
    private static final String VERSION = System.getProperty("karaf.version");

    private final Path home;
    private final Path output;
    private Process process;

    Karaf(Path scratch) throws IOException {
        home = scratch.resolve("karaf");
        output = scratch.resolve("output");
        Path distribution = Built.TARGET.resolve("apache-karaf-minimal-" + VERSION);
        try (Stream<Path> files = Files.walk(distribution)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(distribution.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.copy(Built.SIX_AGENTS, home.resolve("six-agents.yaml"));
        configure(
                "org.ops4j.pax.url.mvn.cfg",
                "org.ops4j.pax.url.mvn.offline = true",
                "org.ops4j.pax.url.mvn.repositories = " + Built.REPOSITORY.toUri() + "@id=built",
                "org.ops4j.pax.url.mvn.localRepository = " + Built.REPOSITORY);
        configure("custom.properties", "karaf.shutdown.port = -1", "karaf.delay.console = true");
        // Karaf's own list of Java versions ends at 21.
        if (Runtime.version().feature() > 21) {
            configure("custom.properties", "eecap-" + Runtime.version().feature() + " = ${eecap-21}");
        }
    }

    /** Appends lines to a file in etc, where they replace earlier ones of the same key. */
    void configure(String file, String... lines) throws IOException {
        Files.writeString(home.resolve("etc").resolve(file), "\n" + String.join("\n", lines) + "\n", APPEND);
    }

    /** Boots with these features only; the distribution's own choice includes an SSH server. */
    void start(String features, String... arguments) throws IOException {
        configure("org.apache.karaf.features.cfg", "featuresBoot = " + features);
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("sh", home + "/bin/karaf"), Stream.of(arguments)).toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Karaf's default options allow a security manager, with which Java 24 and later refuse to start.
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().put("KARAF_EXEC", "exec");
        process = builder.directory(home.toFile()).redirectErrorStream(true).redirectOutput(output.toFile()).start();
    }

    void type(String commands) throws IOException {
        process.getOutputStream().write(commands.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits until the output matches, and returns the match. */
    Matcher await(String regex) throws IOException, InterruptedException {
        Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
        long deadline = System.nanoTime() + Built.PATIENCE.toNanos();
        while (true) {
            String printed = new String(Files.readAllBytes(output), UTF_8);
            Matcher match = pattern.matcher(printed);
            if (match.find()) {
                return match;
            }
            assertThat(printed).doesNotContain("Error executing command", "Exception");
            assertThat(process.isAlive() && deadline - System.nanoTime() > 0)
                    .as("waiting for %s in:%n%s", regex, printed)
                    .isTrue();
            process.waitFor(200, TimeUnit.MILLISECONDS);
        }
    }

    /** Returns the TCP addresses on which the process listens, as Linux lists them. */
    List<String> listeningSockets() throws IOException {
        Path proc = Path.of("/proc", Long.toString(process.pid()));
        Set<String> open = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
            descriptors.forEach(descriptor -> open.add(target(descriptor)));
        }
        assertThat(open).as("the files that Karaf holds open").anyMatch(file -> file.endsWith(".jar"));
        List<String> listening = new ArrayList<>();
        for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                // The columns hold the local address, the state (0A for listening) and the inode at 1, 3 and 9.
                String[] columns = line.trim().split("\\s+", -1);
                if (columns[3].equals("0A") && open.contains("socket:[" + columns[9] + "]")) {
                    listening.add(columns[1]);
                }
            }
        }
        return listening;
    }

    void stop() throws InterruptedException {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }
}
