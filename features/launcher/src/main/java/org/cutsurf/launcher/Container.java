package org.cutsurf.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Embedded Felix, running the bundles of one {@link Plan}. */
final class Container {
    static final String NO_BUNDLE = "not an OSGi bundle, since it has no Bundle-SymbolicName";

    private static final String GOGO = "org.apache.felix.gogo";
    private static final String FILE_INSTALL = "org.apache.felix.fileinstall";
    private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

    private static final long STOP_MILLIS = 3000;

    private final Framework felix;

    private Container(Framework felix) {
        this.felix = felix;
    }

    /** Returns once every bundle is active, and every service is registered with its configuration. */
    static Container start(Path home, Plan plan, Storage storage) throws LaunchException {
        List<File> jars = new ArrayList<>();
        for (String group : plan.groups()) {
            jars.addAll(jarsIn(home.resolve("bundles").resolve(group)));
        }
        try {
            return plan.isOpen() ? startOpen(jars, plan, storage) : startClosed(jars, storage);
        } catch (BundleException | IOException broken) {
            throw LaunchException.failure("the installation in " + home + " is damaged: " + broken.getMessage());
        }
    }

    /** With none but our own bundles, which are on the class path too, nothing needs a class loader of its own. */
    private static Container startClosed(List<File> jars, Storage storage) throws BundleException, IOException {
        Map<String, String> properties = commonProperties(storage);
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES, "");
        properties.put(Constants.FRAMEWORK_SYSTEMCAPABILITIES, "");
        properties.put("felix.service.urlhandlers", "false");
        ClassPathConnector connector = new ClassPathConnector();
        Framework felix = new FrameworkFactory().newFramework(properties, connector);
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            Optional<String> location = connector.offer(jar);
            if (location.isPresent()) {
                bundles.add(felix.getBundleContext().installBundle(location.get()));
            }
        }
        startInOrder(bundles);
        return new Container(felix);
    }

    /** Wires every bundle by its manifest, so that others can join them, and any can be stopped or replaced. */
    private static Container startOpen(List<File> jars, Plan plan, Storage storage)
            throws BundleException, LaunchException {
        // A bundle that asks this loader for services must not get the class path's copies of them.
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        Container container = new Container(new FrameworkFactory().newFramework(openProperties(plan, storage)));
        container.felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            if (plan.live() || !jar.getName().startsWith(GOGO)) {
                bundles.add(container.install(jar));
            }
        }
        if (plan.userFolder().isPresent()) {
            container.startWithFolder(bundles, plan.userFolder().get(), plan.live(), storage);
        } else {
            startInOrder(bundles);
        }
        return container;
    }

    private void startWithFolder(List<Bundle> bundles, Path folder, boolean live, Storage storage)
            throws BundleException, LaunchException {
        FolderMirror mirror = new FolderMirror(
                folder, storage.mirror(), live ? List.of(".cfg", ".jar") : List.of(".cfg"), Main::tell);
        mirror.update();
        startInOrder(bundles);
        if (live) {
            Thread watcher = new Thread(
                    new FolderWatcher(mirror, storage.mirror(), felix.getBundleContext(), Main::tell),
                    "cutsurf-folder");
            watcher.setDaemon(true);
            watcher.start();
        } else {
            addUserBundles(folder);
        }
    }

    /** Returns the command line of the commands bundle, which maps arguments to an exit code. */
    @SuppressWarnings("unchecked") // the service's type is from the JDK, so that no class is shared with a bundle
    ToIntFunction<List<String>> commandLine() throws LaunchException {
        BundleContext context = felix.getBundleContext();
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntFunction.class.getName(), "(osgi.command.scope=cutsurf)");
            if (found == null) {
                throw LaunchException.failure("the bundle cutsurf-commands is missing from the installation");
            }
            return (ToIntFunction<List<String>>) context.getService(found[0]);
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Lets the bundles release what they hold. */
    void stop() {
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLIS);
        } catch (BundleException | InterruptedException unfinished) {
            System.err.println("cutsurf: the container did not stop cleanly: " + unfinished);
        }
    }

    private static Map<String, String> commonProperties(Storage storage) {
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, storage.folder().toString());
        properties.put("felix.cache.locking", "false");
        properties.put("felix.resolver.parallelism", "1");
        properties.put("felix.log.level", "0");
        return properties;
    }

    private static Map<String, String> openProperties(Plan plan, Storage storage) {
        Map<String, String> properties = commonProperties(storage);
        properties.put("felix.bootdelegation.implicit", "false");
        properties.put("gosh.args", "--nointeractive --quiet");
        if (plan.userFolder().isPresent()) {
            properties.put("cutsurf.bundles", plan.userFolder().get().toString());
            properties.put("felix.fileinstall.dir", storage.mirror().toString());
            properties.put("felix.fileinstall.filter", ".*\\.(jar|cfg)");
            properties.put("felix.fileinstall.subdir.mode", "skip");
            properties.put(
                    "felix.fileinstall.tmpdir",
                    storage.folder().resolve("watched").toString());
            properties.put("felix.fileinstall.noInitialDelay", "true");
            properties.put("felix.fileinstall.poll", String.valueOf(FolderWatcher.POLL_MILLIS));
            properties.put("felix.fileinstall.enableConfigSave", "false");
        }
        return properties;
    }

    /**
     * Configuration Admin tells of changes on a thread of its own. Starting File Install after it, and the components
     * last, gives them the user's configuration from the first moment.
     */
    private static void startInOrder(List<Bundle> bundles) throws BundleException {
        List<String> last = List.of(FILE_INSTALL, COMPONENT_RUNTIME);
        for (int turn = -1; turn < last.size(); turn++) {
            for (Bundle bundle : bundles) {
                if (last.indexOf(String.valueOf(bundle.getSymbolicName())) == turn) {
                    start(bundle);
                }
            }
        }
    }

    /** Unlike File Install, which would keep trying, a single command refuses a jar that does not work. */
    private void addUserBundles(Path folder) throws LaunchException {
        Map<File, Bundle> bundles = new LinkedHashMap<>();
        File current = folder.toFile();
        try {
            for (File jar : jarsIn(folder)) {
                current = jar;
                Bundle bundle = install(jar);
                if (bundle.getSymbolicName() == null) {
                    throw LaunchException.badInput(jar + ": " + NO_BUNDLE);
                }
                bundles.put(jar, bundle);
            }
            for (Map.Entry<File, Bundle> installed : bundles.entrySet()) {
                current = installed.getKey();
                start(installed.getValue());
            }
        } catch (BundleException refused) {
            String cause = refused.getCause() == null ? "" : " (" + refused.getCause() + ")";
            throw LaunchException.badInput(current + ": cannot load this bundle: " + refused.getMessage() + cause);
        }
    }

    /** Uses the jar where it is, without a copy in the cache. */
    private Bundle install(File jar) throws BundleException {
        return felix.getBundleContext()
                .installBundle("reference:file:" + jar.getPath().replace("%", "%25"));
    }

    private static void start(Bundle bundle) throws BundleException {
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    private static List<File> jarsIn(Path folder) throws LaunchException {
        File[] files = folder.toFile().listFiles();
        if (files == null) {
            throw LaunchException.failure("cannot read the folder " + folder);
        }
        Arrays.sort(files);
        return Arrays.stream(files)
                .filter(file -> file.getName().endsWith(".jar"))
                .toList();
    }
}
