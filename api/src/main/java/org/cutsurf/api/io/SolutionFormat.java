package org.cutsurf.api.io;

import java.io.IOException;
import java.io.Writer;
import org.cutsurf.api.Result;
import org.osgi.annotation.versioning.ProviderType;

/** Turns a result's decision into a table for a spreadsheet. */
@ProviderType
public interface SolutionFormat {
    /** The first line of the table. */
    String HEADER = "agent,variable,value";

    /** Writes CSV with a row for each variable; a shared one has no agent. The writer is left open. */
    void write(Result result, Writer out) throws IOException;
}
