package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.ConicForm;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;

/** The directions in which a set extends: all, unless it is flat. */
public final class AffineHull {
    private AffineHull() {}

    /**
     * One vector of a basis, by its nonzeros.
     *
     * @param leader a coordinate that moves along it, and after which it can be named
     */
    public record Direction(int leader, int[] coordinates, double[] steps) {}

    /** Returns a basis of the differences between the scenarios. */
    public static List<Direction> directions(Uncertainty uncertainty) {
        List<Direction> directions = new ArrayList<>();
        int first = 0;
        for (UncertaintySet factor : uncertainty.factors()) {
            int offset = first;
            for (Direction local : directions(factor)) {
                directions.add(new Direction(
                        offset + local.leader(),
                        Arrays.stream(local.coordinates()).map(k -> offset + k).toArray(),
                        local.steps()));
            }
            first += factor.dimension();
        }
        return directions;
    }

    private static List<Direction> directions(UncertaintySet set) {
        IntStream all = IntStream.range(0, set.dimension());
        if (set instanceof UncertaintySet.Box box) {
            return axes(all.filter(k -> box.lower()[k] < box.upper()[k]));
        } else if (set instanceof UncertaintySet.Ball ball) {
            return axes(all.filter(k -> ball.radius() > 0));
        } else if (set instanceof UncertaintySet.Budget budget) {
            return axes(all.filter(k -> budget.budget() > 0));
        } else if (set instanceof UncertaintySet.Scenarios listed) {
            return ofPoints(listed.points());
        } else if (set instanceof UncertaintySet.Polytope polytope) {
            return polytope.flat() ? ofFlat(polytope) : axes(all);
        }
        ConicForm form = set.conicForm().orElseThrow();
        return form.zero().isEmpty() ? axes(all) : ofConic(form, set.dimension());
    }

    private static List<Direction> axes(IntStream coordinates) {
        double[] unit = {1};
        return coordinates.mapToObj(k -> new Direction(k, new int[] {k}, unit)).toList();
    }

    private static List<Direction> ofPoints(double[][] points) {
        Echelon span = new Echelon(points[0].length);
        for (double[] point : points) {
            span.addDifference(point, points[0]);
        }
        return span.rows();
    }

    /** A face through a point of the relative interior holds the whole polytope. */
    private static List<Direction> ofFlat(UncertaintySet.Polytope polytope) {
        Echelon normals = new Echelon(polytope.dimension());
        UncertaintySet.Box hull = polytope.hull();
        for (int face = 0; face < polytope.rows().length; face++) {
            double[] normal = polytope.rows()[face];
            double slack = polytope.limits()[face];
            double size = 0;
            for (int k = 0; k < normal.length; k++) {
                slack -= normal[k] * polytope.center()[k];
                size += Math.abs(normal[k]) * Math.max(Math.abs(hull.lower()[k]), Math.abs(hull.upper()[k]));
            }
            if (slack <= UncertaintySet.Polytope.FLAT_TOLERANCE * size) {
                normals.add(normal);
            }
        }
        return normals.nullSpace();
    }

    /** The form's equalities bind the set's coordinates together with those of its lifting, which are then dropped. */
    private static List<Direction> ofConic(ConicForm form, int dimension) {
        Echelon normals = new Echelon(dimension + form.lifted());
        for (Quadratic zero : form.zero()) {
            normals.add(dense(zero.support(), zero.coefficients(), dimension + form.lifted()));
        }
        Echelon span = new Echelon(dimension);
        normals.nullSpace().forEach(lifted -> span.add(dense(lifted.coordinates(), lifted.steps(), dimension)));
        return span.rows();
    }

    private static double[] dense(int[] coordinates, double[] values, int length) {
        double[] vector = new double[length];
        for (int k = 0; k < coordinates.length && coordinates[k] < length; k++) {
            vector[coordinates[k]] = values[k];
        }
        return vector;
    }
}
