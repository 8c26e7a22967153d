package org.cutsurf.formats.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Wording;

/**
 * Refuses a row of totals, which would count as data.
 *
 * <p>Such a row adds up all other rows, or all above it, or all below it; the first and the last of several subtotals
 * do that too. But 1, 2, 3 is ordinary data. So the less a row's label stands out, the more evidence its numbers must
 * give: each significant digit of a sum counts 1, and its third and fourth term 2 each.
 */
final class TotalRows {
    /** The evidence needed for a row whose label is like any other, such as a name among names. */
    private static final int WITH_A_NAME = 3;

    /** The evidence needed without labels, or where they form a series such as s1, s2, s3. */
    private static final int WITHOUT_A_NAME = 5;

    /** The further evidence needed between the first row and the last, where chance has many more tries. */
    private static final int IN_THE_MIDDLE = 2;

    /** A total that was worked out before its terms were rounded for display misses their sum by a little. */
    private static final double DISPLAY_ROUNDING = 5e-3;

    private static final double BINARY_ROUNDING = 1e-12;

    private final Table table;
    private final List<Row> rows;
    private final int[] used;
    private final Map<Integer, Candidate> candidates = new TreeMap<>();

    /** The rows whose label is blank or a word, where all other rows have one or have a number. */
    private final BitSet conspicuous = new BitSet();

    /** The rows whose label is a name that continues no series. */
    private final BitSet named = new BitSet();

    /** What speaks for one row being a total. */
    private static final class Candidate {
        int column;
        int exactColumns;
        int exactUsedColumns;
        int evidence;
        int mostTerms;
    }

    private TotalRows(Table table, int[] used) {
        this.table = table;
        this.rows = table.rows();
        this.used = used;
    }

    /** Refuses the table if it has such a row; without {@code byNumbersAlone}, only one whose label says so. */
    static void refuse(Table table, int[] used, boolean byNumbersAlone) {
        if (table.size() > 1 && !table.hints().totalsAreData()) {
            new TotalRows(table, used).refuse(byNumbersAlone);
        }
    }

    private void refuse(boolean byNumbersAlone) {
        for (int column = 0; column < table.columns().size(); column++) {
            examine(column);
        }
        candidates.forEach((index, candidate) -> {
            Row row = rows.get(index);
            boolean labelled = row.cells().stream().anyMatch(TotalWords::areIn);
            if ((labelled && (candidate.mostTerms > 1 || isAtAnEnd(index)))
                    || (byNumbersAlone && addsUp(index, candidate))) {
                throw refusal(
                        row, candidate.column, Wording.quoted(row.cell(candidate.column)) + " adds up other rows");
            }
        });
    }

    private boolean addsUp(int index, Candidate candidate) {
        if (conspicuous.get(index)) {
            return candidate.mostTerms > 1;
        }
        int needed = (named.get(index) ? WITH_A_NAME : WITHOUT_A_NAME) + (isAtAnEnd(index) ? 0 : IN_THE_MIDDLE);
        // A row of totals may hold averages too, but a subtotal is believed only if all its numbers are sums.
        boolean throughout = (isAtAnEnd(index) ? 2 : 1) * candidate.exactColumns
                        >= rows.get(index).numerals()
                || (isAtAnEnd(index) && used.length > 0 && candidate.exactUsedColumns == used.length);
        return throughout && candidate.evidence >= needed;
    }

    private boolean isAtAnEnd(int index) {
        return index == 0 || index == rows.size() - 1;
    }

    private void examine(int column) {
        List<Numeral> numerals =
                rows.stream().map(row -> Numeral.of(row.cell(column))).toList();
        int[] others = IntStream.range(0, rows.size())
                .filter(k -> !numerals.get(k).isNumber())
                .toArray();
        examineLabels(column, others);
        if (others.length < rows.size() - 1
                && !findSums(column, valuesOf(numerals, DecimalMark.POINT))
                && numerals.stream().anyMatch(Numeral::isAmbiguous)) {
            findSums(column, valuesOf(numerals, DecimalMark.COMMA));
        }
    }

    private void examineLabels(int column, int[] notNumbers) {
        int[] words = Arrays.stream(notNumbers)
                .filter(k -> !cell(k, column).isEmpty())
                .toArray();
        int[] totals = Arrays.stream(words)
                .filter(k -> TotalWords.isOne(cell(k, column)))
                .toArray();
        // A column of kinds may say "total" in most rows, and a remark is no label.
        boolean lastIsTotal = totals.length > 0 && totals[totals.length - 1] == rows.size() - 1;
        if (lastIsTotal ? totals.length < rows.size() : totals.length > 0 && column == 0) {
            Row row = rows.get(totals[lastIsTotal ? totals.length - 1 : 0]);
            throw refusal(row, column, "it is labelled " + Wording.quoted(row.cell(column)));
        }
        if (column == 0 && notNumbers.length == 1) {
            conspicuous.set(notNumbers[0]);
        } else if (notNumbers.length == rows.size() && 2 * words.length > rows.size()) {
            for (int k = 0; k < rows.size(); k++) {
                String label = cell(k, column);
                if (label.isEmpty() && column == 0) {
                    conspicuous.set(k);
                } else if (!shapeOf(label).equals(shapeOf(cell(k == 0 ? 1 : k - 1, column)))) {
                    named.set(k);
                }
            }
        }
    }

    /** Returns what the labels of a series have in common: those of s1, s2, s3 and of a, b, c. */
    private static String shapeOf(String label) {
        return label.matches("[A-Za-z]") ? "a" : label.replaceAll("\\d+|(?<= )[A-Z]$", "0");
    }

    private static double[] valuesOf(List<Numeral> numerals, DecimalMark mark) {
        return numerals.stream()
                .mapToDouble(numeral -> numeral.preferring(mark))
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
    }

    /** Notes each cell that is a sum of others in its column, and tells whether one is exactly so. */
    private boolean findSums(int column, double[] values) {
        Sum[] below = new Sum[values.length + 1];
        below[values.length] = Sum.EMPTY;
        for (int k = values.length - 1; k >= 0; k--) {
            below[k] = below[k + 1].plus(Sum.of(values[k]));
        }
        boolean found = false;
        Sum above = Sum.EMPTY;
        for (int k = 0; k < values.length; k++) {
            double value = values[k];
            for (Sum sum : List.of(above.plus(below[k + 1]), above, below[k + 1])) {
                if (value != 0 && Math.abs(sum.value - value) <= DISPLAY_ROUNDING * Math.abs(value)) {
                    found |= note(k, column, value, sum);
                    break;
                }
            }
            above = above.plus(Sum.of(value));
        }
        return found;
    }

    private boolean note(int index, int column, double value, Sum sum) {
        Candidate candidate = candidates.computeIfAbsent(index, key -> new Candidate());
        if (sum.terms > candidate.mostTerms) {
            candidate.mostTerms = sum.terms;
            candidate.column = column;
        }
        boolean exact = Math.abs(sum.value - value) <= BINARY_ROUNDING * Math.abs(value);
        if (exact) {
            candidate.exactColumns++;
            candidate.exactUsedColumns += Arrays.binarySearch(used, column) >= 0 ? 1 : 0;
            int digits = BigDecimal.valueOf(value).stripTrailingZeros().precision();
            candidate.evidence += sum.isTrivial() ? 0 : digits + 2 * Math.min(sum.terms - 2, 2);
        }
        return exact;
    }

    private String cell(int index, int column) {
        return rows.get(index).cell(column);
    }

    private BadInputException refusal(Row row, int column, String reason) {
        return table.placeOf(row, column)
                .error("row " + row.line() + " looks like a row of totals, which would count as data: " + reason
                        + "; remove the row, or if it is data say so, as in {file: ..., totals: data}");
    }

    /** Some cells added up, with the number of those that are not zero, and the sum of their sizes. */
    private record Sum(double value, int terms, double largest, double size) {
        static final Sum EMPTY = new Sum(0, 0, 0, 0);

        static Sum of(double value) {
            return value == 0 ? EMPTY : new Sum(value, 1, Math.abs(value), Math.abs(value));
        }

        Sum plus(Sum other) {
            return new Sum(
                    value + other.value, terms + other.terms, Math.max(largest, other.largest), size + other.size);
        }

        /** A repeated cell is no evidence, nor are 5, 5, 10 and 5, 10, 15, nor terms that cancel. */
        boolean isTrivial() {
            double share = largest / Math.abs(value);
            return terms < 2
                    || size > 2 * Math.abs(value)
                    || (terms == 2 && (share == 0.5 || Math.abs(share - 2.0 / 3) < BINARY_ROUNDING));
        }
    }
}
