package org.cutsurf.formats.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutsurf.formats.text.Typography;

/**
 * The two readings of a cell. Each is NaN where the cell is no number in that convention.
 *
 * @param withPoint if the decimal mark is a point, and a comma marks thousands
 * @param withComma if the decimal mark is a comma, and a point marks thousands
 * @param grouped whether its one reading has thousands marked by the other sign, as in {@code 1,234.5}
 */
record Numeral(double withPoint, double withComma, boolean grouped) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN, false);

    /** No spreadsheet writes a longer number, and matching one could exhaust the stack. */
    private static final int LONGEST = 400;

    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");

    private static Pattern pattern(String decimal, String thousands) {
        String whole = "\\d*|[1-9]\\d{0,2}(?<mark>[ '’" + thousands + "])\\d{3}(?:\\k<mark>\\d{3})*";
        return Pattern.compile("(?<sign>[-+]?)(?=" + decimal + "?\\d)(?<whole>" + whole + ")(?:" + decimal
                + "(?<fraction>\\d*))?(?<exponent>[eE][-+]?\\d+)?(?: ?(?<percent>%))?");
    }

    static Numeral of(String cell) {
        if (cell.length() > LONGEST) {
            return NONE;
        }
        String text = Typography.toAscii(cell);
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("-inf")) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return new Numeral(infinity, infinity, false);
        }
        double withPoint = read(POINT.matcher(text));
        double withComma = read(COMMA.matcher(text));
        boolean grouped = Double.isNaN(withPoint) != Double.isNaN(withComma)
                && text.indexOf(Double.isNaN(withPoint) ? '.' : ',') >= 0;
        return new Numeral(withPoint, withComma, grouped);
    }

    private static double read(Matcher number) {
        if (!number.matches()) {
            return Double.NaN;
        }
        String mark = number.group("mark");
        String exponent = number.group("exponent");
        boolean percent = number.group("percent") != null;
        if (exponent != null && (mark != null || percent)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(number.group("sign")
                + (mark == null ? number.group("whole") : number.group("whole").replace(mark, ""))
                + "."
                + Objects.requireNonNullElse(number.group("fraction"), "")
                + Objects.requireNonNullElse(exponent, percent ? "e-2" : ""));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Tells whether the readings differ, as those of {@code 1,234} do. */
    boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** Returns the decimal mark, if the cell is a number with only one of them. */
    Optional<DecimalMark> shownMark() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return Optional.empty();
        }
        return Optional.of(Double.isNaN(withPoint) ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }
}
