package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cutsurf.api.Settings;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The service registry, for the length of one command. */
final class OsgiInstallation implements Installation, AutoCloseable {
    private final BundleContext context;
    private final Map<String, ?> configuration;
    private final List<ServiceReference<?>> inUse = new CopyOnWriteArrayList<>();

    OsgiInstallation(BundleContext context, Map<String, ?> configuration) {
        this.context = context;
        this.configuration = configuration;
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        if (reference == null) {
            return Optional.empty();
        }
        inUse.add(reference);
        return Optional.ofNullable(context.getService(reference));
    }

    @Override
    public Settings defaults() {
        return SolveOptions.configured(configuration);
    }

    @Override
    public Optional<Path> userFolder() {
        return Optional.ofNullable(context.getProperty("cutsurf.bundles")).map(Path::of);
    }

    @Override
    public String version() {
        return context.getBundle().getVersion().toString();
    }

    @Override
    public void close() {
        try {
            inUse.forEach(context::ungetService);
        } catch (IllegalStateException stopped) {
            // This bundle was stopped during the command, which released its services already.
        }
    }
}
