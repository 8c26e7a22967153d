package org.cutsurf.formats.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;
import java.util.Set;

/** Gives each field, variable, constraint, iteration and cut of a result one line, to be searched and compared. */
final class RecordPerLine implements PrettyPrinter {
    private static final Set<String> CERTIFICATE_LISTS = Set.of("cuts", "equalities", "ownPoints");
    private static final Set<String> AGENT_LISTS = Set.of("variables", "rules", "constraints");
    private static final int DEEPEST_INDENT = 3;

    @Override
    public void writeRootValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        json.writeRaw('{');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        separate(json, "", 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        separate(json, " ", 0);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        close(json, entries, '}');
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        json.writeRaw('[');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        separate(json, "", 0);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        close(json, values, ']');
    }

    private static void close(JsonGenerator json, int size, char bracket) throws IOException {
        if (size > 0) {
            separate(json, "", 1);
        }
        json.writeRaw(bracket);
    }

    private static void separate(JsonGenerator json, String withinLine, int outdent) throws IOException {
        JsonStreamContext context = json.getOutputContext();
        int depth = context.getNestingDepth();
        if (depth <= 2 || isLongList(context)) {
            json.writeRaw('\n');
            json.writeRaw("  ".repeat(Math.min(depth, DEEPEST_INDENT) - outdent));
        } else {
            json.writeRaw(withinLine);
        }
    }

    /** Tells the certificate's lists, and those of an agent, that grow with the problem. */
    private static boolean isLongList(JsonStreamContext context) {
        String key = String.valueOf(context.getParent().getCurrentName());
        return switch (context.getNestingDepth()) {
            case 3 -> CERTIFICATE_LISTS.contains(key);
            case 4 -> AGENT_LISTS.contains(key);
            default -> false;
        };
    }
}
