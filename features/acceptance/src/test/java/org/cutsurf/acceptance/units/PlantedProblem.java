package org.cutsurf.acceptance.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutsurf.acceptance.units.Convex.Curve;
import org.cutsurf.acceptance.units.Convex.Line;
import org.cutsurf.api.Status;

/**
 * A problem whose numbers are all about 1, built around a point and multipliers that meet the conditions of Karush, Kuhn
 * and Tucker. One more row makes it infeasible, and two more variables make it unbounded.
 */
final class PlantedProblem {
    /** How far from the point a bound lies that does not bind. */
    private static final double ROOM = 5;

    /** Each has the shape of its cost first. A cost without one is held at a vertex. */
    enum Kind {
        LINEAR(Shape.NONE),
        QUADRATIC(Shape.SQUARES, Shape.NONE),
        SMOOTH(Shape.EXPONENTIAL, Shape.LOG_SUM_EXP, Shape.NONE),
        KINKED(Shape.HINGES, Shape.NORM, Shape.NONE),
        ROBUST(Shape.NONE, Shape.BOX, Shape.BALL, Shape.CIRCLE);

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Shape> shapes;

        Kind(Shape... shapes) {
            this.shapes = List.of(shapes);
        }
    }

    final Kind kind;
    final Status truth;
    final double[] point;
    final double[] lower;
    final double[] upper;

    /** For each variable, whether its lower bound is needed. */
    final boolean[] held;

    final List<Convex> inequalities = new ArrayList<>();
    final List<Convex> equalities = new ArrayList<>();
    final Convex cost;

    private final Random random;

    /** The number of variables, without the two that run away. */
    private final int size;

    /** The weighted sum of the gradients of all that binds. */
    private final double[] pull;

    PlantedProblem(Kind kind, Status truth, Random random) {
        this.kind = kind;
        this.truth = truth;
        this.random = random;
        size = random.nextInt(2, 6);
        int all = truth == Status.UNBOUNDED ? size + 2 : size;
        point = IntStream.range(0, all)
                .mapToDouble(j -> j >= size || random.nextInt(6) == 0 ? 0 : signed())
                .toArray();
        lower = Arrays.stream(point).map(x -> x - ROOM).toArray();
        upper = Arrays.stream(point).map(x -> x + ROOM).toArray();
        held = new boolean[all];
        pull = new double[all];
        plantConstraints();
        cost = plantCost();
        if (truth == Status.INFEASIBLE) {
            // Every feasible decision has pull * (x - point) <= 0.
            double[] against = Arrays.stream(pull).map(slope -> -slope).toArray();
            inequalities.add(new Convex(Line.through(against, point, random.nextDouble(0.1, 1)), List.of()));
        } else if (truth == Status.UNBOUNDED) {
            plantRay();
        }
    }

    private void plantConstraints() {
        int binding = kind.shapes.get(0) == Shape.NONE ? size : random.nextInt(1, size + 1);
        for (int k = 0; k < binding; k++) {
            int role = k == 0 ? 0 : random.nextInt(4);
            double multiplier = random.nextDouble(0.5, 2);
            if (role == 3) {
                held[k] = true;
                lower[k] = point[k];
                pull[k] -= multiplier;
                continue;
            }
            Convex row = row(role == 2 ? Shape.NONE : anyShape(), 0);
            (role == 2 ? equalities : inequalities).add(row);
            double[] gradient = row.gradient(point);
            Arrays.setAll(pull, j -> pull[j] + multiplier * gradient[j]);
        }
        for (int k = random.nextInt(3); k > 0; k--) {
            inequalities.add(row(anyShape(), -random.nextDouble(0.5, 2)));
        }
    }

    /** A curve in each variable makes the optimum unique, and a hinge has its kink right there. */
    private Convex plantCost() {
        Shape shape = kind.shapes.get(0);
        List<Curve> curves = new ArrayList<>();
        for (int j = 0; j < size && shape != Shape.NONE; j++) {
            double[] axis = new double[point.length];
            axis[j] = 1;
            curves.add(new Curve(shape, Line.through(axis, point, shape == Shape.HINGES ? 0 : signed()), anyLine()));
        }
        double[] slopes = new Convex(new Line(pull, 0), curves).gradient(point);
        Arrays.setAll(slopes, j -> -slopes[j]);
        return new Convex(new Line(slopes, random.nextBoolean() ? 0 : signed()), curves);
    }

    /** The first new variable eases every inequality, and lets the second grow, which pays more than the first costs. */
    private void plantRay() {
        inequalities.forEach(row -> row.line().slopes()[size] = -random.nextInt(2) * random.nextDouble(0.5, 2));
        double rate = random.nextDouble(0.5, 2);
        double[] slopes = new double[point.length];
        slopes[size] = -rate;
        slopes[size + 1] = 1;
        inequalities.add(new Convex(new Line(slopes, -1), List.of()));
        cost.line().slopes()[size] = rate / 2;
        cost.line().slopes()[size + 1] = -1;
        Arrays.fill(upper, size, size + 2, Double.POSITIVE_INFINITY);
    }

    /** Returns a row that has a given value at the point. */
    private Convex row(Shape shape, double value) {
        List<Curve> curves = shape == Shape.NONE ? List.of() : List.of(new Curve(shape, anyLine(), anyLine()));
        double curved = new Convex(new Line(new double[point.length], 0), curves).at(point);
        return new Convex(Line.through(anySlopes(), point, value - curved), curves);
    }

    private Shape anyShape() {
        return kind.shapes.get(random.nextInt(kind.shapes.size()));
    }

    private Line anyLine() {
        return Line.through(anySlopes(), point, signed());
    }

    private double[] anySlopes() {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> j < size ? signed() / 2 : 0)
                .toArray();
    }

    private double signed() {
        return (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.3, 2);
    }
}
