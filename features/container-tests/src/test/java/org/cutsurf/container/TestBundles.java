package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.nio.file.Files;
import java.nio.file.Path;

/** Packs a package of the test classes as a bundle, so that Felix loads it with a class loader of its own. */
final class TestBundles {
    private TestBundles() {}

    static Path holding(Class<?> component) throws Exception {
        String name = component.getPackageName();
        Path file =
                Files.createDirectories(Built.TARGET.resolve("test-bundles")).resolve(name + ".jar");
        try (Builder builder = new Builder()) {
            builder.addClasspath(Built.TARGET.resolve("test-classes").toFile());
            builder.setBundleSymbolicName(name);
            builder.setPrivatePackage(name);
            builder.setProperty("-noimportjava", "true");
            Jar jar = builder.build();
            assertThat(builder.getErrors()).isEmpty();
            jar.write(file.toFile());
        }
        return file;
    }
}
