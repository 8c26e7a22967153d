package org.cutsurf.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;

/**
 * A jar on the class path, offered to Felix as a bundle through OSGi Connect.
 *
 * <p>Felix and Declarative Services run it as any other, but its classes come from the application's loader, the only
 * kind for which a class-data archive also holds lambdas. There are no packages to wire, so its headers name none.
 */
final class ClassPathBundle implements ConnectContent {
    private static final String COMPONENTS = "Service-Component";

    private static final List<String> KEPT_HEADERS = List.of(
            Constants.BUNDLE_MANIFESTVERSION,
            Constants.BUNDLE_SYMBOLICNAME,
            Constants.BUNDLE_VERSION,
            Constants.BUNDLE_ACTIVATOR,
            COMPONENTS);

    private final JarFile jar;
    private final Map<String, String> headers = new HashMap<>();

    ClassPathBundle(File file) throws IOException {
        jar = new JarFile(file, false);
        Manifest manifest = jar.getManifest();
        Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
        for (String header : KEPT_HEADERS) {
            String value = attributes.getValue(header);
            if (value != null) {
                headers.put(header, value);
            }
        }
    }

    /** Tells whether it has nothing to start, so that being on the class path is enough. */
    boolean isLibrary() {
        return !headers.containsKey(COMPONENTS) && !headers.containsKey(Constants.BUNDLE_ACTIVATOR);
    }

    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.of(headers);
    }

    /** Lists the components alone, since the list is searched again for each of them. */
    @Override
    public Iterable<String> getEntries() {
        String components = headers.get(COMPONENTS);
        return components == null ? List.of() : List.of(components.split(",", -1));
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        ZipEntry entry = jar.getEntry(path);
        return entry == null ? Optional.empty() : Optional.of(new Entry(jar, entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ClassLoader.getSystemClassLoader());
    }

    @Override
    public void open() {
        // The jar is open for as long as the process runs, as it is for the class loader.
    }

    @Override
    public void close() {
        // See open.
    }

    private record Entry(JarFile jar, ZipEntry entry) implements ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
