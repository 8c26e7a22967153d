package org.cutsurf.commands.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns, indented under a heading. */
public final class Table {
    private static final String GUTTER = "  ";

    private final List<String[]> rows = new ArrayList<>();

    /** Adds a row. All rows have the same number of cells. */
    public Table row(String... cells) {
        String[] shown = new String[cells.length];
        for (int column = 0; column < cells.length; column++) {
            shown[column] = Text.harmless(cells[column]);
        }
        rows.add(shown);
        return this;
    }

    /** Returns the rows, without the columns that are empty in all of them. */
    public List<String> lines() {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).length];
        for (String[] row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], width(row[column]));
            }
        }
        List<String> lines = new ArrayList<>();
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    line.append(GUTTER).append(row[column]).append(" ".repeat(widths[column] - width(row[column])));
                }
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** Counts a terminal's cells: two for Chinese, Japanese and Korean letters, none for an accent. */
    private static int width(String cell) {
        int width = 0;
        for (int i = 0; i < cell.length(); i = cell.offsetByCodePoints(i, 1)) {
            int c = cell.codePointAt(i);
            if (Character.isIdeographic(c) || (c >= 0x3040 && c <= 0x30ff) || (c >= 0xac00 && c <= 0xd7a3)) {
                width += 2;
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                width++;
            }
        }
        return width;
    }
}
