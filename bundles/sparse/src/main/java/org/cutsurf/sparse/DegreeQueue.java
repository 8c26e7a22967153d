package org.cutsurf.sparse;

import java.util.Arrays;

/** Nodes in buckets by degree. Of those with the least degree, the one added last comes out first. */
final class DegreeQueue {

    private static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private int least;

    DegreeQueue(int size) {
        head = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        Arrays.fill(head, NONE);
    }

    void add(int node, int degree) {
        int first = head[degree];
        next[node] = first;
        previous[node] = NONE;
        if (first != NONE) {
            previous[first] = node;
        }
        head[degree] = node;
        least = Math.min(least, degree);
    }

    void remove(int node, int degree) {
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
        if (previous[node] == NONE) {
            head[degree] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
    }

    int removeLeast() {
        while (head[least] == NONE) {
            least++;
        }
        int node = head[least];
        remove(node, least);
        return node;
    }
}
