package org.cutsurf.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.util.tracker.ServiceTracker;

/** A running Felix framework. */
final class Felix {
    private final Framework framework;

    /** Boots with these bundles, and with the given framework properties. */
    Felix(Path storage, List<Path> jars, Map<String, String> properties) throws BundleException {
        Map<String, String> configuration = new HashMap<>(properties);
        configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        configuration.put("felix.service.urlhandlers", "false");
        framework = new org.apache.felix.framework.Felix(configuration);
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(framework.getBundleContext().installBundle("reference:file:" + jar));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    /** Boots the runtime's bundles, but shares the API's classes with the test, which can then call the services. */
    static Felix sharingTheApi(Path storage) throws IOException, BundleException {
        List<Path> jars = Built.bundles("core", "optional");
        Path api = Built.RUNTIME.resolve("bundles/core/cutsurf-api.jar");
        jars.remove(api);
        try (JarFile jar = new JarFile(api.toFile())) {
            String packages = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
            return new Felix(storage, jars, Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages));
        }
    }

    Bundle install(Path jar) throws BundleException {
        Bundle bundle = framework.getBundleContext().installBundle(jar.toUri().toString());
        bundle.start();
        return bundle;
    }

    /** Uninstalls a bundle, and waits until Felix has discarded its class loader. */
    void remove(Bundle bundle) throws BundleException, InterruptedException {
        bundle.uninstall();
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), event -> refreshed.countDown());
        assertThat(refreshed.await(Built.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
    }

    Bundle bundle(String symbolicName) {
        return Stream.of(framework.getBundleContext().getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Waits for a service. */
    <T> T service(Class<T> type) throws InterruptedException {
        ServiceTracker<T, T> tracker = new ServiceTracker<>(framework.getBundleContext(), type, null);
        tracker.open();
        return Objects.requireNonNull(tracker.waitForService(Built.PATIENCE.toMillis()), type.getName());
    }

    void stop() throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(Built.PATIENCE.toMillis());
    }
}
