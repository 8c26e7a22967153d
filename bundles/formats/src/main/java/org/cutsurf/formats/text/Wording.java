package org.cutsurf.formats.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cutsurf.modeling.Spelling;

/** The parts that messages about a user's text have in common. */
public final class Wording {
    /** A quotation longer than this would bury the cause. */
    private static final int LONGEST_QUOTATION = 60;

    private static final int LONGEST_LIST = 12;

    /** A model may have millions of names, and a guess is not worth keeping its error waiting. */
    private static final int MOST_COMPARED = 100_000;

    private Wording() {}

    /** Puts a user's text in quotes, shortened if it is long. */
    public static String quoted(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTATION
                ? "'" + text + "'"
                : "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTATION)) + "...'";
    }

    /** Returns {@code " (did you mean 'x2'?)"} for the nearest known name, or nothing if none is near. */
    public static String suggestion(String unknown, Collection<String> known) {
        return Spelling.suggestion(unknown, known.stream().limit(MOST_COMPARED));
    }

    /** Returns the {@link #suggestion} if there is one, and otherwise lists what is known. */
    public static String alternatives(String unknown, Collection<String> known) {
        String suggestion = suggestion(unknown, known);
        if (!suggestion.isEmpty() || known.isEmpty()) {
            return suggestion;
        }
        String listed = known.stream().limit(LONGEST_LIST).map(Wording::quoted).collect(Collectors.joining(", "));
        return " (known: " + listed + (known.size() > LONGEST_LIST ? ", ...)" : ")");
    }

    /** Writes a whole number with its thousands marked. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Writes a number as a problem file would. */
    public static String number(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? "inf" : "-inf";
        }
        return String.valueOf(number).replaceFirst("\\.0(?=$|E)", "").replace('E', 'e');
    }

    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            if (Character.isISOControl(character)) {
                printable.append(String.format(Locale.ROOT, "\\x%02x", (int) character));
            } else {
                printable.append(character);
            }
        }
        return printable.toString();
    }
}
