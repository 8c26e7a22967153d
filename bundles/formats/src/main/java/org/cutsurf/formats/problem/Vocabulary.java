package org.cutsurf.formats.problem;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;
import org.cutsurf.formats.tree.Sequence;

/**
 * The names that a part of a file mentions. Only the columns that match one are read from a table, so the others can
 * neither be at fault nor get in the way.
 */
final class Vocabulary {
    private static final Set<String> BUILT_IN = Set.of("inf", "for", "in", "if", "free");

    /** Keys whose values are no formulas. */
    private static final Set<String> TEXT_KEYS = Set.of("name", "type", "schedule", "model", "vary");

    private static final Set<String> DECLARING_KEYS =
            Set.of("parameters", "variables", "uncertain", "contributes", "observes");

    private final Set<String> used = new LinkedHashSet<>();
    private final Set<String> declared = new HashSet<>(Set.of("pi"));

    Vocabulary(Mapping part) {
        visit(part, false);
    }

    /** Returns the names in formulas, in the order of their first use. */
    Set<String> used() {
        return used;
    }

    /** Tells whether the part itself gives the name a meaning, if only as an index. */
    boolean declares(String name) {
        return declared.contains(name);
    }

    private void visit(Node node, boolean keysDeclare) {
        if (node instanceof Scalar formula) {
            scan(formula.text(), false);
        } else if (node instanceof Sequence list) {
            list.items().forEach(item -> visit(item, false));
        } else if (node instanceof Mapping table && !keysDeclare && namesAFile(table)) {
            table.get("rows").ifPresent(rows -> visit(rows, false));
        } else if (node instanceof Mapping mapping) {
            mapping.entries().forEach(entry -> visit(entry, keysDeclare));
        }
    }

    /** The arguments of a constraint type may have any keys. */
    private static boolean namesAFile(Mapping mapping) {
        return (Tables.isReference(mapping) || Tables.isMatrix(mapping))
                && mapping.get("type").isEmpty();
    }

    private void visit(Mapping.Entry entry, boolean keyDeclares) {
        String key = entry.key().text();
        if (keyDeclares) {
            // The key of a table only labels it, and may be the header of one of its columns.
            if (!Tables.isReference(entry.value())) {
                scan(key, true);
            }
            visit(entry.value(), false);
        } else if (key.equals("totals")) {
            for (Node total : entry.value() instanceof Sequence list ? list.items() : List.of(entry.value())) {
                scan(total instanceof Scalar declaration ? declaration.text() : "", true);
            }
        } else if (!TEXT_KEYS.contains(key) && !(key.equals("each") && !AgentSection.isRange(entry.value()))) {
            visit(entry.value(), DECLARING_KEYS.contains(key));
        }
    }

    private void scan(String written, boolean declaration) {
        String text = Formulas.plain(written).replace("∈", " in ");
        int depth = 0;
        String previous = "";
        int at = 0;
        while (at < text.length()) {
            String word = wordAt(text, at);
            if (word.isEmpty()) {
                depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
                at = Character.isDigit(text.charAt(at)) ? endOfWord(text, at) : at + 1;
                continue;
            }
            boolean quoted = text.charAt(at) == '`';
            at += word.length() + (quoted ? 2 : 0);
            if (word.equals("in") && !quoted) {
                declared.add(previous);
            } else if (declaration && depth == 0) {
                declared.add(word);
            } else if (!BUILT_IN.contains(word) && !isCall(text, at)) {
                used.add(word);
            }
            previous = word;
        }
    }

    private static boolean isCall(String text, int afterName) {
        int at = afterName;
        while (text.startsWith(" ", at)) {
            at++;
        }
        return text.startsWith("(", at);
    }

    /** Returns the name that starts at an offset, without its backticks; or nothing. */
    static String wordAt(String text, int offset) {
        if (text.startsWith("`", offset)) {
            return text.substring(offset + 1, Math.max(offset + 1, text.indexOf('`', offset + 1)));
        }
        boolean starts = offset < text.length()
                && (Character.isUnicodeIdentifierStart(text.codePointAt(offset)) || text.charAt(offset) == '_');
        return starts ? text.substring(offset, endOfWord(text, offset)) : "";
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        do {
            end += Character.charCount(text.codePointAt(end));
        } while (end < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(end)));
        return end;
    }
}
