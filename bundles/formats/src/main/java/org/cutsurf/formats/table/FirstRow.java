package org.cutsurf.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/**
 * Tells whether a first row that holds none of the problem's names is a header. It is judged by the cells that stand
 * above numbers, so any number of labels may stand beside them.
 */
final class FirstRow {
    /** So many rows show which columns hold numbers, and of what sort. */
    private static final int ROWS_COMPARED = 100;

    /** Data may well start with 1, 2, 3, but seldom count further. */
    private static final int LONGEST_INNOCENT_COUNT = 3;

    private final String file;
    private final Row first;
    private final List<Row> below;
    private final int[] numericColumns;

    FirstRow(String file, List<Row> rows) {
        this.file = file;
        this.first = rows.get(0);
        this.below = rows.subList(1, Math.min(rows.size(), ROWS_COMPARED + 1));
        this.numericColumns = IntStream.range(0, first.cells().size())
                .filter(column -> below.stream().anyMatch(row -> row.isNumber(column)))
                .toArray();
    }

    /** Gives the answer, or refuses the table if that would be a guess. */
    boolean isHeader() {
        if (numericColumns.length == 0) {
            return first.numerals() == 0;
        }
        int[] numbers = Arrays.stream(numericColumns).filter(first::isNumber).toArray();
        if (numbers.length == 0 || repeatsTheLabels()) {
            return true;
        }
        boolean labelled =
                numbers[0] > 0 && below.stream().noneMatch(row -> row.cell(0).isEmpty());
        double[] values = valuesOf(first, numbers).toArray();
        boolean emptyCorner = labelled && first.cell(0).isEmpty();
        boolean likeHeader = areDates(values) || isCount(values, numbers);
        if (likeHeader && labelled && (emptyCorner || Headers.isOfLabels(first.cell(0)))) {
            return true;
        }
        boolean mixed = Arrays.stream(numericColumns)
                .anyMatch(
                        column -> !first.isNumber(column) && !first.cell(column).isEmpty());
        if (likeHeader || mixed || emptyCorner || (labelled && Headers.isOfLabels(first.cell(0)))) {
            throw new Place(file, first.line(), numbers[0] + 1)
                    .error("row " + first.line() + ", with " + Wording.quoted(first.cell(numbers[0]))
                            + ", may be a header or data; add 'header: true' or 'header: false' after the file's name, "
                            + "as in {file: ..., header: true}");
        }
        return false;
    }

    /** A square table often has the same labels across as down. */
    private boolean repeatsTheLabels() {
        return !first.isNumber(0)
                && below.size() > 1
                && IntStream.range(0, below.size())
                        .allMatch(k -> below.get(k).cell(0).equals(first.cell(k + 1)));
    }

    /** Years, or dates such as 202501 and 20250131, unless the rows below hold such numbers and these are uneven. */
    private boolean areDates(double[] values) {
        return Arrays.stream(values).allMatch(FirstRow::isDate)
                && ((values.length > 1 && isEven(values))
                        || below.stream()
                                .flatMapToDouble(row -> valuesOf(row, numericColumns))
                                .allMatch(FirstRow::isFarFromDates));
    }

    private static boolean isDate(double value) {
        return value == Math.rint(value)
                && DoubleStream.of(1, 1e2, 1e4).anyMatch(scale -> 1900 * scale <= value && value < 2101 * scale);
    }

    private static boolean isFarFromDates(double value) {
        return DoubleStream.of(1, 1e2, 1e4).noneMatch(scale -> 1000 * scale <= value && value < 4000 * scale);
    }

    /** Numbers that count up from 0 or 1, unless there are few and those below are much like them. */
    private boolean isCount(double[] values, int[] columns) {
        if (values.length < 2 || !isEven(values) || !(values[0] == 0 || (values[0] == 1 && values[1] == 2))) {
            return false;
        }
        double last = values[values.length - 1];
        double[] others =
                below.stream().flatMapToDouble(row -> valuesOf(row, columns)).toArray();
        boolean whole = Arrays.stream(others).allMatch(value -> value == Math.rint(value));
        if (values[0] == 0) {
            boolean switches = Arrays.stream(others).allMatch(value -> value == 0 || value == 1);
            return values[1] == 1 ? !(switches && last == 1) : values.length > LONGEST_INNOCENT_COUNT;
        }
        return values.length > LONGEST_INNOCENT_COUNT
                || !whole
                || Arrays.stream(others).allMatch(value -> Math.abs(value) > 2 * last);
    }

    private static boolean isEven(double[] values) {
        double step = values[1] - values[0];
        return step != 0 && IntStream.range(1, values.length).allMatch(k -> values[k] - values[k - 1] == step);
    }

    private static DoubleStream valuesOf(Row row, int[] columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> Numeral.of(row.cell(column)).preferring(DecimalMark.POINT))
                .filter(value -> !Double.isNaN(value));
    }
}
