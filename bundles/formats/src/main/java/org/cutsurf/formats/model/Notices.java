package org.cutsurf.formats.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutsurf.formats.text.Wording;

/** The readings taken where solvers read a file differently. Of each kind, the first is told and the rest counted. */
final class Notices {
    enum Kind {
        SENSE_IN_COMMENT,
        FREE_ROW,
        SCATTERED_COLUMN,
        REPEATED_ENTRY,
        OBJECTIVE_CONSTANT,
        FURTHER_SET,
        NEGATIVE_UPPER_BOUND,
        CROSSED_BOUNDS,
        ONE_TRIANGLE,
        UNHALVED_BRACKET,
        TEXT_AFTER_END,
        EXACT_PRODUCTS,
        NOTHING_VARIES
    }

    private final Map<Kind, String> first = new EnumMap<>(Kind.class);
    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);

    void add(Kind kind, Supplier<String> notice) {
        if (counts.merge(kind, 1, Integer::sum) == 1) {
            first.put(kind, notice.get());
        }
    }

    void tell(Consumer<String> listener) {
        first.forEach((kind, notice) -> {
            int more = counts.getOrDefault(kind, 1) - 1;
            listener.accept(more == 0 ? notice : notice + " (and " + Wording.count(more) + " more like it)");
        });
    }
}
