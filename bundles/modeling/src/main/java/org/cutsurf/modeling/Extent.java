package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The indices that a name takes: none, one or two.
 *
 * @param firsts the least value of each index
 * @param lengths how many values each takes
 */
record Extent(int[] firsts, int[] lengths) {
    static final Extent SCALAR = new Extent(new int[0], new int[0]);

    static Extent fromOne(int... lengths) {
        int[] firsts = new int[lengths.length];
        Arrays.fill(firsts, 1);
        return new Extent(firsts, lengths);
    }

    int rank() {
        return lengths.length;
    }

    int size() {
        int size = 1;
        for (int length : lengths) {
            size *= length;
        }
        return size;
    }

    /** Returns the name of the element at a position, counted row by row. */
    String element(String name, int position) {
        return switch (rank()) {
            case 0 -> name;
            case 1 -> name + "[" + (firsts[0] + position) + "]";
            default ->
                name + "[" + (firsts[0] + position / lengths[1]) + "," + (firsts[1] + position % lengths[1]) + "]";
        };
    }

    /** Returns a name as it would be declared. */
    String describe(String name) {
        return IntStream.range(0, rank())
                .mapToObj(k -> firsts[k] + ".." + (firsts[k] + lengths[k] - 1))
                .collect(Collectors.joining(", ", name + "[", "]"));
    }
}
