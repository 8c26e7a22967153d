package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.container.metatype.DescribedKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetatypeIT {
    @Test
    void theConfigurationDescribesEveryKindOfStrategy(@TempDir Path storage) throws Exception {
        List<Path> jars = Built.bundles("core", "shell");
        // Gogo would read the test's standard input, and File Install would watch the working directory.
        jars.removeIf(jar -> jar.getFileName().toString().matches(".*\\.(gogo|fileinstall)\\..*"));
        jars.add(TestBundles.holding(DescribedKeys.class));
        Felix felix = new Felix(storage, jars, Map.of());
        try {
            assertThat(felix.service(Supplier.class).get().toString().split(" ", -1))
                    .containsAll(Stream.of(Kind.values()).map(Kind::label).toList())
                    .contains("gap", "max-rounds");
        } finally {
            felix.stop();
        }
    }
}
