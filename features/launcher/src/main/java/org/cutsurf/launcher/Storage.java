package org.cutsurf.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Felix's cache: a private temporary folder for each process, so that the installation may be read-only. */
record Storage(Path folder) {
    /** Names the folder by the clock, since {@code createTempDirectory} spends 30 ms on seeding its generator. */
    static Storage create() throws LaunchException {
        String temporary = System.getProperty("java.io.tmpdir");
        Path folder = Path.of(temporary, "cutsurf-" + Long.toHexString(System.nanoTime()));
        try {
            if (!FileSystems.getDefault().supportedFileAttributeViews().contains("posix") || Files.exists(folder)) {
                return new Storage(Files.createTempDirectory("cutsurf-"));
            }
            return new Storage(Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))));
        } catch (IOException unwritable) {
            throw LaunchException.failure("cannot make a folder in " + temporary
                    + "; name another with CUTSURF_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        }
    }

    /** Returns the folder that File Install watches in place of the user's. */
    Path mirror() {
        return folder.resolve("mirror");
    }

    /** Removes what it can: Windows keeps files that are still open. */
    void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        if (file.delete()) {
            return;
        }
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
            file.delete();
        }
    }
}
