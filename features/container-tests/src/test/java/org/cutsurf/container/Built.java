package org.cutsurf.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has left what these tests need. */
final class Built {
    static final Path ROOT = Path.of(System.getProperty("cutsurf.root"));
    static final String VERSION = System.getProperty("cutsurf.version");
    static final Path TARGET = ROOT.resolve("features/container-tests/target");
    static final Path REPOSITORY = TARGET.resolve("repository");
    static final Path DOWNLOADS = Path.of(System.getProperty("cutsurf.downloads"));
    static final Path RUNTIME = ROOT.resolve("features/launcher/target/runtime");
    static final Path EXAMPLE_BUNDLE = TARGET.resolve("custom-bundle/target/custom-bundle.jar");
    static final Path EXAMPLE_PROBLEM = ROOT.resolve("examples/custom-bundle/problem.yaml");
    static final Path SIX_AGENTS = ROOT.resolve("examples/six-agents.yaml");

    /** The closed form of Fu and Wu's example. */
    static final double SIX_AGENTS_OPTIMUM = 46.625 - 3 * Math.sqrt(7);

    /** The squared distance from (3, 4) to the disc of radius 2. */
    static final double EXAMPLE_OPTIMUM = 9;

    /** How long to wait for what takes seconds, so that a loaded machine fails no test. */
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private Built() {}

    /** Returns the jars of the runtime's folders of bundles. */
    static List<Path> bundles(String... folders) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.list(RUNTIME.resolve("bundles").resolve(folder))) {
                files.sorted().forEach(jars::add);
            }
        }
        return jars;
    }

    static Path installed(String artifact) {
        return REPOSITORY.resolve(Path.of("org/cutsurf", artifact, VERSION, artifact + "-" + VERSION + ".jar"));
    }
}
