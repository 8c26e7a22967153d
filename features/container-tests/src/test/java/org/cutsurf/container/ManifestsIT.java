package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The design's rules on who may use whom, as the built manifests state them. */
class ManifestsIT {
    private static final String API = "org.cutsurf.api";
    private static final String MODELING = "org.cutsurf.modeling";
    private static final String SPARSE = "org.cutsurf.sparse";

    /** Every package that users, or other bundles, can see. Adding one here is a promise to keep it. */
    private static final Map<String, Set<String>> EXPORTS = Map.of(
            API,
            Set.of(API, API + ".io", API + ".network", API + ".problem", API + ".strategy"),
            MODELING,
            Set.of(MODELING, MODELING + ".sets"),
            SPARSE,
            Set.of(SPARSE),
            "org.cutsurf.ojalgo.plugin",
            Set.of("org.cutsurf.ojalgo"));

    private static final Set<String> USERS_OF_MODELING =
            Set.of(MODELING, "org.cutsurf.formats", "org.cutsurf.ojalgo.plugin");

    private static final Set<String> USERS_OF_SPARSE = Set.of(MODELING, "org.cutsurf.newton");

    static List<Path> bundles() throws IOException {
        List<Path> jars = Built.bundles("core", "optional");
        jars.removeIf(jar -> !jar.getFileName().toString().startsWith("cutsurf-"));
        jars.add(Built.installed("cutsurf-ojalgo-plugin"));
        jars.add(Built.EXAMPLE_BUNDLE);
        return jars;
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void importsNoOtherImplementation(Path jar) throws IOException {
        Domain manifest = manifest(jar);
        String name = manifest.getBundleSymbolicName().getKey();
        Set<String> allowed = new HashSet<>(EXPORTS.get(API));
        allowed.addAll(EXPORTS.getOrDefault(name, Set.of()));
        if (USERS_OF_MODELING.contains(name)) {
            allowed.addAll(EXPORTS.get(MODELING));
        }
        if (USERS_OF_SPARSE.contains(name)) {
            allowed.add(SPARSE);
        }

        manifest.getImportPackage().forEach((imported, attributes) -> {
            if (imported.startsWith("org.cutsurf")) {
                assertThat(imported).isIn(allowed);
                assertThat(attributes.getVersion())
                        .as("the range of %s", imported)
                        .startsWith("[");
            }
        });
        assertThat(manifest.getRequireBundle()).isEmpty();
        assertThat(manifest.getDynamicImportPackage()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void exportsOnlyItsFewVersionedPackages(Path jar) throws IOException {
        Domain manifest = manifest(jar);

        assertThat(manifest.getExportPackage().keySet())
                .filteredOn(exported -> !exported.startsWith("org.ojalgo"))
                .containsExactlyInAnyOrderElementsOf(
                        EXPORTS.getOrDefault(manifest.getBundleSymbolicName().getKey(), Set.of()));
        assertThat(manifest.getExportPackage().values()).allMatch(attributes -> attributes.getVersion() != null);
    }

    private static Domain manifest(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return Domain.domain(file.getManifest());
        }
    }
}
