package org.cutsurf.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;

/**
 * Splits a text into rows and cells.
 *
 * @param file the text
 * @param separator what stands between cells
 * @param skipped how many lines at the top are passed over unread
 */
record Splitter(TextFile file, char separator, int skipped) {
    private static final int MOST_COLUMNS = 1_000_000;

    /** Returns up to a number of rows from the top, as far as they can be split. */
    List<Row> top(int mostRows) {
        List<Row> rows = new ArrayList<>();
        split(mostRows, rows);
        return rows;
    }

    /** Returns all rows from one on, counting those that are not blank from 0. */
    List<Row> rowsFrom(int first) {
        List<Row> rows = new ArrayList<>();
        if (!split(Integer.MAX_VALUE, rows)) {
            int line = (rows.isEmpty() ? skipped : rows.get(rows.size() - 1).line()) + 1;
            throw new Place(file.name(), line, 1)
                    .error("row " + line + " cannot be split into cells; look for a quotation mark without its partner"
                            + (file.text().length() > MOST_COLUMNS
                                    ? ", or more than the limit of " + Wording.count(MOST_COLUMNS) + " columns"
                                    : ""));
        }
        return rows.subList(Math.min(first, rows.size()), rows.size());
    }

    boolean splitsWhole() {
        return split(Integer.MAX_VALUE, new ArrayList<>());
    }

    /** Collects rows, and tells whether that ended well. */
    private boolean split(int mostRows, List<Row> rows) {
        CsvReader.CsvReaderBuilder dialect = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowUnclosedQuote(false);
        CsvRecordHandler handler = CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS));
        StringReader text = new StringReader(file.text().substring(file.offsetOf(skipped + 1, 1)));
        try (CsvReader<CsvRecord> records = dialect.build(handler, text)) {
            for (CsvRecord record : records) {
                String[] cells = new String[record.getFieldCount()];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = record.getField(column).strip();
                }
                Row row = new Row(skipped + (int) record.getStartingLineNumber(), List.of(cells));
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
