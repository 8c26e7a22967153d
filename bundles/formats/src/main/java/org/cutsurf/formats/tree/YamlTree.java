package org.cutsurf.formats.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.text.Wording;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds the tree of a YAML file straight from the parser's events, which keeps the places and skips all typing. */
public final class YamlTree {
    /** Problem files nest seven deep. */
    static final int DEEPEST = 50;

    /** With every alias counted as what it stands for. 10,000 agents can have 500 each. */
    private static final long MOST_VALUES = 5_000_000;

    /** The parser copies a token each time that it refills its buffer, so a long token needs a large one. */
    private static final int LARGEST_BUFFER = 1 << 22;

    private static final String MERGE_KEY = "<<";

    private final TextFile file;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private long values;

    private record Anchored(Node node, long size) {}

    private YamlTree(TextFile file) {
        this.file = file;
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(file.text().length() + 2, LARGEST_BUFFER))
                .build();
        this.parser = new ParserImpl(settings, new StreamReader(settings, file.text()));
    }

    /**
     * Reads a file that holds one document.
     *
     * @throws BadInputException with the file, line, column and cause
     */
    public static Node read(Path file) {
        return parse(TextFile.read(file));
    }

    /** Parses a text that holds one document. */
    public static Node parse(TextFile file) {
        try {
            return new YamlTree(file).document();
        } catch (YamlEngineException | IllegalArgumentException malformed) {
            throw YamlFaults.explain(file, malformed);
        }
    }

    private Node document() {
        parser.next();
        if (parser.next().getEventId() == Event.ID.StreamEnd) {
            throw file.placeOf(0).error("the file is empty");
        }
        Node root = node(0);
        parser.next();
        while (parser.next().getEventId() == Event.ID.DocumentStart) {
            Node further = node(0);
            if (!further.isNull()) {
                throw further.error("a second document starts here; a file holds one, so remove the '---' above");
            }
            parser.next();
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        Mark mark = event.getStartMark().orElseThrow();
        Place place = new Place(file.name(), mark.getLine() + 1, mark.getColumn() + 1);
        if (depth > DEEPEST) {
            throw place.error("lists and keys are nested deeper than the limit of " + DEEPEST);
        }
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place);
        }
        long before = values;
        count(1, place);
        Node node = switch (event.getEventId()) {
            case SequenceStart -> sequence(place, depth);
            case MappingStart -> mapping(place, depth);
            default -> scalar((ScalarEvent) event, place);
        };
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), new Anchored(node, values - before));
        }
        return node;
    }

    private Node aliased(String name, Place place) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.error("unknown alias " + Wording.quoted(name) + Wording.suggestion(name, anchors.keySet()));
        }
        count(anchored.size(), place);
        return anchored.node();
    }

    private void count(long more, Place place) {
        values += more;
        if (values > MOST_VALUES) {
            throw place.error(
                    "with aliases written out, the file passes the limit of " + Wording.count(MOST_VALUES) + " values");
        }
    }

    private Scalar scalar(ScalarEvent event, Place place) {
        // Agents that are written out repeat most of their keys and values.
        String earlier = texts.putIfAbsent(event.getValue(), event.getValue());
        String text = earlier == null ? event.getValue() : earlier;
        boolean folded = event.getEndMark().orElseThrow().getLine() >= place.line();
        return new Scalar(file, place.line(), place.column(), text, event.isPlain(), folded);
    }

    private Sequence sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.next();
        TypedCommas.refuse(items, place);
        return new Sequence(place, List.copyOf(items));
    }

    private Mapping mapping(Place place, int depth) {
        List<Mapping.Entry> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Scalar key = node(depth + 1).asScalar("a key");
            Node value = node(depth + 1);
            if (key.plain() && key.text().equals(MERGE_KEY)) {
                merged.addAll(value instanceof Sequence several ? several.items() : List.of(value));
            } else {
                entries.add(new Mapping.Entry(key, value));
            }
        }
        parser.next();
        if (!merged.isEmpty()) {
            merge(merged, entries);
        }
        return new Mapping(place, entries);
    }

    /** Adds the keys of {@code <<: *base} that the mapping does not give itself. */
    private static void merge(List<Node> bases, List<Mapping.Entry> entries) {
        Set<String> keys = new HashSet<>();
        entries.forEach(entry -> keys.add(entry.key().text()));
        for (Node base : bases) {
            for (Mapping.Entry entry : base.asMapping("'" + MERGE_KEY + "'").entries()) {
                if (keys.add(entry.key().text())) {
                    entries.add(entry);
                }
            }
        }
    }
}
