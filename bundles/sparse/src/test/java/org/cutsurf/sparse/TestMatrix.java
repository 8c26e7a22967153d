package org.cutsurf.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A symmetric matrix whose diagonal has both signs and dominates, so that every order has a stable factor. */
record TestMatrix(int size, int[] rows, int[] columns, double[] values, double[] diagonal) {

    enum Shape {
        SCATTERED,
        BANDED,
        CLIQUES,
        DENSE_COLUMNS
    }

    static TestMatrix random(Shape shape, int size, Random random) {
        List<int[]> entries = new ArrayList<>();
        int reach = 1 + random.nextInt(1 + random.nextInt(40));
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < reach; k++) {
                int j = switch (shape) {
                    case SCATTERED -> k % 6 == 0 ? random.nextInt(size) : i;
                    case BANDED -> Math.max(0, i - k);
                    case CLIQUES -> k == 0 ? random.nextInt(size) : Math.min(size - 1, i / reach * reach + k);
                    case DENSE_COLUMNS -> random.nextInt(8) == 0 ? i : Math.max(0, size - 1 - k);
                };
                entries.add(random.nextBoolean() ? new int[] {i, j} : new int[] {j, i});
            }
        }
        return of(size, entries, random);
    }

    static TestMatrix dense(int size, Random random) {
        List<int[]> entries = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                entries.add(new int[] {i, j});
            }
        }
        return of(size, entries, random);
    }

    static TestMatrix of(int size, List<int[]> entries, Random random) {
        int[] rows = entries.stream().mapToInt(entry -> entry[0]).toArray();
        int[] columns = entries.stream().mapToInt(entry -> entry[1]).toArray();
        double[] values = random.doubles(rows.length, -1, 1).toArray();
        double[] diagonal = new double[size];
        for (int k = 0; k < rows.length; k++) {
            diagonal[rows[k]] += Math.abs(values[k]);
            diagonal[columns[k]] += Math.abs(values[k]);
        }
        for (int i = 0; i < size; i++) {
            diagonal[i] = (diagonal[i] + 1) * (random.nextBoolean() ? 1 : -1);
        }
        return new TestMatrix(size, rows, columns, values, diagonal);
    }

    SymbolicFactor analyse(int eliminated) {
        return SymbolicFactor.of(size, eliminated, rows, columns);
    }

    TestMatrix inOrder(int[] order) {
        int[] place = new int[size];
        for (int j = 0; j < size; j++) {
            place[order[j]] = j;
        }
        return new TestMatrix(
                size,
                Arrays.stream(rows).map(row -> place[row]).toArray(),
                Arrays.stream(columns).map(column -> place[column]).toArray(),
                values,
                Arrays.stream(order).mapToDouble(unknown -> diagonal[unknown]).toArray());
    }

    double[] leastPivots() {
        double[] least = new double[size];
        for (int i = 0; i < size; i++) {
            least[i] = Math.copySign(1e-9, diagonal[i]);
        }
        return least;
    }

    double[] times(double[] x) {
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            product[i] = diagonal[i] * x[i];
        }
        for (int k = 0; k < rows.length; k++) {
            product[rows[k]] += values[k] * x[columns[k]];
            if (rows[k] != columns[k]) {
                product[columns[k]] += values[k] * x[rows[k]];
            }
        }
        return product;
    }

    /** The lower triangle after textbook Gaussian elimination of the first unknowns. */
    double[][] afterEliminating(int eliminated) {
        double[][] a = new double[size][size];
        for (int i = 0; i < size; i++) {
            a[i][i] = diagonal[i];
        }
        for (int k = 0; k < rows.length; k++) {
            a[Math.max(rows[k], columns[k])][Math.min(rows[k], columns[k])] += values[k];
        }
        for (int p = 0; p < eliminated; p++) {
            for (int i = p + 1; i < size; i++) {
                for (int j = p + 1; j <= i && a[i][p] != 0; j++) {
                    a[i][j] -= a[i][p] * a[j][p] / a[p][p];
                }
            }
        }
        return a;
    }
}
