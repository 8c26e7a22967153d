package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The lower triangle of the Schur complement on the border, column by column, each from its diagonal down. Indices are
 * counted from the border's start.
 */
record RemainderPattern(int[] start, int[] rows) {

    /**
     * Joins the border's own entries with the cliques that the interior leaves on it.
     *
     * @param cliques the rows, in rising order, under each root of the interior's elimination tree
     */
    static RemainderPattern of(Graph graph, int interior, int[][] cliques) {
        int border = graph.size() - interior;
        int[][] cliquesOf = cliquesByMember(interior, border, cliques);
        int[] start = new int[border + 1];
        int[] rows = new int[2 * border];
        int[] seenIn = new int[border];
        Arrays.fill(seenIn, -1);
        for (int j = 0; j < border; j++) {
            int end = start[j];
            int full = Math.addExact(end, border - j);
            if (full > rows.length) {
                rows = Arrays.copyOf(rows, Math.max(full, rows.length + rows.length / 2));
            }
            rows[end++] = j;
            for (int k = graph.start()[interior + j]; k < graph.start()[interior + j + 1]; k++) {
                int row = graph.neighbours()[k] - interior;
                if (row > j) {
                    seenIn[row] = j;
                    rows[end++] = row;
                }
            }
            for (int c = 0; c < cliquesOf[j].length && end < full; c++) {
                int[] clique = cliques[cliquesOf[j][c]];
                for (int k = clique.length - 1; clique[k] - interior > j; k--) {
                    int row = clique[k] - interior;
                    if (seenIn[row] != j) {
                        seenIn[row] = j;
                        rows[end++] = row;
                    }
                }
            }
            Arrays.sort(rows, start[j], end);
            start[j + 1] = end;
        }
        return new RemainderPattern(start, Arrays.copyOf(rows, start[border]));
    }

    private static int[][] cliquesByMember(int interior, int border, int[][] cliques) {
        int[] count = new int[border];
        for (int[] clique : cliques) {
            for (int row : clique) {
                count[row - interior]++;
            }
        }
        int[][] cliquesOf = new int[border][];
        for (int j = 0; j < border; j++) {
            cliquesOf[j] = new int[count[j]];
        }
        for (int c = 0; c < cliques.length; c++) {
            for (int row : cliques[c]) {
                cliquesOf[row - interior][--count[row - interior]] = c;
            }
        }
        return cliquesOf;
    }

    int[] columns() {
        int[] columns = new int[rows.length];
        for (int j = 0; j + 1 < start.length; j++) {
            Arrays.fill(columns, start[j], start[j + 1], j);
        }
        return columns;
    }

    /** Tells whether a column has exactly the rows that lie under the diagonal of the column before it. */
    boolean continuesPrevious(int column) {
        return Arrays.equals(rows, start[column - 1] + 1, start[column], rows, start[column], start[column + 1]);
    }
}
