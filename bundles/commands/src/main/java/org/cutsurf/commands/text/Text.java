package org.cutsurf.commands.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Makes users' text safe and short enough for a terminal. */
public final class Text {
    /** Beyond two slips of the finger a suggestion is a guess. */
    private static final int MOST_EDITS = 2;

    private Text() {}

    /** Spells out each character that a terminal would obey rather than show. */
    public static String harmless(String text) {
        return escape(text.replace('\t', ' '), '\0');
    }

    /** Does the same to JSON, whose strings read the escapes back and whose layout stays. */
    public static String harmlessJson(String json) {
        return escape(json, ' ');
    }

    /** Returns {@code " (did you mean ...?)"} for the nearest of some words, or nothing if none is near. */
    public static String suggestion(String word, List<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(candidate -> edits(word, candidate)))
                .filter(nearest -> edits(word, nearest) <= MOST_EDITS)
                .map(nearest -> " (did you mean '" + nearest + "'?)")
                .orElse("");
    }

    /** Returns the text on one line of at most so many characters. */
    static String shorten(String text, int width) {
        String line = text.strip().replace('\n', ' ');
        if (line.codePointCount(0, line.length()) <= width) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, width - 3)) + "...";
    }

    /** Shortens a constraint, but keeps its limit and the start of a closing "for t = 3, ...", which tells it apart. */
    static String shortenFormula(String text, int width) {
        String line = text.strip().replace('\n', ' ');
        if (line.codePointCount(0, line.length()) <= width) {
            return line;
        }
        int clause = line.lastIndexOf(" for ");
        boolean isMember = clause > 0 && line.startsWith(" = ", line.indexOf(' ', clause + " for ".length()));
        String member = isMember ? " " + shorten(line.substring(clause), width / 3 + 4) : "";
        String formula = isMember ? line.substring(0, clause) : line;
        int room = width - member.length();
        if (formula.codePointCount(0, formula.length()) <= room) {
            return formula + member;
        }
        int tail = room / 3;
        return shorten(formula, room - tail)
                + formula.substring(formula.offsetByCodePoints(formula.length(), -tail))
                + member;
    }

    /** Breaks a sentence at spaces into lines that start with an indent. */
    static List<String> wrap(String sentence, String indent, int width) {
        List<String> lines = new ArrayList<>();
        String rest = sentence.strip().replace('\n', ' ');
        while (!rest.isEmpty()) {
            int end = rest.length() <= width ? -1 : rest.lastIndexOf(' ', width);
            if (end < 0) {
                int space = rest.indexOf(' ', width);
                end = space < 0 ? rest.length() : space;
            }
            lines.add(indent + rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    private static String escape(String text, char from) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= from && (Character.isISOControl(c) || reordersText(c))) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Line separators and bidirectional overrides could make one line pass for another. */
    private static boolean reordersText(char c) {
        return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
            }
        }
        return row[to.length()];
    }
}
