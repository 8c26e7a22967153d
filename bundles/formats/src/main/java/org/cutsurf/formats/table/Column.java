package org.cutsurf.formats.table;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;
import org.jspecify.annotations.Nullable;

/** One column of a table. Its cells are read only on request, so a column that nothing uses may hold anything. */
public final class Column {
    private final Table table;
    private final int index;
    private final Supplier<Marks> marks;
    private double @Nullable [] numbers;
    private @Nullable String currency;

    /** The marks are those of the columns that are used along with this one. */
    Column(Table table, int index, Supplier<Marks> marks) {
        this.table = table;
        this.index = index;
        this.marks = marks;
    }

    /** Returns the header as it was written. */
    public String header() {
        return table.header().cell(index);
    }

    /** Returns the place of the header. */
    public Place place() {
        return table.placeOf(table.header(), index);
    }

    /** Returns the place of a cell; rows are counted from 0, below the header. */
    public Place placeOf(int row) {
        return table.placeOf(table.rows().get(row), index);
    }

    /** Returns a cell that must not be empty. */
    public String text(int row) {
        String cell = cell(row);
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
        Optional<DecimalMark> mark = table.hints().mark();
        if (mark.isEmpty() && numeral.isAmbiguous()) {
            mark = table.markOfAmbiguous(cell, marks.get());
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
        if (!numeral.currency().isEmpty() && !numeral.currency().equals(firstCurrency())) {
            throw error(
                    row, Wording.quoted(cell) + " stands below amounts in " + firstCurrency() + "; use one currency");
        }
        return number;
    }

    /** Returns all cells, which must be numbers, in an array that all callers share. */
    public double[] numbers() {
        if (numbers == null) {
            numbers = IntStream.range(0, table.size()).mapToDouble(this::number).toArray();
        }
        return numbers;
    }

    /** Tells whether any cell is a number. */
    public boolean hasNumbers() {
        return table.rows().stream().anyMatch(row -> row.isNumber(index));
    }

    int index() {
        return index;
    }

    String cell(int row) {
        return table.rows().get(row).cell(index);
    }

    private String firstCurrency() {
        if (currency == null) {
            currency = table.rows().stream()
                    .map(row -> Numeral.of(row.cell(index)).currency())
                    .filter(sign -> !sign.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        return currency;
    }

    private BadInputException error(int row, String cause) {
        String column = header().isEmpty() ? String.valueOf(index + 1) : Wording.quoted(header());
        return placeOf(row).error("row " + table.rows().get(row).line() + ", column " + column + ": " + cause);
    }
}
