package org.cutsurf.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutsurf.formats.text.TextFile;

/**
 * One way in which a table may be laid out in its file.
 *
 * @param splitter with the separator
 * @param first the index of the table's first row, among those that are not blank
 * @param keys under which that row's cells match names
 * @param width how many columns it has, or 0 if only a match could make it the first row
 */
record Layout(Splitter splitter, int first, List<String> keys, int width) {
    /** The comma comes late, so that a single column of decimal commas is not split. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|');

    /** How far down the header may be. */
    private static final int ROWS_SEARCHED = 50;

    /** Returns the layouts to choose from, of which the earlier wins a tie. There is at least one. */
    static List<Layout> candidates(TextFile file) {
        List<Layout> layouts = new ArrayList<>();
        layouts.add(new Layout(new Splitter(file, SEPARATORS.get(0), 0), 0, List.of(), 0));
        addAll(file, 0, false, layouts);
        // A title that is no CSV, such as one that starts with a quoted word, hides all that follows it.
        List<String> top = file.text().lines().limit(ROWS_SEARCHED).toList();
        boolean belowData = false;
        for (int line = 0; line < top.size(); line++) {
            belowData |= Stream.of(top.get(line).split("[;\t,|]"))
                    .anyMatch(cell -> Numeral.of(cell.strip()).isNumber());
            if (isNoCsv(new TextFile(file.name(), top.get(line)))) {
                addAll(file, line + 1, belowData, layouts);
            }
        }
        return layouts;
    }

    private static boolean isNoCsv(TextFile line) {
        return line.text().stripLeading().startsWith("\"")
                && SEPARATORS.stream().noneMatch(separator -> new Splitter(line, separator, 0).splitsWhole());
    }

    private static void addAll(TextFile file, int skipped, boolean belowData, List<Layout> layouts) {
        for (char separator : SEPARATORS) {
            Splitter splitter = new Splitter(file, separator, skipped);
            List<Row> rows = splitter.top(ROWS_SEARCHED);
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                // Numbers can only start a table without a header, and only a separator that leaves numbers is right.
                int numerals = row.numerals();
                boolean belowHeader = index > 0 && rows.get(index - 1).filled() > 1;
                int width = numerals == 0 ? widthOfWords(row) : numerals;
                layouts.add(new Layout(
                        splitter, index, keysOf(row), belowData || (numerals > 0 && belowHeader) ? 0 : width));
            }
        }
    }

    /** A lone cell with a separator in it is a row that was split at the wrong one. */
    private static int widthOfWords(Row row) {
        return row.cells().size() == 1
                        && SEPARATORS.stream().anyMatch(sign -> row.cell(0).indexOf(sign) >= 0)
                ? 0
                : row.filled();
    }

    private static List<String> keysOf(Row row) {
        return row.cells().stream()
                .filter(cell -> cell.codePoints().anyMatch(Character::isLetter))
                .flatMap(cell ->
                        Stream.of(Headers.keyOf(cell), Headers.looseKeyOf(cell)).distinct())
                .toList();
    }

    int matches(Set<String> wantedKeys) {
        return (int) keys.stream().filter(wantedKeys::contains).count();
    }
}
