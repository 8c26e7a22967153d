package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The off-diagonal pattern of a symmetric matrix. The neighbours of a node are {@code neighbours[start[node]]} up to
 * {@code start[node + 1]}, each once and in no order.
 */
record Graph(int[] start, int[] neighbours) {

    static Graph of(int size, int[] rows, int[] columns) {
        int[] start = new int[size + 1];
        for (int k = 0; k < rows.length; k++) {
            int row = rows[k];
            int column = columns[k];
            if (row < 0 || row >= size || column < 0 || column >= size) {
                throw new IllegalArgumentException(
                        "entry (" + row + ", " + column + ") is outside a matrix of size " + size);
            }
            if (row != column) {
                start[row]++;
                start[column]++;
            }
        }
        for (int node = 0; node < size; node++) {
            start[node + 1] += start[node];
        }
        int[] neighbours = new int[start[size]];
        for (int k = rows.length - 1; k >= 0; k--) {
            if (rows[k] != columns[k]) {
                neighbours[--start[rows[k]]] = columns[k];
                neighbours[--start[columns[k]]] = rows[k];
            }
        }
        dropRepeats(start, neighbours);
        return new Graph(start, neighbours);
    }

    private static void dropRepeats(int[] start, int[] neighbours) {
        int size = start.length - 1;
        int[] seenFrom = new int[size];
        Arrays.fill(seenFrom, -1);
        int kept = 0;
        for (int node = 0; node < size; node++) {
            int from = start[node];
            int to = start[node + 1];
            start[node] = kept;
            for (int k = from; k < to; k++) {
                int neighbour = neighbours[k];
                if (seenFrom[neighbour] != node) {
                    seenFrom[neighbour] = node;
                    neighbours[kept++] = neighbour;
                }
            }
        }
        start[size] = kept;
    }

    int size() {
        return start.length - 1;
    }

    int degree(int node) {
        return start[node + 1] - start[node];
    }
}
