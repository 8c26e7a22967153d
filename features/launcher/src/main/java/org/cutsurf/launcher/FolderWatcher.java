package org.cutsurf.launcher;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Keeps the shell in step with the user's folder, and says why a bundle from there does not start. */
final class FolderWatcher implements Runnable {
    static final long POLL_MILLIS = 100;

    /** Bundles that need each other may be dropped in one after another, and File Install starts them in turn. */
    private static final long PATIENCE_MILLIS = 1000;

    private final FolderMirror mirror;
    private final BundleContext context;
    private final String mirrorLocation;
    private final Consumer<String> complaints;

    /** By bundle, the revision that has been complained of. */
    private final Map<Long, Long> reported = new HashMap<>();

    FolderWatcher(FolderMirror mirror, Path mirrorFolder, BundleContext context, Consumer<String> complaints) {
        this.mirror = mirror;
        this.context = context;
        this.mirrorLocation = "/" + mirrorFolder.getFileName() + "/";
        this.complaints = complaints;
    }

    @Override
    public void run() {
        try {
            while (true) {
                Thread.sleep(POLL_MILLIS);
                mirror.update();
                Stream.of(context.getBundles()).filter(this::isStuck).forEach(this::explain);
            }
        } catch (InterruptedException | IllegalStateException stopped) {
            // The container has stopped.
        }
    }

    private boolean isStuck(Bundle bundle) {
        return bundle.getState() == Bundle.INSTALLED
                && bundle.getLocation().contains(mirrorLocation)
                && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
                && System.currentTimeMillis() - bundle.getLastModified() > PATIENCE_MILLIS
                && !Objects.equals(
                        reported.put(bundle.getBundleId(), bundle.getLastModified()), bundle.getLastModified());
    }

    /** Only an attempt to start it tells what it lacks. */
    private void explain(Bundle bundle) {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException | IllegalStateException refused) {
            String location = bundle.getLocation();
            complaints.accept(location.substring(location.lastIndexOf('/') + 1) + ": cannot load this bundle: "
                    + refused.getMessage());
        }
    }
}
