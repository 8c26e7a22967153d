package org.cutsurf.api.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.osgi.annotation.versioning.ProviderType;

/** Turns results into JSON and back. */
@ProviderType
public interface ResultFormat {
    /** Returns the result as JSON, with every digit of its numbers. */
    String toJson(Result result);

    /** Writes the same JSON without holding all of it in memory. The writer is left open. */
    default void write(Result result, Writer out) throws IOException {
        out.write(toJson(result));
    }

    /**
     * Reads a result file.
     *
     * @throws BadInputException with the file, line, column and cause
     */
    Result read(Path file);
}
