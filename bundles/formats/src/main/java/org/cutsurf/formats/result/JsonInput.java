package org.cutsurf.formats.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/**
 * Reads typed values from a stream of JSON, so that a file costs no more memory than what it holds. Each method reads
 * the value that starts at the current token, and ends on that value's last token.
 */
final class JsonInput {
    /** Reads one value. */
    @FunctionalInterface
    interface Shape<T> {
        T read(JsonInput json) throws IOException;
    }

    /** Reads the value of one of an object's fields. */
    @FunctionalInterface
    interface Member {
        /** Returns false, having read nothing, if the key has been seen before. */
        boolean read(String key) throws IOException;
    }

    /** Keys are mostly variables' names, each of which comes once. A constraint's text may be of any length. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Jackson names the features that would let it read on, which a user cannot turn on. */
    private static final Pattern ADVICE_TO_PROGRAMMERS =
            Pattern.compile("(: enable `| \\(not recognized as one| \\(\\d+, from `| \\(for \\w+ starting at).*");

    /** Whole numbers up to here are exact as doubles. */
    private static final double LARGEST_WHOLE = 0x1p53;

    private final String file;
    private final JsonParser parser;

    private JsonInput(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Reads a stream that holds one value, in any encoding of Unicode. */
    static <T> T parse(String file, InputStream bytes, Shape<T> shape) throws IOException {
        try (JsonParser parser = JSON.createParser(bytes)) {
            return new JsonInput(file, parser).document(shape);
        } catch (CharConversionException undecodable) {
            throw new Place(file, 1, 1).error("not valid JSON: this is no text in Unicode");
        }
    }

    private <T> T document(Shape<T> shape) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new Place(file, 1, 1).error("the file is empty");
            }
            T root = shape.read(this);
            if (parser.nextToken() != null) {
                throw error("more follows the end of the JSON");
            }
            return root;
        } catch (JsonEOFException truncated) {
            throw place(parser.currentLocation()).error("the file ends in the middle of the JSON");
        } catch (JsonProcessingException malformed) {
            JsonLocation location = Objects.requireNonNullElse(malformed.getLocation(), parser.currentLocation());
            String cause = ADVICE_TO_PROGRAMMERS
                    .matcher(malformed.getOriginalMessage())
                    .replaceFirst("");
            throw place(location).error("not valid JSON: " + cause);
        }
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    String text() throws IOException {
        expect(parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
        return parser.getText();
    }

    /** Reads {@code null} as NaN. */
    double number() throws IOException {
        if (isNull()) {
            return Double.NaN;
        }
        expect(parser.currentToken().isNumeric(), "a number");
        return Double.parseDouble(parser.getText());
    }

    long count() throws IOException {
        return (long) whole(LARGEST_WHOLE);
    }

    int index() throws IOException {
        return (int) whole(Integer.MAX_VALUE);
    }

    private double whole(double largest) throws IOException {
        double number = number();
        expect(number == Math.rint(number) && Math.abs(number) <= largest, "a whole number");
        return number;
    }

    boolean flag() {
        expect(parser.currentToken().isBoolean(), "true or false");
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    <E extends Enum<E>> E choice(E[] constants) throws IOException {
        String label = text();
        for (E constant : constants) {
            if (JsonResultFormat.label(constant).equalsIgnoreCase(label)) {
                return constant;
            }
        }
        List<String> labels = Stream.of(constants).map(JsonResultFormat::label).toList();
        throw error(
                "unknown " + parser.currentName() + " " + Wording.quoted(label) + Wording.alternatives(label, labels));
    }

    <T> List<T> list(Shape<T> item) throws IOException {
        expect(parser.hasToken(JsonToken.START_ARRAY), "a list");
        List<T> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read(this));
        }
        return List.copyOf(items);
    }

    List<Double> numbers() throws IOException {
        return list(JsonInput::number);
    }

    <T> Map<String, T> map(Shape<T> value) throws IOException {
        Map<String, T> map = new LinkedHashMap<>();
        members(key -> !map.containsKey(key) && map.put(key, value.read(this)) == null);
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(map);
    }

    void members(Member member) throws IOException {
        expect(parser.hasToken(JsonToken.START_OBJECT), "'key: value' pairs");
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            JsonLocation start = parser.currentTokenLocation();
            parser.nextToken();
            if (!member.read(key)) {
                throw place(start).error("duplicate key " + Wording.quoted(key));
            }
        }
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    /** Returns where the current token starts. */
    Place place() {
        return place(parser.currentTokenLocation());
    }

    BadInputException error(String cause) {
        return place().error(cause);
    }

    private void expect(boolean found, String wanted) {
        if (!found) {
            throw error("expected " + wanted);
        }
    }

    private Place place(JsonLocation location) {
        return new Place(file, Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }
}
