package org.cutsurf.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;
import org.jspecify.annotations.Nullable;

/** A CSV table: named columns over rows that are not blank. Used by one thread. */
public final class Table {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "somme", "totale", "итого", "合计", "合計");

    private final String file;
    private final char separator;
    private final Optional<DecimalMark> statedMark;
    private final Row header;
    private final List<Row> rows;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, List<Column>> columnsByKey = new HashMap<>();
    private @Nullable Evidence evidence;

    /** The decimal marks that some cell shows, and those that some cell shows along with marked thousands. */
    private record Evidence(Set<DecimalMark> shown, Set<DecimalMark> grouped) {}

    /**
     * Finds the table in a text.
     *
     * @param wantedNames names that may be headers; they tell the header from titles and notes above it
     * @param statedMark the decimal mark, if the user has named it
     * @throws BadInputException if there are no rows, or they do not fit the header
     */
    public Table(TextFile text, Collection<String> wantedNames, Optional<DecimalMark> statedMark) {
        Set<String> wantedKeys = new HashSet<>();
        wantedNames.forEach(name -> wantedKeys.add(Column.keyOf(name)));
        wantedKeys.remove("");
        Layout layout = Layout.detect(text, wantedKeys);
        List<Row> all = layout.rows(text);
        if (all.isEmpty()) {
            throw text.placeOf(0).error("the table is empty");
        }
        Row first = all.get(0);
        boolean headerless = layout.matches() == 0 && 2 * first.numerals() >= first.filled();
        this.file = text.name();
        this.separator = layout.separator();
        this.statedMark = statedMark;
        this.header = headerless
                ? new Row(first.line(), Collections.nCopies(first.cells().size(), ""))
                : first;
        this.rows = headerless ? all : all.subList(1, all.size());
        for (String name : header.cells()) {
            Column column = new Column(this, columns.size(), name);
            columns.add(column);
            columnsByKey
                    .computeIfAbsent(Column.keyOf(name), key -> new ArrayList<>())
                    .add(column);
        }
        if (rows.isEmpty()) {
            throw place().error("the table has no rows below its header");
        }
        refuseOverlongRows();
        refuseTotals();
    }

    /** Returns where the header is. */
    public Place place() {
        return placeOf(header, 0);
    }

    /** Returns the number of rows below the header. */
    public int size() {
        return rows.size();
    }

    /** Returns all columns, from left to right. */
    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Returns the headers that are not empty. */
    public List<String> headers() {
        return header.cells().stream().filter(name -> !name.isEmpty()).toList();
    }

    /** Finds the column with exactly this header, or else the one that differs only in case, spaces or a unit. */
    public Optional<Column> column(String name) {
        String key = Column.keyOf(name);
        List<Column> similar = key.isEmpty() ? List.of() : columnsByKey.getOrDefault(key, List.of());
        List<Column> found = similar.size() <= 1
                ? similar
                : similar.stream()
                        .filter(column -> column.header().equals(name))
                        .toList();
        if (found.size() == 1 || similar.isEmpty()) {
            return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
        }
        throw similar.get(1)
                .place()
                .error("the columns " + Wording.quoted(similar.get(0).header()) + " and "
                        + Wording.quoted(similar.get(1).header()) + " both match " + Wording.quoted(name));
    }

    /** Finds the first column with exactly this header. */
    public Optional<Column> columnHeaded(String name) {
        int index = header.cells().indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
    }

    Row row(int row) {
        return rows.get(row);
    }

    Place placeOf(Row row, int column) {
        return new Place(file, row.line(), column + 1);
    }

    Optional<DecimalMark> statedMark() {
        return statedMark;
    }

    /**
     * Returns the decimal mark under which to read a cell such as {@code 1,234}, if the rest of the table settles it.
     */
    Optional<DecimalMark> markOfAmbiguous(String cell) {
        Evidence found = evidence == null ? gatherEvidence() : evidence;
        evidence = found;
        boolean semicolons = separator == ';' && columns.size() > 1;
        boolean pointIsUsual = !semicolons && DecimalMark.POINT.isIn(cell);
        if (found.shown().size() != 1) {
            boolean noDoubt = found.shown().isEmpty() || separator == ',';
            return pointIsUsual && noDoubt ? Optional.of(DecimalMark.POINT) : Optional.empty();
        }
        DecimalMark mark = found.shown().iterator().next();
        return mark.isIn(cell) || found.grouped().contains(mark) ? Optional.of(mark) : Optional.empty();
    }

    private Evidence gatherEvidence() {
        Evidence found = new Evidence(EnumSet.noneOf(DecimalMark.class), EnumSet.noneOf(DecimalMark.class));
        for (Row row : rows) {
            for (String cell : row.cells()) {
                Numeral numeral = Numeral.of(cell);
                numeral.shownMark().ifPresent(found.shown()::add);
                numeral.shownMark().filter(mark -> numeral.grouped()).ifPresent(found.grouped()::add);
            }
        }
        return found;
    }

    /** A separator inside a cell shifts the rest of its row, and the shifted cells would pass as numbers. */
    private void refuseOverlongRows() {
        int width = header.cells().size();
        boolean allAlike = true;
        for (Row row : rows) {
            allAlike &= row.cells().size() == rows.get(0).cells().size();
        }
        for (Row row : rows) {
            int size = row.cells().size();
            boolean spills = size > width
                    && !String.join("", row.cells().subList(width, size)).isEmpty();
            if (spills || (size > width && !allAlike)) {
                throw placeOf(row, width)
                        .error("row " + row.line() + " has " + size + " cells, but the table has " + width
                                + " columns; put quotes around a cell that holds the separator");
            }
        }
    }

    private void refuseTotals() {
        Row last = rows.get(rows.size() - 1);
        for (int column = 0; rows.size() > 1 && column < last.cells().size(); column++) {
            if (TOTALS.contains(Column.keyOf(last.cell(column)).replace(":", ""))) {
                throw placeOf(last, column)
                        .error("row " + last.line() + " looks like a row of totals, which would count as data; "
                                + "remove it, or rename " + Wording.quoted(last.cell(column)));
            }
        }
    }
}
