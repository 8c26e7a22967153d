package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The indices that a name takes: from none to {@link Limits#MOST_INDICES}.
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
        if (rank() == 0) {
            return name;
        }
        StringBuilder element = new StringBuilder(name);
        int stride = size();
        for (int k = 0; k < rank(); k++) {
            stride /= lengths[k];
            element.append(k == 0 ? '[' : ',').append(firsts[k] + position / stride % lengths[k]);
        }
        return element.append(']').toString();
    }

    /** Tells whether one of the indices takes a value. */
    boolean admits(int index, int value) {
        return value >= firsts[index] && value - firsts[index] < lengths[index];
    }

    /** Returns the position of the element with the given indices, or -1 if there is none. */
    int position(int[] indices) {
        if (indices.length != rank()) {
            return -1;
        }
        int position = 0;
        for (int k = 0; k < rank(); k++) {
            if (!admits(k, indices[k])) {
                return -1;
            }
            position = position * lengths[k] + indices[k] - firsts[k];
        }
        return position;
    }

    boolean isSameAs(Extent other) {
        return Arrays.equals(firsts, other.firsts) && Arrays.equals(lengths, other.lengths);
    }

    /** Says which indices a name needs, to someone who wrote others. */
    String usage(String name) {
        return "'" + name + "' "
                + switch (rank()) {
                    case 0 -> "takes no index";
                    case 1 -> "needs one index: it is " + describe(name);
                    case 2 -> "needs two indices: it is " + describe(name);
                    default -> "needs " + rank() + " indices: it is " + describe(name);
                };
    }

    /** Returns a name as it would be declared. */
    String describe(String name) {
        return IntStream.range(0, rank())
                .mapToObj(k -> firsts[k] + ".." + (firsts[k] + lengths[k] - 1))
                .collect(Collectors.joining(", ", name + "[", "]"));
    }
}
