package org.cutsurf.llp.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * Encloses every vertex of a polytope, by interval elimination on each choice of as many rows as there are coordinates.
 * A choice is passed over only if it is proven singular or its point is proven to miss a row.
 */
final class VertexEnumeration {
    private final UncertaintySet.Polytope polytope;
    private final int dimension;
    private final List<Wall> walls;
    private final int[] chosen;

    /** The chosen rows in echelon form, each followed by its limit. */
    private final Interval[][] echelon;

    private final int[] pivots;
    private final List<UncertaintySet.Box> vertices = new ArrayList<>();

    VertexEnumeration(UncertaintySet.Polytope polytope) {
        this.polytope = polytope;
        dimension = polytope.dimension();
        walls = PolytopeBlock.walls(0, polytope);
        chosen = new int[dimension];
        echelon = new Interval[dimension][];
        pivots = new int[dimension];
    }

    /** Returns nothing if there are more choices than the limit, or if rounding hides whether one is singular. */
    List<UncertaintySet.Box> enclose(int limit) {
        double choices = 1;
        for (int k = 0; k < dimension; k++) {
            choices *= (polytope.rows().length - k) / (k + 1.0);
        }
        return choices <= limit && choose(0, 0) ? vertices : List.of();
    }

    private boolean choose(int level, int from) {
        if (level == dimension) {
            keepIfPossible(solve());
            return true;
        }
        for (int row = from; row <= polytope.rows().length - (dimension - level); row++) {
            if (opposesChosen(row, level)) {
                continue;
            }
            Interval[] reduced = reduce(row, level);
            int pivot = 0;
            boolean vanishes = true;
            for (int k = 0; k < dimension; k++) {
                vanishes &= reduced[k].magnitude() == 0;
                pivot = reduced[k].abs().lower() > reduced[pivot].abs().lower() ? k : pivot;
            }
            if (!vanishes) {
                chosen[level] = row;
                echelon[level] = reduced;
                pivots[level] = pivot;
                if (reduced[pivot].contains(0) || !choose(level + 1, row + 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The two rows of an equality or a slab are dependent, which elimination would blur by rounding. */
    private boolean opposesChosen(int row, int level) {
        double[] entries = polytope.rows()[row];
        return IntStream.range(0, level)
                .mapToObj(j -> polytope.rows()[chosen[j]])
                .anyMatch(other -> IntStream.range(0, dimension).allMatch(k -> other[k] == -entries[k]));
    }

    /** Eliminates without dividing, so that rows of small whole numbers stay exact. */
    private Interval[] reduce(int row, int level) {
        Interval[] reduced = new Interval[dimension + 1];
        Arrays.setAll(reduced, k -> Interval.of(k < dimension ? polytope.rows()[row][k] : polytope.limits()[row]));
        for (int j = 0; j < level; j++) {
            Interval factor = reduced[pivots[j]];
            if (factor.magnitude() != 0) {
                Interval pivot = echelon[j][pivots[j]];
                double scale = Math.scalb(1.0, -Math.getExponent(pivot.magnitude()));
                for (int k = 0; k <= dimension; k++) {
                    reduced[k] = reduced[k]
                            .times(pivot)
                            .minus(echelon[j][k].times(factor))
                            .times(scale);
                }
                reduced[pivots[j]] = Interval.ZERO;
            }
        }
        return reduced;
    }

    private Interval[] solve() {
        Interval[] point = new Interval[dimension];
        for (int j = dimension - 1; j >= 0; j--) {
            Interval rest = echelon[j][dimension];
            for (int later = j + 1; later < dimension; later++) {
                rest = rest.minus(echelon[j][pivots[later]].times(point[pivots[later]]));
            }
            point[pivots[j]] = rest.dividedBy(echelon[j][pivots[j]]);
        }
        return point;
    }

    private void keepIfPossible(Interval[] point) {
        double[] lower = Arrays.stream(point).mapToDouble(Interval::lower).toArray();
        double[] upper = Arrays.stream(point).mapToDouble(Interval::upper).toArray();
        if (walls.stream().noneMatch(wall -> wall.enclose(lower, upper).lower() > 0)) {
            UncertaintySet.Box hull = polytope.hull();
            for (int k = 0; k < dimension; k++) {
                lower[k] = Math.max(hull.lower()[k], Math.min(hull.upper()[k], lower[k]));
                upper[k] = Math.max(hull.lower()[k], Math.min(hull.upper()[k], upper[k]));
            }
            vertices.add(new UncertaintySet.Box(lower, upper));
        }
    }
}
