package org.cutsurf.launcher;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/** Tells Felix which locations stand for a {@link ClassPathBundle}. */
final class ClassPathConnector implements ModuleConnector {
    private final Map<String, ConnectModule> modules = new HashMap<>();

    /** Returns the location under which to install a jar of the class path; none if it is a mere library. */
    Optional<String> offer(File jar) throws IOException {
        ClassPathBundle bundle = new ClassPathBundle(jar);
        if (bundle.isLibrary()) {
            return Optional.empty();
        }
        modules.put(jar.getPath(), () -> bundle);
        return Optional.of(jar.getPath());
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(modules.get(location));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // Nothing is stored.
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
