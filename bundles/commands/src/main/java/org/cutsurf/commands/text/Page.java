package org.cutsurf.commands.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Headed sections, each cut short so that the whole stays readable at any size of problem. */
final class Page {
    static final int MOST_ROWS = 12;

    private static final int CONSTRAINT_WIDTH = 72;
    private static final int SENTENCE_WIDTH = 96;

    /** A message may quote an expression of any length. */
    private static final int LONGEST_SENTENCE = 800;

    private final List<String> lines = new ArrayList<>();

    /**
     * A constraint in a list.
     *
     * @param agent its owner; empty if it is shared
     * @param text as the user wrote it
     * @param remark what matters about it here; may be empty
     */
    record Entry(String agent, String text, String remark) {}

    Page line(String line) {
        lines.add(line);
        return this;
    }

    Page heading(String heading) {
        return line("").line(heading);
    }

    Page sentence(String sentence) {
        lines.addAll(Text.wrap(Text.shorten(sentence, LONGEST_SENTENCE), "  ", SENTENCE_WIDTH));
        return this;
    }

    Page table(Table table) {
        lines.addAll(table.lines());
        return this;
    }

    /** Lists the first of some constraints, each with its remark below it. */
    <T> Page constraints(String heading, List<T> constraints, Function<T, Entry> describe) {
        if (constraints.isEmpty()) {
            return this;
        }
        Table table = new Table();
        for (T constraint : first(constraints)) {
            Entry entry = describe.apply(constraint);
            table.row(
                    entry.agent().isEmpty() ? "(shared)" : Figures.name(entry.agent()),
                    Text.shortenFormula(entry.text(), CONSTRAINT_WIDTH));
            if (!entry.remark().isEmpty()) {
                table.row("", "  " + entry.remark());
            }
        }
        return heading(heading).table(table).omitted(constraints.size() - MOST_ROWS);
    }

    /** Says how many rows were left out, if any were. */
    Page omitted(int count) {
        return count > 0 ? line("  and " + Figures.grouped(count) + " more") : this;
    }

    List<String> lines() {
        return lines;
    }

    static <T> List<T> first(List<T> rows) {
        return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    }
}
