package org.cutsurf.formats.problem;

import java.util.List;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;

/** Lists of which a single item may stand alone. */
final class Lists {
    private Lists() {}

    /** Returns the items under a key; none if the key is missing or nothing follows it. */
    static List<Node> oneOrMany(Mapping owner, String key) {
        return owner.get(key).map(value -> oneOrMany(value, "'" + key + "'")).orElse(List.of());
    }

    static List<Node> oneOrMany(Node value, String what) {
        if (value.isNull()) {
            return List.of();
        }
        return value instanceof Scalar ? List.of(value) : value.asList(what);
    }
}
