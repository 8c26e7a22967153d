package org.cutsurf.formats.table;

import java.util.Locale;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;

/** One column of a table. Its cells are read only on request, so a column that nothing uses may hold anything. */
public final class Column {
    private final Table table;
    private final int index;
    private final String header;

    Column(Table table, int index, String header) {
        this.table = table;
        this.index = index;
        this.header = header;
    }

    /** Returns what a header and a name have in common if they match: "Max power (MW)" and max_power do. */
    static String keyOf(String header) {
        String plain = Typography.toAscii(header).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int k = 0; k < plain.length() && !startsUnit(plain, k); k++) {
            char character = plain.charAt(k);
            if (!Character.isWhitespace(character) && "_-[]#".indexOf(character) < 0) {
                key.append(character);
            }
        }
        return key.toString();
    }

    /** A bracket opens a unit, as in "power [MW]", unless it holds an index. */
    private static boolean startsUnit(String header, int at) {
        boolean bracket = header.charAt(at) == '(' || header.charAt(at) == '[';
        return bracket && at > 0 && at + 1 < header.length() && !Character.isDigit(header.charAt(at + 1));
    }

    /** Returns the header as it was written. */
    public String header() {
        return header;
    }

    /** Returns the place of the header. */
    public Place place() {
        return new Place(table.place().file(), table.place().line(), index + 1);
    }

    /** Returns the place of a cell; rows are counted from 0, below the header. */
    public Place placeOf(int row) {
        return table.placeOf(table.row(row), index);
    }

    /** Returns a cell that must not be empty. */
    public String text(int row) {
        String cell = table.row(row).cell(index);
        if (cell.isEmpty()) {
            throw error(row, "the cell is empty");
        }
        if (!TextFile.isReadable(cell)) {
            throw error(
                    row,
                    Wording.quoted(cell) + " is not Unicode, and its code page cannot be told; save the file as UTF-8, "
                            + "or name the page, as in {file: ..., encoding: windows-1251}");
        }
        return cell;
    }

    /** Returns a cell that must be a number. */
    public double number(int row) {
        String cell = text(row);
        Numeral numeral = Numeral.of(cell);
        Optional<DecimalMark> mark = table.statedMark();
        if (mark.isEmpty() && numeral.isAmbiguous()) {
            mark = table.markOfAmbiguous(cell);
            if (mark.isEmpty()) {
                throw error(
                        row,
                        Wording.quoted(cell) + " may mean " + Wording.number(numeral.withComma()) + " or "
                                + Wording.number(numeral.withPoint())
                                + "; name the decimal mark, as in {file: ..., decimal: \",\"} or decimal: \".\"");
            }
        }
        double number = numeral.with(mark.or(numeral::shownMark).orElse(DecimalMark.POINT));
        if (Double.isNaN(number)) {
            throw error(
                    row,
                    Wording.quoted(cell) + " is not a number" + (numeral.isNumber() ? " with that decimal mark" : ""));
        }
        return number;
    }

    /** Returns all cells, which must be numbers. */
    public double[] numbers() {
        double[] numbers = new double[table.size()];
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = number(row);
        }
        return numbers;
    }

    /** Tells whether any cell is a number. */
    public boolean hasNumbers() {
        for (int row = 0; row < table.size(); row++) {
            if (Numeral.of(table.row(row).cell(index)).isNumber()) {
                return true;
            }
        }
        return false;
    }

    private BadInputException error(int row, String cause) {
        String column = header.isEmpty() ? String.valueOf(index + 1) : Wording.quoted(header);
        return placeOf(row).error("row " + table.row(row).line() + ", column " + column + ": " + cause);
    }
}
