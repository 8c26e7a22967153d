package org.cutsurf.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/** A CSV table: named columns over rows that are not blank. Used by one thread. */
public final class Table {
    private final String file;
    private final char separator;
    private final Hints hints;
    private final Row header;
    private final List<Row> rows;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, List<Column>> columnsByKey = new HashMap<>();
    private final Map<String, List<Column>> columnsByLooseKey = new HashMap<>();
    private final Map<List<Integer>, List<Column>> selections = new HashMap<>();
    private final Supplier<Marks> allMarks;

    Table(String file, char separator, List<Row> all, boolean headed, Hints hints) {
        Row first = all.get(0);
        this.file = file;
        this.separator = separator;
        this.hints = hints;
        this.header = headed
                ? first
                : new Row(first.line(), Collections.nCopies(first.cells().size(), ""));
        this.rows = headed ? all.subList(1, all.size()) : all;
        this.allMarks = marksOf(IntStream.range(0, header.cells().size()).toArray());
        for (String name : header.cells()) {
            Column column = new Column(this, columns.size(), marksOf(columns.size()));
            columns.add(column);
            columnsByKey
                    .computeIfAbsent(Headers.keyOf(name), key -> new ArrayList<>())
                    .add(column);
            columnsByLooseKey
                    .computeIfAbsent(Headers.looseKeyOf(name), key -> new ArrayList<>())
                    .add(column);
        }
        SplitNumbers.refuseOverlongRows(this);
    }

    /** Returns where the header is. */
    public Place place() {
        return placeOf(header, 0);
    }

    /** Returns the number of rows below the header. */
    public int size() {
        return rows.size();
    }

    /** Refuses a table that is only a header. */
    public void requireRows() {
        if (rows.isEmpty()) {
            throw place().error("the table has no rows below its header");
        }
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
        String key = Headers.keyOf(name);
        List<Column> similar = key.isEmpty()
                ? List.of()
                : columnsByKey.getOrDefault(key, columnsByLooseKey.getOrDefault(key, List.of()));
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

    /**
     * Returns the columns that a problem uses, ready to be read. They alone settle the decimal mark, and the table is
     * refused if a row of totals or a number that was split at its comma would pass as their data.
     */
    public List<Column> use(Collection<Column> used) {
        return selections.computeIfAbsent(used.stream().map(Column::index).toList(), indices -> {
            List<Column> selected = select(used);
            TotalRows.refuse(this, ascending(used), true);
            return selected;
        });
    }

    /** Does what {@link #use} does, but for looking for totals. */
    List<Column> select(Collection<Column> used) {
        int[] indices = ascending(used);
        SplitNumbers.refuse(this, indices);
        Supplier<Marks> marks = marksOf(indices);
        return used.stream()
                .map(column -> new Column(this, column.index(), marks))
                .toList();
    }

    static int[] ascending(Collection<Column> columns) {
        return columns.stream().mapToInt(Column::index).sorted().distinct().toArray();
    }

    Row header() {
        return header;
    }

    List<Row> rows() {
        return rows;
    }

    char separator() {
        return separator;
    }

    Hints hints() {
        return hints;
    }

    Place placeOf(Row row, int column) {
        return new Place(file, row.line(), column + 1);
    }

    /**
     * Returns the decimal mark under which to read a cell such as {@code 1,234}, if there is no doubt. A column that is
     * not used may hold item numbers or dates, so it can raise a doubt, but never settle one.
     */
    Optional<DecimalMark> markOfAmbiguous(String cell, Marks used) {
        Optional<DecimalMark> settled = used.settle(cell);
        boolean semicolons = separator == ';' && columns.size() > 1;
        if (settled.isPresent() || semicolons) {
            return settled;
        }
        boolean commaShown = (separator == ',' ? used : allMarks.get()).shown().contains(DecimalMark.COMMA);
        boolean pointIsUsual = DecimalMark.POINT.isIn(cell)
                ? !commaShown || (separator == ',' && used.shown().contains(DecimalMark.POINT))
                : !commaShown && Money.isWrittenWithPoint(cell);
        return pointIsUsual ? Optional.of(DecimalMark.POINT) : Optional.empty();
    }

    /** Most tables have no ambiguous cell, so their marks are gathered only on request. */
    private Supplier<Marks> marksOf(int... indices) {
        List<Marks> gathered = new ArrayList<>(1);
        return () -> {
            if (gathered.isEmpty()) {
                gathered.add(Marks.of(rows, indices));
            }
            return gathered.get(0);
        };
    }
}
