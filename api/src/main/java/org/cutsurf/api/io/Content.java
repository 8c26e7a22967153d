package org.cutsurf.api.io;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.osgi.annotation.versioning.ConsumerType;

/** Text that is made as it is written, such as a large result. It is always stored as UTF-8. */
@ConsumerType
@FunctionalInterface
public interface Content {
    /** Writes the text, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;

    /** Writes the text to a stream, and leaves the stream open. */
    default void sendTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        writeTo(out);
        out.flush();
    }

    /**
     * Stores the text atomically: whatever happens, the file holds all of it or its old content. The file keeps its
     * permissions, and a link to it stays a link.
     */
    default void saveAs(Path file) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        Path draft = Files.createFile(target.resolveSibling(
                ".cutsurf-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
        try {
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            // Unlike a channel, this stream is not closed by a late Ctrl-C.
            try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                sendTo(stream);
                stream.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
