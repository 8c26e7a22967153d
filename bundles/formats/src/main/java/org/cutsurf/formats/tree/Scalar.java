package org.cutsurf.formats.tree;

import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;

/**
 * A single value, kept as text: whoever reads it knows whether {@code no} or {@code 1e-3} is a name or a number.
 *
 * @param file where it was written
 * @param line counted from 1
 * @param column counted from 1
 * @param text without quotes and escapes
 * @param plain whether it was written without quotes, and not as a block
 * @param folded whether it runs over several lines
 */
public record Scalar(TextFile file, int line, int column, String text, boolean plain, boolean folded) implements Node {
    @Override
    public Place place() {
        return new Place(file.name(), line, column);
    }

    @Override
    public boolean isNull() {
        return plain && (text.isEmpty() || text.equals("~") || text.equals("null"));
    }

    /** Returns where a character of the text was written, past quotes, escapes and folded lines. */
    public Place placeOf(int index) {
        String source = file.text();
        int offset = textStart(source);
        char opening = offset > 0 && !plain ? source.charAt(offset - 1) : ' ';
        int end = Math.min(index, text.length());
        for (int k = 0; k < end; k++) {
            if (!Character.isWhitespace(text.charAt(k))) {
                offset = skipSpace(source, offset, opening);
                offset += writtenLength(source, offset, opening);
            }
        }
        if (!text.substring(end).isBlank()) {
            offset = skipSpace(source, offset, opening);
        }
        return file.placeOf(Math.min(offset, source.length()));
    }

    /** Passes an anchor, a tag, and the opening quote or the line that opens a block. */
    private int textStart(String source) {
        int offset = file.offsetOf(line, column);
        while (source.startsWith("&", offset) || source.startsWith("!", offset)) {
            while (offset < source.length() && !Character.isWhitespace(source.charAt(offset))) {
                offset++;
            }
            offset = skipSpace(source, offset, ' ');
        }
        if (source.startsWith("|", offset) || source.startsWith(">", offset)) {
            return Math.max(offset, source.indexOf('\n', offset) + 1);
        }
        return plain ? offset : Math.min(offset + 1, source.length());
    }

    private static int skipSpace(String source, int from, char opening) {
        int offset = from;
        while (offset < source.length()) {
            if (Character.isWhitespace(source.charAt(offset))) {
                offset++;
            } else if (opening == '"'
                    && source.charAt(offset) == '\\'
                    && "\n tnr".indexOf(after(source, offset)) >= 0) {
                offset += 2;
            } else {
                break;
            }
        }
        return offset;
    }

    private static int writtenLength(String source, int offset, char opening) {
        if (opening == '"' && source.startsWith("\\", offset)) {
            return switch (after(source, offset)) {
                case 'x' -> "\\xFF".length();
                case 'u' -> "\\uFFFF".length();
                case 'U' -> "\\U0000FFFF".length();
                default -> 2;
            };
        }
        return opening == '\'' && source.startsWith("''", offset) ? 2 : 1;
    }

    private static char after(String source, int offset) {
        return offset + 1 < source.length() ? source.charAt(offset + 1) : 0;
    }
}
