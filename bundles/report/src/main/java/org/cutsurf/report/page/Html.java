package org.cutsurf.report.page;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Writes markup. All text and attribute values are escaped, so nothing that a user wrote can become markup. */
public final class Html {
    private final StringBuilder markup = new StringBuilder();
    private final Deque<String> openTags = new ArrayDeque<>();

    /** Opens an element, whose attributes come as name, value, name, value. */
    public Html open(String tag, String... attributes) {
        startTag(tag, attributes);
        markup.append('>');
        openTags.push(tag);
        return this;
    }

    /** Closes the innermost open element. */
    public Html close() {
        markup.append("</").append(openTags.pop()).append('>');
        if (openTags.size() <= 1) {
            markup.append('\n');
        }
        return this;
    }

    /** Writes an element without content. */
    public Html empty(String tag, String... attributes) {
        startTag(tag, attributes);
        markup.append("/>");
        return this;
    }

    /** Writes an element that holds only text. */
    public Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** Writes a paragraph in small print. */
    public Html note(String text) {
        return element("p", text, "class", "note");
    }

    /** Writes text. */
    public Html text(String text) {
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            switch (character) {
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '&' -> markup.append("&amp;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(Character.isISOControl(character) ? ' ' : character);
            }
        }
        return this;
    }

    /** Writes a style sheet of our own, which must not be escaped. */
    public Html style(String css) {
        markup.append("<style>\n").append(css).append("</style>");
        return this;
    }

    /** Writes a row of large figures, each under its label. */
    public Html tiles(Map<String, String> figures) {
        open("dl", "class", "tiles");
        figures.forEach((label, figure) ->
                open("div").element("dt", label).element("dd", figure).close());
        return close();
    }

    private void startTag(String tag, String[] attributes) {
        markup.append('<').append(tag);
        for (int k = 0; k < attributes.length; k += 2) {
            markup.append(' ').append(attributes[k]).append("=\"");
            text(attributes[k + 1]);
            markup.append('"');
        }
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
