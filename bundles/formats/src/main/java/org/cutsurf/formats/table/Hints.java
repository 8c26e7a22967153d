package org.cutsurf.formats.table;

import java.util.Optional;

/**
 * What the user says of a table, where its cells leave a doubt.
 *
 * @param mark the decimal mark
 * @param header whether the first row is a header
 * @param totalsAreData whether a row that looks like a row of totals is data all the same
 */
public record Hints(Optional<DecimalMark> mark, Optional<Boolean> header, boolean totalsAreData) {
    /** For a table that is named by its file alone. */
    public static final Hints NONE = new Hints(Optional.empty(), Optional.empty(), false);
}
