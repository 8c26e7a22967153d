package org.cutsurf.modeling.function;

import java.util.Arrays;

/** A growing list of plain integers, for writing tapes. */
final class IntList {
    private int[] items = new int[16];
    private int size;

    void add(int added) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = added;
    }

    void add(int... added) {
        if (size + added.length > items.length) {
            items = Arrays.copyOf(items, 2 * (size + added.length));
        }
        System.arraycopy(added, 0, items, size, added.length);
        size += added.length;
    }

    int get(int index) {
        return items[index];
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
