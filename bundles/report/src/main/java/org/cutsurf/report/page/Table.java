package org.cutsurf.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * A table over some rows, built column by column. A column that is empty in every row is left out.
 *
 * @param <R> what a row shows
 */
public final class Table<R> {
    /** With more columns than this, or a formula, a table does not fit a phone and becomes cards. */
    private static final int WIDEST_NARROW = 4;

    private final List<R> rows;
    private final List<Column> columns = new ArrayList<>();

    private enum Content {
        TEXT,
        NUMBER,
        FORMULA
    }

    private record Column(String heading, Content content, List<String> cells) {
        String style() {
            return content.name().toLowerCase(Locale.ROOT);
        }
    }

    /** Starts a table without columns. */
    public Table(List<R> rows) {
        this.rows = rows;
    }

    /** Adds a column of words. */
    public Table<R> text(String heading, Function<R, String> cell) {
        return add(heading, Content.TEXT, cell);
    }

    /** Adds a column of numbers. */
    public Table<R> number(String heading, Function<R, String> cell) {
        return add(heading, Content.NUMBER, cell);
    }

    /** Adds a column of formulas. */
    public Table<R> formula(String heading, Function<R, String> cell) {
        return add(heading, Content.FORMULA, cell.andThen(Format::formula));
    }

    private Table<R> add(String heading, Content content, Function<R, String> cell) {
        List<String> cells = rows.stream().map(cell).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
            columns.add(new Column(heading, content, cells));
        }
        return this;
    }

    /** Writes the table. */
    public void writeTo(Html html) {
        boolean wide = columns.size() > WIDEST_NARROW
                || columns.stream().anyMatch(column -> column.content() == Content.FORMULA);
        html.open("div", "class", wide ? "scroll wide" : "scroll")
                .open("table")
                .open("thead")
                .open("tr");
        columns.forEach(column -> html.element("th", column.heading(), "class", column.style()));
        html.close().close().open("tbody");
        for (int row = 0; row < rows.size(); row++) {
            html.open("tr");
            for (Column column : columns) {
                writeCell(html, column, column.cells().get(row), wide);
            }
            html.close();
        }
        html.close().close().close();
    }

    private static void writeCell(Html html, Column column, String cell, boolean wide) {
        if (column.content() == Content.FORMULA) {
            html.open("td", "class", column.style()).element("code", cell).close();
        } else if (wide) {
            html.element("td", cell, "class", column.style(), "data-label", column.heading());
        } else {
            html.element("td", cell, "class", column.style());
        }
    }
}
