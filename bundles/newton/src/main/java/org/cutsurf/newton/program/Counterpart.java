package org.cutsurf.newton.program;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.Cut;

/**
 * The exact robust counterpart of a cover: the greatest value of {@code (y - centre) * slopes(x)} over a set, written
 * as the least value of its dual. The multipliers of the dual's rows are the worst y.
 */
interface Counterpart {
    /** Returns a value at least as great as the worst case at x, rounding aside, given the values of the unknowns. */
    double ceiling(double[] x, double[] values);

    /** Returns the member of the set that the multipliers point to, given that of the whole cut. */
    double[] worstCase(double[] values, double weight);

    /** Adds a cover's worst case to an expression. */
    static Counterpart write(Cut.Cover cover, Expression sum, ProgramBuilder builder) {
        List<Smooth> slopes = cover.slopes();
        if (cover.set() instanceof UncertaintySet.Box box) {
            return OfBox.write(box, slopes, sum, builder);
        }
        if (cover.set() instanceof UncertaintySet.Budget budget) {
            return budget.budget() >= budget.dimension()
                    ? OfBox.write(cube(budget.dimension()), slopes, sum, builder)
                    : OfBudget.write(budget, slopes, sum, builder);
        }
        if (cover.set() instanceof UncertaintySet.Ball ball) {
            return new OfBall(ball, slopes, Term.Length.write(slopes, ball.radius(), sum, builder));
        }
        return ConicDual.write(cover.set(), slopes, sum, builder);
    }

    private static UncertaintySet.Box cube(int dimension) {
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        Arrays.fill(lower, -1);
        Arrays.fill(upper, 1);
        return new UncertaintySet.Box(lower, upper);
    }

    /**
     * Half the width times the size of each slope. A slope whose sign the bounds decide needs no row.
     *
     * @param signs that sign, or 0
     * @param rows for a slope of either sign, the first of the two rows that keep its size above it
     */
    record OfBox(UncertaintySet.Box box, List<Smooth> slopes, int[] signs, int[] rows) implements Counterpart {
        static OfBox write(UncertaintySet.Box box, List<Smooth> slopes, Expression sum, ProgramBuilder builder) {
            OfBox written = new OfBox(box, slopes, new int[slopes.size()], new int[slopes.size()]);
            for (int k = 0; k < slopes.size(); k++) {
                Expression slope = builder.add(slopes.get(k), new Expression());
                written.signs[k] = written.radius(k) == 0 ? 1 : builder.sign(slope);
                if (written.signs[k] != 0) {
                    sum.plus(written.signs[k] * written.radius(k), slope);
                    continue;
                }
                int size = builder.auxiliary(Double.NEGATIVE_INFINITY);
                sum.plus(written.radius(k), size);
                written.rows[k] = builder.row(
                        Role.AUXILIARY_INEQUALITY,
                        new Expression().plus(1, slope).plus(-1, size));
                builder.row(
                        Role.AUXILIARY_INEQUALITY,
                        new Expression().plus(-1, slope).plus(-1, size));
            }
            return written;
        }

        private double radius(int k) {
            return (box.upper()[k] - box.lower()[k]) / 2;
        }

        @Override
        public double ceiling(double[] x, double[] values) {
            double sum = 0;
            for (int k = 0; k < signs.length; k++) {
                sum += radius(k) * Math.abs(slopes.get(k).value(x));
            }
            return sum;
        }

        @Override
        public double[] worstCase(double[] values, double weight) {
            double[] point = box.center();
            for (int k = 0; k < point.length; k++) {
                double up = signs[k] == 0 ? values[rows[k]] : Math.max(0, signs[k]);
                double down = signs[k] == 0 ? values[rows[k] + 1] : Math.max(0, -signs[k]);
                if (up + down > 0) {
                    double mean = up / (up + down) * box.upper()[k] + down / (up + down) * box.lower()[k];
                    point[k] = Math.max(box.lower()[k], Math.min(box.upper()[k], mean));
                }
            }
            return point;
        }
    }

    /**
     * The budget times a level, plus the excess of each slope's size over that level (Bertsimas and Sim).
     *
     * @param rows for each slope, the rows that hold it down and up; none for a side that it cannot take
     */
    record OfBudget(UncertaintySet.Budget set, List<Smooth> slopes, int level, int[] rows) implements Counterpart {
        static OfBudget write(UncertaintySet.Budget set, List<Smooth> slopes, Expression sum, ProgramBuilder builder) {
            int level = builder.auxiliary(0);
            sum.plus(set.budget(), level);
            int[] rows = new int[2 * slopes.size()];
            for (int k = 0; k < slopes.size(); k++) {
                Expression slope = builder.add(slopes.get(k), new Expression());
                int sign = builder.sign(slope);
                int excess = builder.auxiliary(0);
                sum.plus(1, excess);
                for (int side = 0; side < 2; side++) {
                    int direction = 1 - 2 * side;
                    Expression row = new Expression()
                            .plus(direction, slope)
                            .plus(-1, level)
                            .plus(-1, excess);
                    rows[2 * k + side] = sign == -direction ? NONE : builder.row(Role.AUXILIARY_INEQUALITY, row);
                }
            }
            return new OfBudget(set, slopes, level, rows);
        }

        @Override
        public double ceiling(double[] x, double[] values) {
            double sum = set.budget() * values[level];
            for (Smooth slope : slopes) {
                sum += Math.max(0, Math.abs(slope.value(x)) - values[level]);
            }
            return sum;
        }

        @Override
        public double[] worstCase(double[] values, double weight) {
            double[] point = new double[slopes.size()];
            for (int k = 0; k < point.length; k++) {
                double up = rows[2 * k] == NONE ? 0 : values[rows[2 * k]];
                double down = rows[2 * k + 1] == NONE ? 0 : values[rows[2 * k + 1]];
                point[k] = Math.max(-1, Math.min(1, (up - down) / weight));
            }
            return set.pullInside(point);
        }
    }

    /** The radius times the length of the slopes. */
    record OfBall(UncertaintySet.Ball ball, List<Smooth> slopes, Term.Length length) implements Counterpart {
        @Override
        public double ceiling(double[] x, double[] values) {
            double squares = 0;
            for (Smooth slope : slopes) {
                double value = slope.value(x);
                squares += value * value;
            }
            return ball.radius() * Math.sqrt(squares);
        }

        @Override
        public double[] worstCase(double[] values, double weight) {
            double[] point = length.direction(values);
            Arrays.setAll(point, k -> ball.center()[k] + ball.radius() * point[k]);
            return ball.pullInside(point);
        }
    }
}
