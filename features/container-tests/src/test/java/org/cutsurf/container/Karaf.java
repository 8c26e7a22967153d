package org.cutsurf.container;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A copy of Karaf's minimal distribution in a process of its own, with no port and no remote repository. */
final class Karaf {
    private static final String VERSION = System.getProperty("karaf.version");

    private final Path home;
    private final Path output;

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
        // These are only read, in this order. Verifying the features has downloaded what the first two lack.
        String repositories = Stream.of(home.resolve("system"), Built.REPOSITORY, Built.DOWNLOADS)
                .map(folder -> folder.toUri() + "@id=" + folder.getFileName())
                .collect(Collectors.joining(", "));
        configure(
                "org.ops4j.pax.url.mvn.cfg",
                "org.ops4j.pax.url.mvn.offline = true",
                "org.ops4j.pax.url.mvn.repositories = " + Built.REPOSITORY.toUri() + "@id=built",
                "org.ops4j.pax.url.mvn.defaultRepositories = " + repositories,
                "org.ops4j.pax.url.mvn.localRepository = " + scratch.resolve("repository"));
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
    Console start(String features, String... arguments) throws IOException {
        configure("org.apache.karaf.features.cfg", "featuresBoot = " + features);
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of("sh", home + "/bin/karaf"), Stream.of(arguments))
                        .toList());
        // Karaf's default options allow a security manager, with which Java 24 and later refuse to start.
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().put("KARAF_EXEC", "exec");
        return new Console(builder.directory(home.toFile()), output);
    }

    /** Returns the TCP addresses on which Karaf listens, as Linux lists them. */
    static List<String> listeningSockets(Console karaf) throws IOException {
        Path proc = Path.of("/proc", Long.toString(karaf.pid()));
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

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }
}
