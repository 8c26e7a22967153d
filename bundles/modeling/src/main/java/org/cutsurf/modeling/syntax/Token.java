package org.cutsurf.modeling.syntax;

/**
 * A word or a sign.
 *
 * @param text in its plain spelling if it is a number or a name
 * @param at the offset of its first character
 * @param end the offset after its last
 */
public record Token(Kind kind, String text, int at, int end) {
    /** What a token is, whichever way it was spelled. */
    public enum Kind {
        NUMBER,
        NAME,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        SUPERSCRIPT,
        OPEN,
        CLOSE,
        OPEN_INDEX,
        CLOSE_INDEX,
        COMMA,
        DOTS,
        FOR,
        IN,
        IF,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        UNEQUAL,
        LESS,
        GREATER,
        ASSIGN,
        END;

        boolean compares() {
            return switch (this) {
                case AT_MOST, AT_LEAST, EQUAL, UNEQUAL, LESS, GREATER, ASSIGN -> true;
                default -> false;
            };
        }
    }

    String quoted() {
        return kind == Kind.END ? "the end" : "'" + text + "'";
    }
}
