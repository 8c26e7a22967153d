package org.cutsurf.formats.text;

import org.cutsurf.api.BadInputException;

/** Bad input whose message already starts with its place. */
public final class LocatedException extends BadInputException {
    private static final long serialVersionUID = 1L;

    LocatedException(String message) {
        super(message);
    }
}
