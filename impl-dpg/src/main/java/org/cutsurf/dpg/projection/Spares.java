package org.cutsurf.dpg.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Rows made in advance, to be put to use and taken back without allocation. */
final class Spares<T extends Row> {
    private final List<T> free;
    private final List<T> used;
    private final List<Row> rows;

    /**
     * Makes them all.
     *
     * @param rows the list that holds each of them while it is in use
     */
    Spares(int capacity, Supplier<T> maker, List<Row> rows) {
        free = new ArrayList<>(Stream.generate(maker).limit(capacity).toList());
        used = new ArrayList<>(capacity);
        this.rows = rows;
    }

    /** Returns those in use, oldest first. */
    List<T> used() {
        return used;
    }

    /** Puts one more to use, in place of the oldest that does not bind if none is free. */
    T take() {
        for (int k = 0; free.isEmpty(); k++) {
            if (used.get(k).multiplier == 0) {
                release(k);
            }
        }
        T row = free.remove(free.size() - 1);
        used.add(row);
        rows.add(row);
        return row;
    }

    /** Takes back those that do not bind. */
    void releaseSlack() {
        for (int k = used.size() - 1; k >= 0; k--) {
            if (used.get(k).multiplier == 0) {
                release(k);
            }
        }
    }

    /** Takes back one of those in use. */
    void release(int index) {
        T row = used.remove(index);
        row.multiplier = 0;
        rows.remove(row);
        free.add(row);
    }
}
