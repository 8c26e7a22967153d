package org.cutsurf.formats.model;

/** Numbers as model files write them: {@code -1.}, {@code .5e3}, Fortran's {@code 1D-3}, and {@code inf}. */
final class Decimals {
    /** Whole numbers of this many digits are exact, so one division by an exact power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** Returns the number that a whole text is, or NaN. */
    static double parse(String text) {
        int start = isSign(text, 0) ? 1 : 0;
        int end = endOf(text, start, "eEdD");
        double size;
        if (end > start && end == text.length()) {
            size = valueOf(text, start, end);
        } else {
            size = isInfinity(text.substring(start)) ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return text.startsWith("-") ? 0 - size : size;
    }

    static boolean isInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** Returns where an unsigned number ends, or its start if there is none. */
    static int endOf(String text, int start, String exponentLetters) {
        int end = afterDigits(text, start);
        if (text.startsWith(".", end)) {
            end = afterDigits(text, end + 1);
            if (end == start + 1) {
                return start;
            }
        }
        if (end > start && end < text.length() && exponentLetters.indexOf(text.charAt(end)) >= 0) {
            int digits = isSign(text, end + 1) ? end + 2 : end + 1;
            int last = afterDigits(text, digits);
            return last > digits ? last : end;
        }
        return end;
    }

    /** Returns the value of an unsigned number that {@link #endOf} has found. */
    static double valueOf(String text, int start, int end) {
        long digits = 0;
        int decimals = 0;
        for (int k = start; k < end; k++) {
            char character = text.charAt(k);
            if (k - start >= EXACT_DIGITS || character > '9') {
                return Double.parseDouble(
                        text.substring(start, end).replace('D', 'e').replace('d', 'e'));
            } else if (character == '.') {
                decimals = end - k - 1;
            } else {
                digits = 10 * digits + (character - '0');
            }
        }
        return digits / EXACT_POWERS[decimals];
    }

    private static boolean isSign(String text, int offset) {
        return text.startsWith("-", offset) || text.startsWith("+", offset);
    }

    private static int afterDigits(String text, int start) {
        int end = start;
        while (end < text.length() && '0' <= text.charAt(end) && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
