package org.cutsurf.llp.geometry;

import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/** A Euclidean ball. */
record BallBlock(int offset, UncertaintySet.Ball ball) implements Block {
    @Override
    public int dimension() {
        return ball.dimension();
    }

    @Override
    public void hull(double[] lower, double[] upper) {
        UncertaintySet.Box hull = ball.hull();
        place(hull.lower(), lower);
        place(hull.upper(), upper);
    }

    @Override
    public void maximize(double[] slopes, double[] y) {
        double[] direction = part(slopes);
        placeOnSphere(direction, length(direction), y);
    }

    @Override
    public double rise(Interval[] slopes, double[] origin) {
        Interval squares = Interval.ZERO;
        for (int k = offset; k < end(); k++) {
            squares = squares.plus(slopes[k].square());
        }
        return Interval.sumUp(
                riseTo(ball.center(), slopes, origin),
                Interval.productUp(ball.radius(), squares.sqrt().upper()));
    }

    @Override
    public void project(double[] y) {
        double[] direction = part(y);
        for (int k = 0; k < direction.length; k++) {
            direction[k] -= ball.center()[k];
        }
        double length = length(direction);
        if (length > ball.radius()) {
            placeOnSphere(direction, length, y);
        } else {
            place(ball.pullInside(part(y)), y);
        }
    }

    @Override
    public boolean holds(double[] lower, double[] upper) {
        double least = Interval.of(ball.radius()).square().lower();
        return new Wall(offset, ball.center(), least, true)
                        .enclose(lower, upper)
                        .upper()
                <= 0;
    }

    @Override
    public List<Wall> walls(double[] lower, double[] upper) {
        return List.of(new Wall(offset, ball.center(), Interval.productUp(ball.radius(), ball.radius()), true));
    }

    private void placeOnSphere(double[] direction, double length, double[] y) {
        double[] point = ball.center().clone();
        if (length > 0 && Double.isFinite(length)) {
            for (int k = 0; k < point.length; k++) {
                point[k] += ball.radius() * (direction[k] / length);
            }
        }
        place(ball.pullInside(point), y);
    }

    private static double length(double[] vector) {
        double squares = 0;
        for (double entry : vector) {
            squares += entry * entry;
        }
        return Math.sqrt(squares);
    }
}
