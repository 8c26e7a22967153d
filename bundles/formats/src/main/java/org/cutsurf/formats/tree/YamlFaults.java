package org.cutsurf.formats.tree;

import java.util.Locale;
import java.util.Objects;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.TextFile;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Turns the YAML parser's complaints into located messages, with the cure for the slips that formulas invite. */
final class YamlFaults {
    private YamlFaults() {}

    static BadInputException explain(TextFile file, RuntimeException fault) {
        String text = file.text();
        if (fault instanceof MarkedYamlEngineException marked
                && marked.getProblemMark().isPresent()) {
            int offset = file.offsetOf(
                    marked.getProblemMark().get().getLine() + 1,
                    marked.getProblemMark().get().getColumn() + 1);
            return file.placeOf(offset).error(cause(marked, text, offset));
        }
        for (int offset = 0; offset < text.length(); offset = text.offsetByCodePoints(offset, 1)) {
            if (!StreamReader.isPrintable(text.codePointAt(offset))) {
                return file.placeOf(offset)
                        .error(String.format(
                                Locale.ROOT, "the control character U+%04X is not allowed", text.codePointAt(offset)));
            }
        }
        return file.placeOf(0).error("not valid YAML: " + fault.getMessage());
    }

    private static String cause(MarkedYamlEngineException fault, String text, int offset) {
        String context = Objects.requireNonNullElse(fault.getContext(), "");
        if (text.startsWith("\t", offset)) {
            return "YAML does not allow a tab here; indent with spaces";
        }
        if (context.contains("flow") && text.startsWith("[", offset)) {
            return "inside [...] or {...}, a formula with an index needs quotes, as in [0, \"limit[k]\"]";
        }
        String cause = "not valid YAML: " + fault.getProblem();
        if (context.isEmpty() || fault.getContextMark().isEmpty()) {
            return cause;
        }
        return cause + " (" + context + " from line "
                + (fault.getContextMark().get().getLine() + 1) + ")";
    }
}
