package org.cutsurf.formats.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutsurf.formats.model.LpToken.Kind;
import org.cutsurf.formats.text.Lines;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;

/** Splits an LP file into words. A heading counts only at the start of a line, so {@code max} may also be a name. */
final class LpLexer {
    /** A word that a colon, a comparison or "free" follows is a name. So is one before a sign, except for the sense. */
    private static final String ALONE = "(?![^\\s\\\\])(?!\\s*+(?:[-+:<>=*^]|free\\b))";

    private static final String BEFORE_A_SUM = "(?![^\\s\\\\])(?!\\s*+(?:[:<>=*^]|free\\b))";

    private static final List<Map.Entry<Kind, String>> HEADINGS = List.of(
            Map.entry(Kind.UNSUPPORTED, "(?:general +constraints?|user +cuts|pwlobj|pwl|genconstrs)" + ALONE),
            Map.entry(Kind.MINIMIZE, "minimi[sz]e:\\s*+$|(?:minimi[sz]e|minimum|min)" + BEFORE_A_SUM),
            Map.entry(Kind.MAXIMIZE, "maximi[sz]e:\\s*+$|(?:maximi[sz]e|maximum|max)" + BEFORE_A_SUM),
            Map.entry(Kind.CONSTRAINTS, "(?:subject\\s+to|such\\s+that|lazy +constraints)\\b:?|s\\.?t\\.?" + ALONE),
            Map.entry(Kind.BOUNDS, "bounds?" + ALONE),
            Map.entry(Kind.INTEGERS, "(?:generals?|gen|integers?|int)" + ALONE),
            Map.entry(Kind.BINARIES, "(?:binary|binaries|bin)" + ALONE),
            Map.entry(Kind.SEMI_CONTINUOUS, "(?:semi-continuous|semis?)" + ALONE),
            Map.entry(Kind.SOS, "sos" + ALONE),
            Map.entry(Kind.END, "end" + ALONE));

    /** Has one group for each heading. */
    private static final Pattern HEADING = Pattern.compile(
            HEADINGS.stream().map(Map.Entry::getValue).collect(Collectors.joining(")|(", "(", ")")),
            Pattern.CASE_INSENSITIVE);

    private static final String ENDS_NAME = "+-*^<>=:\\[]";

    private final Lines lines;
    private final String file;
    private final Matcher heading = HEADING.matcher("");
    private String line = "";
    private int offset;
    private boolean startsLine;
    private LpToken next;
    private Kind last = Kind.END_OF_FILE;

    LpLexer(Lines lines, String file) throws IOException {
        this.lines = lines;
        this.file = file;
        this.next = scan();
    }

    LpToken peek() {
        return next;
    }

    boolean at(Kind kind) {
        return next.kind() == kind;
    }

    LpToken take() throws IOException {
        LpToken taken = next;
        last = taken.kind();
        next = scan();
        return taken;
    }

    LpToken take(Kind kind, String expected) throws IOException {
        if (!at(kind)) {
            throw next.unexpected(expected);
        }
        return take();
    }

    private LpToken scan() throws IOException {
        if (!skipSpace()) {
            return token(Kind.END_OF_FILE, offset);
        }
        if (startsLine
                && !awaitsName()
                && heading.reset(line).region(offset, line.length()).lookingAt()) {
            int group = 1;
            while (heading.start(group) < 0) {
                group++;
            }
            return token(HEADINGS.get(group - 1).getKey(), heading.end());
        }
        return switch (line.charAt(offset)) {
            case '+' -> token(Kind.PLUS, offset + 1);
            case '-' -> follows('>') ? token(Kind.IMPLIES, offset + 2) : token(Kind.MINUS, offset + 1);
            case '*' -> token(Kind.TIMES, offset + 1);
            case '^' -> token(Kind.POWER, offset + 1);
            case '[' -> token(Kind.OPEN, offset + 1);
            case ']' -> token(Kind.CLOSE, offset + 1);
            case '<', '≤' -> token(Kind.AT_MOST, offset + (follows('=') ? 2 : 1));
            case '>', '≥' -> token(Kind.AT_LEAST, offset + (follows('=') ? 2 : 1));
            case '=' -> {
                if (follows('<') || follows('>')) {
                    yield token(follows('<') ? Kind.AT_MOST : Kind.AT_LEAST, offset + 2);
                }
                yield token(Kind.EQUAL, offset + (follows('=') ? 2 : 1));
            }
            case '/' -> token(Kind.DIVIDED, offset + 1);
            case ':' -> throw place().error("expected a name before ':'");
            default -> word();
        };
    }

    private boolean awaitsName() {
        return last.isSign() || last == Kind.TIMES;
    }

    private LpToken word() {
        int end = endOfName();
        int colon = end;
        while (colon < line.length() && line.charAt(colon) <= ' ') {
            colon++;
        }
        int number = Decimals.endOf(line, offset, "eE");
        if (line.startsWith(":", colon) && (number == offset || startsLine)) {
            LpToken label = token(Kind.LABEL, end);
            while (line.startsWith(":", colon)) {
                offset = ++colon;
            }
            return label;
        } else if (number == offset) {
            return token(Kind.NAME, end);
        } else if (line.startsWith(",", number) || line.startsWith(".", number)) {
            throw place().error(Wording.quoted(line.substring(offset, Math.max(end, number)))
                    + " is no number: write one decimal point, and no commas");
        }
        return token(Kind.NUMBER, number);
    }

    /** Gurobi writes names such as {@code x[1,-2]}, so a bracket that opens within a name belongs to it. */
    private int endOfName() {
        int depth = 0;
        int end = offset;
        for (; end < line.length() && line.charAt(end) > ' '; end++) {
            char character = line.charAt(end);
            if (character == '[') {
                depth++;
            } else if (character == ']' && depth > 0) {
                depth--;
            } else if (depth == 0 && (ENDS_NAME.indexOf(character) >= 0 || character == '≤' || character == '≥')) {
                break;
            }
        }
        return end;
    }

    private boolean follows(char character) {
        return offset + 1 < line.length() && line.charAt(offset + 1) == character;
    }

    /** Passes blanks, line ends and comments, and tells whether a word is left. */
    private boolean skipSpace() throws IOException {
        while (true) {
            if (line.startsWith("\\*", offset) && line.indexOf("*\\", offset + 2) >= 0) {
                offset = line.indexOf("*\\", offset + 2) + 2;
            } else if (offset == line.length() || line.charAt(offset) == '\\') {
                if (!lines.advance()) {
                    offset = line.length();
                    return false;
                }
                line = Typography.toAscii(lines.text());
                offset = 0;
                startsLine = true;
            } else if (line.charAt(offset) <= ' ') {
                offset++;
            } else {
                return true;
            }
        }
    }

    private LpToken token(Kind kind, int end) {
        double value = kind == Kind.NUMBER ? Decimals.valueOf(line, offset, end) : 0;
        LpToken token = new LpToken(kind, lines.text().substring(offset, end), value, place(), startsLine);
        offset = end;
        startsLine = false;
        return token;
    }

    private Place place() {
        return new Place(file, Math.max(lines.number(), 1), offset + 1);
    }
}
