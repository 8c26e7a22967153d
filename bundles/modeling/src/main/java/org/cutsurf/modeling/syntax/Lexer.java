package org.cutsurf.modeling.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.cutsurf.modeling.ExpressionException;
import org.cutsurf.modeling.syntax.Token.Kind;

/** Splits text into tokens. It takes the signs that word processors and typeset pages put in place of plain ones. */
public final class Lexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Encloses a name that is no identifier. */
    private static final char QUOTE = '`';

    private final String text;
    private int at;

    Lexer(String text) {
        this.text = text;
    }

    /** Tells whether an expression can refer to something by this name. */
    public static boolean isName(String name) {
        return !name.isEmpty()
                && startsName(name.codePointAt(0))
                && endOfWord(name, 0) == name.length()
                && kindOfWord(name) == Kind.NAME;
    }

    /** Returns a name as an expression must write it: in backticks, unless it {@link #isName}. */
    public static String quoted(String name) {
        return isName(name) ? name : QUOTE + name + QUOTE;
    }

    /** Returns the name that a text stands for, if it is one name, plain or in backticks. */
    public static Optional<String> unquoted(String text) {
        if (text.length() > 2 && text.charAt(0) == QUOTE && text.indexOf(QUOTE, 1) == text.length() - 1) {
            return Optional.of(new Lexer(text).quotedName().text());
        }
        return isName(text) ? Optional.of(text) : Optional.empty();
    }

    /** Returns the one spelling of a name whose accents may be separate characters. */
    public static String canonical(String name) {
        for (int k = 0; k < name.length(); k++) {
            if (name.charAt(k) > Byte.MAX_VALUE) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** Returns the next token without moving past it. */
    Token peek() {
        int start = at;
        Token token = next();
        at = start;
        return token;
    }

    Token next() {
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return new Token(Kind.END, "", at, at);
        } else if (isDigit(at) || (text.charAt(at) == '.' && isDigit(at + 1))) {
            return number();
        } else if (text.regionMatches(true, at, ".inf", 0, 4) || text.charAt(at) == '∞') {
            return take(Kind.NAME, text.charAt(at) == '.' ? 4 : 1, "inf");
        } else if (SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0) {
            return superscript();
        } else if (text.charAt(at) == QUOTE) {
            return quotedName();
        }
        return startsName(text.codePointAt(at)) ? word() : sign();
    }

    private Token number() {
        int end = afterDigits(at);
        if (text.startsWith(".", end) && !text.startsWith("..", end)) {
            end = afterDigits(end + 1);
        }
        if (text.regionMatches(true, end, "e", 0, 1)) {
            int digits = end + 1 < text.length() && "+-−".indexOf(text.charAt(end + 1)) >= 0 ? end + 2 : end + 1;
            end = isDigit(digits) ? afterDigits(digits) : end;
        }
        return take(Kind.NUMBER, end - at, text.substring(at, end).replace('−', '-'));
    }

    private Token superscript() {
        StringBuilder digits = new StringBuilder();
        for (int k = at; k < text.length() && SUPERSCRIPTS.indexOf(text.charAt(k)) >= 0; k++) {
            digits.append(SUPERSCRIPTS.indexOf(text.charAt(k)));
        }
        return take(Kind.SUPERSCRIPT, digits.length(), digits.toString());
    }

    private Token word() {
        int end = endOfWord(text, at);
        String word = canonical(text.substring(at, end));
        return take(kindOfWord(word), end - at, word);
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && continuesName(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private Token quotedName() {
        int close = text.indexOf(QUOTE, at + 1);
        if (close < 0) {
            throw new ExpressionException(at, "this backtick is never closed");
        }
        String name = text.substring(at + 1, close);
        if (name.isBlank()) {
            throw new ExpressionException(at, "there is no name between these backticks");
        } else if (name.chars().anyMatch(Character::isISOControl)) {
            throw new ExpressionException(at, "a name cannot hold a line break or a control character");
        }
        return take(Kind.NAME, close + 1 - at, canonical(name));
    }

    private Token sign() {
        String pair = text.substring(at, Math.min(at + 2, text.length()));
        return switch (pair) {
            case "**" -> take(Kind.POWER, 2, pair);
            case ".." -> take(Kind.DOTS, 2, pair);
            case "<=" -> take(Kind.AT_MOST, 2, pair);
            case ">=" -> take(Kind.AT_LEAST, 2, pair);
            case "==" -> take(Kind.EQUAL, 2, pair);
            case "!=", "<>" -> take(Kind.UNEQUAL, 2, pair);
            case "=<", "=>" -> throw new ExpressionException(at, "write " + pair.charAt(1) + "= for '" + pair + "'");
            default -> take(kindOfSign(), 1, pair.substring(0, 1));
        };
    }

    private Kind kindOfSign() {
        return switch (text.charAt(at)) {
            case '+', '＋' -> Kind.PLUS;
            case '-', '−', '–', '—', '‐', '‑', '‒', '－' -> Kind.MINUS;
            case '*', '×', '·', '⋅', '∗', '∙', '＊' -> Kind.TIMES;
            case '/', '÷', '∕', '⁄', '／' -> Kind.DIVIDE;
            case '^' -> Kind.POWER;
            case '(', '（' -> Kind.OPEN;
            case ')', '）' -> Kind.CLOSE;
            case '[' -> Kind.OPEN_INDEX;
            case ']' -> Kind.CLOSE_INDEX;
            case ',', '，' -> Kind.COMMA;
            case '…' -> Kind.DOTS;
            case '∈' -> Kind.IN;
            case '≤', '⩽', '≦' -> Kind.AT_MOST;
            case '≥', '⩾', '≧' -> Kind.AT_LEAST;
            case '≠' -> Kind.UNEQUAL;
            case '<' -> Kind.LESS;
            case '>' -> Kind.GREATER;
            case '=' -> Kind.ASSIGN;
            default -> throw new ExpressionException(at, unexpected(text.codePointAt(at)));
        };
    }

    private static String unexpected(int character) {
        String shown = Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
                ? String.format(Locale.ROOT, "character U+%04X", character)
                : "'" + Character.toString(character) + "'";
        String advice = switch (character) {
            case '|' -> ": write abs(x) or norm(x1, x2)";
            case '{', '}' -> ": group with round brackets";
            case '√' -> ": write sqrt(x)";
            case '∑' -> ": write sum(x[i] for i in 1..n)";
            case '"', '\'', '´' -> ": a name that is no identifier goes in `backticks`";
            case '%' -> ": write 0.05 for 5%";
            case ':' -> ": a range is written 1..n";
            case ';' -> ": separate arguments with commas, and give each constraint a line of its own";
            default -> "";
        };
        return "unexpected " + shown + advice;
    }

    private Token take(Kind kind, int length, String spelling) {
        at += length;
        return new Token(kind, spelling, at - length, at);
    }

    private int afterDigits(int from) {
        int end = from;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private static Kind kindOfWord(String word) {
        return switch (word) {
            case "for" -> Kind.FOR;
            case "in" -> Kind.IN;
            case "if" -> Kind.IF;
            default -> Kind.NAME;
        };
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }

    private static boolean startsName(int character) {
        return Character.isLetter(character) || character == '_';
    }

    private static boolean continuesName(int character) {
        int type = Character.getType(character);
        return startsName(character)
                || Character.isDigit(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (character >= '₀' && character <= '₉');
    }
}
