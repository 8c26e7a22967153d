package org.cutsurf.formats.text;

import org.cutsurf.api.BadInputException;

/**
 * A place in a file.
 *
 * @param file as the user named it
 * @param line counted from 1
 * @param column counted from 1, in characters; in a table, in cells
 */
public record Place(String file, int line, int column) {
    /** Returns the exception that reports a fault here. Control characters in it cannot reach a terminal. */
    public BadInputException error(String cause) {
        return new LocatedException(line, remark(cause));
    }

    /** Returns a remark on this place, without control characters. */
    public String remark(String text) {
        return Wording.printable(this + ": " + text);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
