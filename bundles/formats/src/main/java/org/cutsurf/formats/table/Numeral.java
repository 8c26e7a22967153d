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
 * @param currency the sign or code that it carries, or nothing
 */
record Numeral(double withPoint, double withComma, boolean grouped, String currency) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN, false, "");

    /** No spreadsheet writes a longer number, and matching one could exhaust the stack. */
    private static final int LONGEST = 400;

    /** Digits that cannot be marked thousands. Most cells are such, and need no further look. */
    private static final Pattern PLAIN = Pattern.compile("-?(?:\\d++|\\d++\\.(?:\\d{1,2}|\\d{4,}+)|0\\.\\d++)");

    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");

    private static Pattern pattern(String decimal, String thousands) {
        String inThrees = "[1-9]\\d{0,2}(?<mark>[ '’" + thousands + "])\\d{3}(?:\\k<mark>\\d{3})*";
        String inLakhs = thousands.equals(",") ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
        return Pattern.compile("(?<sign>[-+]?)(?=" + decimal + "?\\d)(?<whole>\\d*|" + inThrees + inLakhs + ")(?:"
                + decimal + "(?<fraction>\\d*))?(?<exponent>[eE][-+]?\\d+)?(?: ?(?<percent>%))?");
    }

    static Numeral of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return NONE;
        }
        if (PLAIN.matcher(cell).matches()) {
            double value = finite(Double.parseDouble(cell));
            return new Numeral(value, cell.indexOf('.') < 0 ? value : Double.NaN, false, "");
        }
        String text = Typography.toAscii(cell);
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("-inf")) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return new Numeral(infinity, infinity, false, "");
        }
        Numeral bare = of(text, "");
        return bare.isNumber()
                ? bare
                : Money.of(text)
                        .map(money -> of(money.amount(), money.currency()))
                        .orElse(NONE);
    }

    private static Numeral of(String text, String currency) {
        double withPoint = read(POINT.matcher(text));
        double withComma = read(COMMA.matcher(text));
        boolean grouped = Double.isNaN(withPoint) != Double.isNaN(withComma)
                && text.indexOf(Double.isNaN(withPoint) ? '.' : ',') >= 0;
        return new Numeral(withPoint, withComma, grouped, currency);
    }

    private static double read(Matcher number) {
        if (!number.matches()) {
            return Double.NaN;
        }
        String whole = number.group("whole").replaceAll("\\D", "");
        String exponent = number.group("exponent");
        boolean percent = number.group("percent") != null;
        if (exponent != null && (percent || !whole.equals(number.group("whole")))) {
            return Double.NaN;
        }
        return finite(Double.parseDouble(number.group("sign")
                + whole
                + "."
                + Objects.requireNonNullElse(number.group("fraction"), "")
                + Objects.requireNonNullElse(exponent, percent ? "e-2" : "")));
    }

    private static double finite(double value) {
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

    /** Returns the reading with a mark, or else the only one. */
    double preferring(DecimalMark mark) {
        return with(shownMark().orElse(mark));
    }
}
