package org.cutsurf.formats.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.formats.text.Wording;

/** Reads a table as one block of numbers, without its labels: a list of scenarios, or a matrix. */
public final class Grids {
    private Grids() {}

    /** Returns one scenario for each row. Only for indexed names, or without a header, may columns go by their order. */
    public static double[][] scenarios(Table table, List<String> names) {
        table.requireRows();
        List<Column> named =
                names.stream().map(table::column).flatMap(Optional::stream).toList();
        if (new HashSet<>(named).size() == names.size()) {
            return numbers(table, table.use(named));
        }
        boolean indexed = names.stream().allMatch(name -> name.endsWith("]"));
        if (!named.isEmpty() || !(indexed || table.headers().isEmpty())) {
            String missing = names.stream()
                    .filter(name -> table.columnHeaded(name).isEmpty())
                    .min(Comparator.comparing(name -> table.column(name).isPresent()))
                    .orElseThrow();
            throw table.place()
                    .error("there is no column " + Wording.quoted(missing)
                            + Wording.alternatives(missing, table.headers()));
        }
        List<Column> numeric = table.columns().stream()
                .filter(column -> column.hasNumbers() && !isNumbering(table, column))
                .toList();
        if (numeric.size() != names.size()) {
            throw table.place()
                    .error("a scenario needs " + names.size() + " numbers, but " + numeric.size()
                            + " columns hold data; head the right ones " + Wording.quoted(names.get(0))
                            + " and so on");
        }
        return numbers(table, table.use(numeric));
    }

    /**
     * Returns a matrix.
     *
     * @param labelled whether the first column holds labels, if the user says
     */
    public static double[][] matrix(Table table, Optional<Boolean> labelled) {
        table.requireRows();
        List<Column> filled = table.columns().stream()
                .filter(column -> !column.header().isEmpty()
                        || !String.join("", cellsOf(table, column)).isEmpty())
                .toList();
        Column first = filled.get(0);
        boolean hasLabels = labelled.orElseGet(() -> holdsLabels(table, filled));
        List<Column> columns = filled.subList(hasLabels ? 1 : 0, filled.size());
        if (columns.isEmpty()) {
            throw table.place().error("the table holds labels, but no numbers");
        }
        if (hasLabels) {
            refuseOtherOrder(
                    first,
                    cellsOf(table, first),
                    columns.stream().map(Column::header).toList());
        }
        // The rows of a singular matrix do add up to one another.
        TotalRows.refuse(table, Table.ascending(columns), false);
        return numbers(table, table.select(columns));
    }

    private static boolean holdsLabels(Table table, List<Column> columns) {
        Column first = columns.get(0);
        List<String> across = columns.stream().skip(1).map(Column::header).toList();
        boolean headed = !table.headers().isEmpty();
        if (!first.hasNumbers()
                || (headed && (first.header().isEmpty() || Headers.isOfLabels(first.header())))
                || cellsOf(table, first).equals(across)) {
            return true;
        }
        if (counts(table, first) && (headed ? table.size() > 1 : table.size() > 2) && columns.size() != table.size()) {
            throw first.placeOf(0)
                    .error("the first column counts up, so it may be labels or data; "
                            + "add 'labels: true' or 'labels: false', as in {matrix: ..., labels: true}");
        }
        return false;
    }

    /** Tells whether a column numbers the rows, as the index of a data frame does. */
    private static boolean isNumbering(Table table, Column column) {
        return Headers.isOfLabels(column.header())
                || (column.index() == 0
                        && column.header().isEmpty()
                        && !table.headers().isEmpty());
    }

    private static boolean counts(Table table, Column column) {
        double start = Numeral.of(column.cell(0)).withPoint();
        return (start == 0 || start == 1 || start >= 1900)
                && IntStream.range(0, table.size())
                        .allMatch(row -> Numeral.of(column.cell(row)).withPoint() == start + row);
    }

    private static void refuseOtherOrder(Column labels, List<String> down, List<String> across) {
        if (down.size() == across.size() && new HashSet<>(down).equals(new HashSet<>(across))) {
            for (int row = 0; row < down.size(); row++) {
                if (!down.get(row).equals(across.get(row))) {
                    throw labels.placeOf(row)
                            .error("the rows have the labels of the columns, but " + Wording.quoted(down.get(row))
                                    + " stands where they have " + Wording.quoted(across.get(row))
                                    + "; put both in one order");
                }
            }
        }
    }

    private static List<String> cellsOf(Table table, Column column) {
        return IntStream.range(0, table.size()).mapToObj(column::cell).toList();
    }

    private static double[][] numbers(Table table, List<Column> columns) {
        double[][] numbers = new double[table.size()][columns.size()];
        for (int row = 0; row < numbers.length; row++) {
            for (int k = 0; k < columns.size(); k++) {
                numbers[row][k] = columns.get(k).number(row);
            }
        }
        return numbers;
    }
}
