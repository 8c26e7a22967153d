package org.cutsurf.formats.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;

/** Builds the tree of a strict JSON file. */
public final class JsonTree {
    /** Jackson names the features that would let it read on, which a user cannot turn on. */
    private static final Pattern ADVICE_TO_PROGRAMMERS = Pattern.compile("(: enable `| \\(not recognized as one).*");

    private final TextFile file;
    private final JsonParser parser;

    private JsonTree(TextFile file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /**
     * Parses a text that holds one value.
     *
     * @throws BadInputException with the file, line, column and cause
     */
    public static Node parse(TextFile file) {
        try (JsonParser parser = new JsonFactory().createParser(file.text())) {
            return new JsonTree(file, parser).document();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private Node document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw file.placeOf(0).error("the file is empty");
            }
            Node root = node(0);
            if (parser.nextToken() != null) {
                throw place(parser.currentTokenLocation()).error("more follows the end of the JSON");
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

    private Node node(int depth) throws IOException {
        Place place = place(parser.currentTokenLocation());
        if (depth > YamlTree.DEEPEST) {
            throw place.error("lists and keys are nested deeper than the limit of " + YamlTree.DEEPEST);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Sequence(place, List.copyOf(items));
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Mapping.Entry> entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                Scalar key = scalar(place(parser.currentTokenLocation()));
                parser.nextToken();
                entries.add(new Mapping.Entry(key, node(depth + 1)));
            }
            return new Mapping(place, entries);
        }
        return scalar(place);
    }

    private Scalar scalar(Place place) throws IOException {
        boolean quoted = parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.FIELD_NAME);
        return new Scalar(file, place.line(), place.column(), parser.getText(), !quoted, false);
    }

    private Place place(JsonLocation location) {
        return new Place(file.name(), Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }
}
