package org.cutsurf.formats.text;

import org.cutsurf.api.BadInputException;

/** Bad input whose message already starts with its place. */
public final class LocatedException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final int line;

    LocatedException(int line, String message) {
        super(message);
        this.line = line;
    }

    /** Returns the line of the fault, counted from 1. */
    public int line() {
        return line;
    }
}
