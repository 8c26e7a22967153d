package org.cutsurf.formats.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the cells of some columns show of the decimal mark.
 *
 * @param shown the marks that some cell shows, as {@code 0,5} does
 * @param grouped those that some cell shows along with marked thousands, as {@code 1.234,5} does
 */
record Marks(Set<DecimalMark> shown, Set<DecimalMark> grouped) {
    static Marks of(List<Row> rows, int[] columns) {
        Marks found = new Marks(EnumSet.noneOf(DecimalMark.class), EnumSet.noneOf(DecimalMark.class));
        for (Row row : rows) {
            for (int k = 0; k < columns.length && columns[k] < row.cells().size(); k++) {
                Numeral numeral = Numeral.of(row.cell(columns[k]));
                numeral.shownMark().ifPresent(found.shown::add);
                numeral.shownMark().filter(mark -> numeral.grouped()).ifPresent(found.grouped::add);
            }
        }
        return found;
    }

    /** Returns the mark under which to read a cell such as {@code 1,234}, if these columns settle it. */
    Optional<DecimalMark> settle(String cell) {
        if (shown.size() != 1) {
            return Optional.empty();
        }
        DecimalMark mark = shown.iterator().next();
        return mark.isIn(cell) || grouped.contains(mark) ? Optional.of(mark) : Optional.empty();
    }
}
