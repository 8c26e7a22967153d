package org.cutsurf.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;

/**
 * How a table is laid out. Neither the separator nor the header is marked, but the right pair shows itself: it is the
 * one that yields the most names that the problem uses, and then the most columns.
 *
 * @param separator what stands between cells
 * @param header the index of the first row of the table, among those that are not blank
 * @param matches how many cells of that row are wanted names
 * @param width how many are filled
 */
record Layout(char separator, int header, int matches, int width) {
    /** The comma comes late, so that a single column of decimal commas is not split. */
    private static final char[] SEPARATORS = {';', '\t', ',', '|'};

    /** How far down the header may be. */
    private static final int ROWS_SEARCHED = 50;

    static Layout detect(TextFile file, Set<String> wantedKeys) {
        Layout best = new Layout(SEPARATORS[0], 0, 0, 0);
        for (char separator : SEPARATORS) {
            List<Row> rows = new ArrayList<>();
            split(file, separator, ROWS_SEARCHED, rows);
            for (int index = 0; index < rows.size(); index++) {
                Layout candidate = candidate(separator, rows, index, wantedKeys);
                best = candidate.beats(best) ? candidate : best;
            }
        }
        return best;
    }

    private static Layout candidate(char separator, List<Row> rows, int index, Set<String> wantedKeys) {
        Row row = rows.get(index);
        int matches = 0;
        for (String cell : row.cells()) {
            matches += wantedKeys.contains(Column.keyOf(cell)) ? 1 : 0;
        }
        // A row of data can only start a table without a header, and only a separator that leaves numbers is right.
        int numerals = row.numerals();
        boolean belowHeader = index > 0 && rows.get(index - 1).filled() > 1;
        int width = numerals == 0 ? row.filled() : numerals;
        return new Layout(separator, index, matches, (numerals > 0 && belowHeader) ? 0 : width);
    }

    private boolean beats(Layout other) {
        return matches != other.matches ? matches > other.matches : width > other.width;
    }

    /** Returns the header and all rows below it. */
    List<Row> rows(TextFile file) {
        List<Row> rows = new ArrayList<>();
        if (!split(file, separator, Integer.MAX_VALUE, rows)) {
            int line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
            throw new Place(file.name(), line, 1)
                    .error("row " + line
                            + " cannot be split into cells; look for a quotation mark without its partner");
        }
        return rows.subList(Math.min(header, rows.size()), rows.size());
    }

    /** Collects rows, and tells whether that ended well. */
    private static boolean split(TextFile file, char separator, int mostRows, List<Row> rows) {
        CsvReader.CsvReaderBuilder dialect = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowUnclosedQuote(false);
        try (CsvReader<CsvRecord> records = dialect.ofCsvRecord(file.text())) {
            for (CsvRecord record : records) {
                String[] cells = new String[record.getFieldCount()];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = record.getField(column).strip();
                }
                Row row = new Row((int) record.getStartingLineNumber(), List.of(cells));
                if (row.filled() > 0) {
                    rows.add(row);
                }
                if (rows.size() == mostRows) {
                    break;
                }
            }
            return true;
        } catch (CsvParseException | IOException malformed) {
            return false;
        }
    }
}
