package org.cutsurf.formats.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The parts that messages about a user's text have in common. */
public final class Wording {
    /** A quotation longer than this would bury the cause. */
    private static final int LONGEST_QUOTATION = 60;

    private static final int LONGEST_LIST = 12;

    private Wording() {}

    /** Puts a user's text in quotes, shortened if it is long. */
    public static String quoted(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTATION
                ? "'" + text + "'"
                : "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTATION)) + "...'";
    }

    /** Returns {@code " (did you mean 'x2'?)"} for the nearest known name, or nothing if none is near. */
    public static String suggestion(String unknown, Collection<String> known) {
        String nearest = "";
        int least = Math.min(unknown.length(), LONGEST_QUOTATION) / 3 + 2;
        for (String name : known) {
            if (Math.abs(name.length() - unknown.length()) < least && name.length() <= LONGEST_QUOTATION) {
                int distance = distance(unknown.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance < least && distance < unknown.length()) {
                    least = distance;
                    nearest = name;
                }
            }
        }
        return nearest.isEmpty() ? "" : " (did you mean " + quoted(nearest) + "?)";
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

    /** Counts the insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
