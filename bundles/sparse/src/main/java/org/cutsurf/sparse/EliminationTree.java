package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The elimination tree of the interior, in postorder, with the number of entries in each column of the factor. It takes
 * time nearly proportional to the entries of the matrix, however many the factor has.
 *
 * <p>The whole border is one root, whose number is the size of the interior.
 */
final class EliminationTree {

    private static final int NONE = -1;

    final int interior;

    /** The unknown of each column. The border keeps its place. */
    int[] unknown;

    /** The column of each unknown. */
    final int[] column;

    int[] parent;

    /** The number of entries under the diagonal of each interior column, the border's rows included. */
    int[] below;

    EliminationTree(Graph graph, int[] order) {
        interior = order.length;
        unknown = Arrays.copyOf(order, graph.size());
        column = new int[graph.size()];
        for (int j = 0; j < unknown.length; j++) {
            if (j >= interior) {
                unknown[j] = j;
            }
            column[unknown[j]] = j;
        }
        parent = new int[interior];
        below = new int[interior + 1];
        findParents(graph);
        renumberInPostorder();
        countEntries(graph);
        // Again, now that the counts tell which child has the best chance to share a supernode with its parent.
        renumberInPostorder();
    }

    /** Liu's algorithm: each entry makes its row the parent of the root so far of its column. */
    private void findParents(Graph graph) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        int[] ancestor = new int[interior];
        Arrays.fill(parent, interior);
        Arrays.fill(ancestor, interior);
        for (int row = 0; row < interior; row++) {
            for (int k = start[unknown[row]], end = start[unknown[row] + 1]; k < end; k++) {
                int j = column[neighbours[k]];
                while (j < row) {
                    int next = ancestor[j];
                    ancestor[j] = row;
                    if (next == interior) {
                        parent[j] = row;
                    }
                    j = next;
                }
            }
        }
    }

    /** Makes each subtree a run of columns, with the child that has the most entries just before its parent. */
    private void renumberInPostorder() {
        int[] subtree = new int[interior + 1];
        int[] longestChild = new int[interior + 1];
        Arrays.fill(longestChild, NONE);
        for (int j = 0; j < interior; j++) {
            subtree[parent[j]] += ++subtree[j];
            int rival = longestChild[parent[j]];
            if (rival == NONE || below[j] >= below[rival]) {
                longestChild[parent[j]] = j;
            }
        }
        int[] place = new int[interior + 1];
        int[] nextFree = new int[interior + 1];
        int[] newUnknown = unknown.clone();
        int[] newParent = new int[interior];
        int[] newBelow = new int[interior + 1];
        place[interior] = interior;
        nextFree[interior] = interior == 0 ? 0 : interior - 1 - subtree[longestChild[interior]];
        for (int j = interior - 1; j >= 0; j--) {
            if (longestChild[parent[j]] == j) {
                place[j] = place[parent[j]] - 1;
            } else {
                place[j] = nextFree[parent[j]];
                nextFree[parent[j]] -= subtree[j];
            }
            if (longestChild[j] != NONE) {
                nextFree[j] = place[j] - 1 - subtree[longestChild[j]];
            }
            newUnknown[place[j]] = unknown[j];
            newParent[place[j]] = place[parent[j]];
            newBelow[place[j]] = below[j];
            column[unknown[j]] = place[j];
        }
        unknown = newUnknown;
        parent = newParent;
        below = newBelow;
    }

    /**
     * The counts of Gilbert, Ng and Peyton. A row of the factor covers the paths from its entries in the matrix up to
     * its diagonal. So each entry adds one at its column, and takes one off where its path joins that of the entry
     * before; a column's count is then the sum over its subtree.
     */
    private void countEntries(Graph graph) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        int[] previousInRow = new int[unknown.length];
        Arrays.fill(previousInRow, NONE);
        int[] ancestor = new int[interior + 1];
        for (int j = 0; j <= interior; j++) {
            ancestor[j] = j;
        }
        for (int j = 0; j < interior; j++) {
            for (int k = start[unknown[j]], end = start[unknown[j] + 1]; k < end; k++) {
                int row = column[neighbours[k]];
                if (row > j) {
                    int previous = previousInRow[row];
                    below[j]++;
                    below[previous == NONE ? Math.min(row, interior) : root(ancestor, previous)]--;
                    previousInRow[row] = j;
                }
            }
            ancestor[j] = parent[j];
            below[parent[j]] += below[j];
        }
    }

    private static int root(int[] ancestor, int from) {
        int node = from;
        while (ancestor[node] != node) {
            ancestor[node] = ancestor[ancestor[node]];
            node = ancestor[node];
        }
        return node;
    }
}
