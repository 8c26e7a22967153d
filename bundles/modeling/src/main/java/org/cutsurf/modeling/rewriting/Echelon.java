package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.modeling.rewriting.AffineHull.Direction;

/**
 * The span of some vectors in reduced row echelon form, by Gauss-Jordan elimination.
 *
 * <p>Each entry is judged against the terms that it was computed from, so the rank does not depend on the units of the
 * coordinates, as one from singular values would. The basis is also sparse where the vectors are.
 */
final class Echelon {
    /** An entry that is at most this share of its terms is what rounding left of zero. */
    private static final double ROUNDING = 1e-12;

    private final int length;
    private final List<Row> rows = new ArrayList<>();

    /** It is 1 at its pivot, and 0 at those of the other rows. */
    private record Row(int pivot, double[] entries) {}

    Echelon(int length) {
        this.length = length;
    }

    void add(double[] vector) {
        addDifference(vector, new double[length]);
    }

    void addDifference(double[] to, double[] from) {
        if (rows.size() == length) {
            return;
        }
        double[] rest = new double[length];
        double[] sizes = new double[length];
        Arrays.setAll(rest, k -> to[k] - from[k]);
        Arrays.setAll(sizes, k -> Math.abs(to[k]) + Math.abs(from[k]));
        for (Row row : rows) {
            double multiple = rest[row.pivot()];
            double size = sizes[row.pivot()];
            for (int k = 0; k < length; k++) {
                rest[k] -= multiple * row.entries()[k];
                sizes[k] += size * Math.abs(row.entries()[k]);
            }
        }
        int pivot = -1;
        for (int k = 0; k < length; k++) {
            if (Math.abs(rest[k]) <= ROUNDING * sizes[k]) {
                rest[k] = 0;
            } else if (pivot < 0 || Math.abs(rest[k]) / sizes[k] > Math.abs(rest[pivot]) / sizes[pivot]) {
                pivot = k;
            }
        }
        if (pivot >= 0) {
            append(pivot, rest);
        }
    }

    private void append(int pivot, double[] entries) {
        double scale = entries[pivot];
        Arrays.setAll(entries, k -> entries[k] / scale);
        for (Row row : rows) {
            double multiple = row.entries()[pivot];
            for (int k = 0; k < length && multiple != 0; k++) {
                double reduced = row.entries()[k] - multiple * entries[k];
                row.entries()[k] = Math.abs(reduced) <= ROUNDING * Math.abs(row.entries()[k]) ? 0 : reduced;
            }
        }
        rows.add(new Row(pivot, entries));
    }

    /** Returns a basis of the span. */
    List<Direction> rows() {
        return rows.stream().map(row -> sparse(row.pivot(), row.entries())).toList();
    }

    /** Returns a basis of the vectors that are perpendicular to the span. */
    List<Direction> nullSpace() {
        boolean[] bound = new boolean[length];
        rows.forEach(row -> bound[row.pivot()] = true);
        return IntStream.range(0, length)
                .filter(k -> !bound[k])
                .mapToObj(free -> {
                    double[] direction = new double[length];
                    direction[free] = 1;
                    rows.forEach(row -> direction[row.pivot()] = -row.entries()[free]);
                    return sparse(free, direction);
                })
                .toList();
    }

    private static Direction sparse(int leader, double[] vector) {
        int[] coordinates =
                IntStream.range(0, vector.length).filter(k -> vector[k] != 0).toArray();
        return new Direction(
                leader,
                coordinates,
                Arrays.stream(coordinates).mapToDouble(k -> vector[k]).toArray());
    }
}
