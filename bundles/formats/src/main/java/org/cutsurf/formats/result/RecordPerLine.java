package org.cutsurf.formats.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;

/**
 * Gives each field, variable, agent, iteration and cut of a result one line, so that it can be searched and compared.
 */
final class RecordPerLine implements PrettyPrinter {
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
        boolean certificateCuts =
                depth == 3 && "cuts".equals(context.getParent().getCurrentName());
        if (depth <= 2 || certificateCuts) {
            json.writeRaw('\n');
            json.writeRaw("  ".repeat(depth - outdent));
        } else {
            json.writeRaw(withinLine);
        }
    }
}
