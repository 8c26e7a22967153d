package org.cutsurf.modeling;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    /** Longer names are not compared, because the comparison takes quadratic time. */
    private static final int LONGEST = 64;

    private Spelling() {}

    /** Returns a question to end a message with, or nothing if no name is near. */
    public static String suggestion(String wrong, Stream<String> known) {
        int farthest = Math.max(1, wrong.length() / 3);
        return known.filter(name -> !name.isEmpty() && name.length() <= LONGEST && wrong.length() <= LONGEST)
                .filter(name -> distance(wrong, name) <= farthest && distance(wrong, name) < wrong.length())
                .min(Comparator.<String>comparingInt(name -> distance(wrong, name))
                        .thenComparingInt(name -> Math.abs(last(name) - last(wrong)))
                        .thenComparing(Comparator.naturalOrder()))
                .map(name -> " (did you mean '" + name + "'?)")
                .orElse("");
    }

    private static char last(String name) {
        return name.charAt(name.length() - 1);
    }

    /** Counts the insertions, deletions, changes and swaps between two names, whatever their case. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
