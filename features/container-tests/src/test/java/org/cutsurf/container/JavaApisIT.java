package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.cutsurf.container.client.OjAlgoClient;
import org.cutsurf.container.fluent.FluentClient;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both Java APIs, called from a bundle. Nothing is shared with the test's class path. */
class JavaApisIT {
    /** Each client finds the least height above 2y - y^2, which is 1. */
    @ParameterizedTest
    @ValueSource(classes = {OjAlgoClient.class, FluentClient.class})
    void solvesFromABundle(Class<?> client, @TempDir Path storage) throws Exception {
        List<Path> jars = Built.bundles("core", "optional");
        jars.add(Built.installed("cutsurf-ojalgo-plugin"));
        jars.add(TestBundles.holding(client));
        Felix felix = new Felix(storage, jars, Map.of());
        try {
            assertThat(felix.service(DoubleSupplier.class).getAsDouble()).isBetween(1.0, 1.000001);
        } finally {
            felix.stop();
        }
    }
}
