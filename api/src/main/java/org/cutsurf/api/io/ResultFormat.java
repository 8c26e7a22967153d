package org.cutsurf.api.io;

import java.nio.file.Path;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.osgi.annotation.versioning.ProviderType;

/** Turns results into JSON and back. */
@ProviderType
public interface ResultFormat {
    /** Returns the result as JSON, with every digit of its numbers. */
    String toJson(Result result);

    /**
     * Reads a result file.
     *
     * @throws BadInputException with the file, line, column and cause
     */
    Result read(Path file);
}
