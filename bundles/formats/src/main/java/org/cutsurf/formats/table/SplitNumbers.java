package org.cutsurf.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutsurf.formats.text.Wording;

/** Refuses rows in which a separator inside a cell has shifted the rest, where the shifted cells would pass as numbers. */
final class SplitNumbers {
    private static final Pattern THOUSANDS =
            Pattern.compile("[-+]?\\p{Sc}?[1-9]\\d{0,2},\\d{3}(?:\\.\\d+)?(?: ?\\p{Sc})?");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+,\\d{1,3}");

    private SplitNumbers() {}

    /** Refuses rows with more cells than the header, unless all rows merely end in separators. */
    static void refuseOverlongRows(Table table) {
        int width = table.columns().size();
        List<Row> rows = table.rows();
        boolean allAlike = rows.stream()
                .allMatch(row -> row.cells().size() == rows.get(0).cells().size());
        for (Row row : rows) {
            int size = row.cells().size();
            if (size > width
                    && !(allAlike
                            && String.join("", row.cells().subList(width, size)).isEmpty())) {
                throw table.placeOf(row, width)
                        .error("row " + row.line() + " has " + size + " cells, but the table has " + width
                                + " columns; put quotes around a cell that holds the separator");
            }
        }
    }

    /**
     * Refuses rows that fit the header, but look split all the same. Two neighbours such as 1 and 200 are common, so
     * it takes them in each of the longest rows, and one further sign.
     */
    static void refuse(Table table, int[] used) {
        if (table.separator() != ',' || used.length == 0 || table.size() == 0) {
            return;
        }
        int lastUsed = used[used.length - 1];
        int length =
                table.rows().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<Row> longest = table.rows().stream()
                .filter(row -> row.cells().size() == length)
                .toList();
        // A row that was split pushes out its last cell, which must have been empty, and so cannot be a used one.
        boolean roomToShift = lastUsed < table.columns().size() - 1;
        boolean overlong = roomToShift && length > table.columns().size();
        boolean ragged = roomToShift && longest.size() < table.size();
        int[] joints = longest.stream()
                .mapToInt(row -> joint(row, lastUsed, overlong))
                .takeWhile(joint -> joint >= 0)
                .toArray();
        for (int k = 0; joints.length == longest.size() && k < joints.length; k++) {
            Row row = longest.get(k);
            int next = joints[k] + 1;
            boolean inNotes = Headers.isOfNotes(table.header().cell(next)) && Arrays.binarySearch(used, next) < 0;
            if (overlong || ragged || inNotes || row.cell(next).startsWith("0")) {
                String first = row.cell(joints[k]);
                throw table.placeOf(row, joints[k])
                        .error("row " + row.line() + ": " + Wording.quoted(first + "," + row.cell(next))
                                + " looks like one number, split at its comma; put quotes around it, or write "
                                + first + ".0 if these are two");
            }
        }
    }

    /** Returns the first column whose cell would make one number with the next, or -1. */
    private static int joint(Row row, int lastUsed, boolean decimalsToo) {
        return IntStream.rangeClosed(0, Math.min(lastUsed, row.cells().size() - 2))
                .filter(column -> {
                    String joined = row.cell(column) + "," + row.cell(column + 1);
                    return THOUSANDS.matcher(joined).matches()
                            || (decimalsToo && DECIMAL.matcher(joined).matches());
                })
                .findFirst()
                .orElse(-1);
    }
}
