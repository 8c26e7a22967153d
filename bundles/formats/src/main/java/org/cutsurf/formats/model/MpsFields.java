package org.cutsurf.formats.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Lines;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;

/** The fields of the present line of an MPS file that are not empty. */
final class MpsFields {
    /** Where the six fields of the fixed format start, and the card's number, each with the blank before it. */
    private static final int[] FIXED_STARTS = {0, 3, 13, 23, 38, 48, 71};

    /** No line of data has this many, so a longer one need not be split to its end. */
    private static final int MOST = 8;

    private final Lines lines;
    private final List<String> texts = new ArrayList<>();
    private final int[] offsets = new int[MOST];

    MpsFields(Lines lines) {
        this.lines = lines;
    }

    void splitAtBlanks() {
        String line = lines.text();
        texts.clear();
        int end = 0;
        while (end < line.length() && texts.size() < MOST) {
            int start = end;
            while (end < line.length() && line.charAt(end) > ' ') {
                end++;
            }
            add(start, end++);
        }
    }

    void splitAtFixedColumns() {
        String line = lines.text();
        texts.clear();
        for (int field = 0; field + 1 < FIXED_STARTS.length && FIXED_STARTS[field] < line.length(); field++) {
            int start = FIXED_STARTS[field];
            int end = Math.min(FIXED_STARTS[field + 1], line.length());
            if (line.charAt(start) != ' ') {
                throw lines.placeOf(start)
                        .error("this lies between two fields of the fixed format, which the file "
                                + "needs for the blanks in its names");
            }
            while (start < end && line.charAt(start) <= ' ') {
                start++;
            }
            while (start < end && line.charAt(end - 1) <= ' ') {
                end--;
            }
            add(start, end);
            if (field > 1 && line.startsWith("$", start) && line.startsWith(" ", start + 1)) {
                return;
            }
        }
    }

    int size() {
        return texts.size();
    }

    /** Drops a field and all after it. */
    void truncate(int size) {
        texts.subList(size, texts.size()).clear();
    }

    String text(int field) {
        return texts.get(field);
    }

    String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    /** Returns the line from a field on. */
    String rest(int field) {
        return lines.text().substring(offsets[field]).strip();
    }

    boolean isIndented() {
        return offsets[0] > 0;
    }

    /** Returns a number that may be infinite. */
    double limit(int field) {
        double number = Decimals.parse(Typography.toAscii(text(field)));
        if (Double.isNaN(number)) {
            throw error(field, "expected a number, but found " + Wording.quoted(text(field)));
        }
        return number;
    }

    double coefficient(int field) {
        double number = limit(field);
        if (Double.isInfinite(number)) {
            throw error(field, "expected a finite number, but found " + Wording.quoted(text(field)));
        }
        return number;
    }

    /** Refuses a line unless it has a number of fields that suits what is expected. */
    void require(boolean suits, String expected) {
        if (!suits) {
            throw error(0, "expected " + expected + ", but found " + Wording.quoted(rest(0)));
        }
    }

    Place place(int field) {
        return lines.placeOf(offsets[field]);
    }

    BadInputException error(int field, String cause) {
        return place(field).error(cause);
    }

    private void add(int start, int end) {
        if (start < end) {
            offsets[texts.size()] = start;
            texts.add(lines.text().substring(start, end));
        }
    }
}
