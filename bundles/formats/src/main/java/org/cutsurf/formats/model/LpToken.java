package org.cutsurf.formats.model;

import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/**
 * A word of an LP file.
 *
 * @param kind what it is
 * @param text as it was written; for a label, without its colon
 * @param value for a number
 * @param place where it starts
 * @param startsLine whether it is the first on its line
 */
record LpToken(Kind kind, String text, double value, Place place, boolean startsLine) {
    enum Kind {
        NAME,
        LABEL,
        NUMBER,
        PLUS,
        MINUS,
        TIMES,
        POWER,
        DIVIDED,
        OPEN,
        CLOSE,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        IMPLIES,
        MINIMIZE,
        MAXIMIZE,
        CONSTRAINTS,
        BOUNDS,
        INTEGERS,
        BINARIES,
        SEMI_CONTINUOUS,
        SOS,
        UNSUPPORTED,
        END,
        END_OF_FILE;

        /** Tells whether this ends the section before it. */
        boolean isHeading() {
            return compareTo(MINIMIZE) >= 0;
        }

        boolean isSign() {
            return this == PLUS || this == MINUS;
        }

        boolean isComparison() {
            return this == AT_MOST || this == AT_LEAST || this == EQUAL;
        }
    }

    boolean isInfinity() {
        return kind == Kind.NAME && Decimals.isInfinity(text);
    }

    BadInputException unexpected(String expected) {
        return place.error("expected " + expected + ", but found "
                + (kind == Kind.END_OF_FILE ? "the end of the file; is it cut short?" : Wording.quoted(text)));
    }
}
