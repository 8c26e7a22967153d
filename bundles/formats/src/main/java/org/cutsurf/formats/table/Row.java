package org.cutsurf.formats.table;

import java.util.List;

/**
 * A row that is not blank.
 *
 * @param line where it starts in the file, counted from 1
 * @param cells without the spaces around them
 */
record Row(int line, List<String> cells) {
    /** Returns a cell; those that a short row lacks are empty. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
        return Numeral.of(cell(column)).isNumber();
    }

    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    int numerals() {
        int numerals = 0;
        for (String cell : cells) {
            numerals += Numeral.of(cell).isNumber() ? 1 : 0;
        }
        return numerals;
    }
}
