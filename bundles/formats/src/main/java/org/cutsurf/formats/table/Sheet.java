package org.cutsurf.formats.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.formats.text.TextFile;

/** A CSV file, which is split and parsed once however often its table is asked for. Used by one thread. */
public final class Sheet {
    private final TextFile text;
    private final List<Layout> layouts;
    private final Map<Reading, Table> tables = new HashMap<>();

    private record Reading(int layout, boolean named, Hints hints) {}

    /** Looks at the top of a text, for the rows with which a table may start. */
    public Sheet(TextFile text) {
        this.text = text;
        this.layouts = Layout.candidates(text);
    }

    /**
     * Finds the table. Neither the separator nor the header is marked, but the right pair shows itself: it is the one
     * that yields the most names that the problem uses, and then the most columns.
     *
     * @param wantedNames names that may be headers; they tell the header from titles and notes above it
     * @throws BadInputException if the file is empty, or its rows do not fit the header
     */
    public Table table(Collection<String> wantedNames, Hints hints) {
        Set<String> wantedKeys = new HashSet<>();
        wantedNames.forEach(name -> wantedKeys.add(Headers.keyOf(name)));
        wantedKeys.remove("");
        int best = 0;
        int mostMatches = 0;
        for (int k = 0; k < layouts.size(); k++) {
            int matches = layouts.get(k).matches(wantedKeys);
            if (matches == mostMatches
                    ? layouts.get(k).width() > layouts.get(best).width()
                    : matches > mostMatches) {
                best = k;
                mostMatches = matches;
            }
        }
        return tables.computeIfAbsent(new Reading(best, mostMatches > 0, hints), this::read);
    }

    private Table read(Reading reading) {
        Layout layout = layouts.get(reading.layout());
        List<Row> rows = layout.splitter().rowsFrom(layout.first());
        if (rows.isEmpty()) {
            throw text.placeOf(0).error("the table is empty");
        }
        boolean headed =
                reading.hints().header().orElseGet(() -> reading.named() || new FirstRow(text.name(), rows).isHeader());
        return new Table(text.name(), layout.splitter().separator(), rows, headed, reading.hints());
    }
}
