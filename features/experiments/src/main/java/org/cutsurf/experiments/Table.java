package org.cutsurf.experiments;

import java.util.Locale;
import java.util.OptionalDouble;

/** A table in Markdown. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(String... headers) {
        row(headers);
        text.append("|---".repeat(headers.length)).append("|\n");
    }

    void row(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    String markdown() {
        return text.toString();
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String cost(OptionalDouble cost) {
        return cost.isPresent() ? String.format(Locale.ROOT, "%.6f", cost.getAsDouble()) : "infinite";
    }

    /** Writes a number to two digits. */
    static String rough(double number) {
        return number == 0 ? "0" : String.format(Locale.ROOT, "%.1e", number).replaceFirst("e\\+?(-?)0?", "e$1");
    }
}
