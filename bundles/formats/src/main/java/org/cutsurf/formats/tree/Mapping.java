package org.cutsurf.formats.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/**
 * Keys with their values. No key appears twice.
 *
 * @param place where it starts
 * @param entries in the file's order
 */
public record Mapping(Place place, List<Entry> entries) implements Node {
    /**
     * One key with its value.
     *
     * @param key a single value
     * @param value may be {@link Node#isNull null}
     */
    public record Entry(Scalar key, Node value) {}

    /** Refuses a key that appears twice. */
    public Mapping {
        Map<String, Scalar> seen = new HashMap<>();
        for (Entry entry : entries) {
            Scalar first = seen.putIfAbsent(entry.key().text(), entry.key());
            if (first != null) {
                throw entry.key()
                        .error("duplicate key " + Wording.quoted(first.text()) + " (first on line " + first.line()
                                + ")");
            }
        }
        entries = List.copyOf(entries);
    }

    /** Returns the value of a key, even if nothing follows the key. */
    public Optional<Node> get(String key) {
        for (Entry entry : entries) {
            if (entry.key().text().equals(key)) {
                return Optional.of(entry.value());
            }
        }
        return Optional.empty();
    }

    /** Returns the entries under a key; none if the key is missing or nothing follows it. */
    public List<Entry> entriesOf(String key) {
        Optional<Node> value = get(key);
        return value.isEmpty() || value.get().isNull()
                ? List.of()
                : value.get().asMapping("'" + key + "'").entries();
    }

    /** Returns the value of a key that must be there. */
    public Node require(String key) {
        Optional<Node> value = get(key);
        if (value.isEmpty()) {
            throw error("the key '" + key + "' is missing");
        }
        return value.get();
    }

    /** Refuses any key but these, and suggests the nearest. */
    public Mapping allowOnly(List<String> keys) {
        for (Entry entry : entries) {
            String key = entry.key().text();
            if (!keys.contains(key)) {
                throw entry.key().error("unknown key " + Wording.quoted(key) + Wording.alternatives(key, keys));
            }
        }
        return this;
    }
}
