package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Runs a tape on boxes in Taylor models. Where a step has no good series, as on the flank of a narrow spike, its plain
 * enclosure stands in for it, and the other steps keep their polynomials.
 */
final class TaylorEvaluation {
    /** A series that errs by more than this share of its size is compared with the plain enclosure. */
    private static final double POOR = 0.05;

    /** Higher whole powers are expanded as series. */
    private static final int HIGHEST_MULTIPLIED = 1024;

    private final Coefficients coefficients;
    private final ScenarioTape tape;
    private final double[] weights;
    private final double[] doubts;

    TaylorEvaluation(Coefficients coefficients) {
        this.coefficients = coefficients;
        tape = coefficients.tape;
        Interval[] enclosed = coefficients.enclosed();
        weights = new double[enclosed.length];
        doubts = new double[enclosed.length];
        for (int slot = 0; slot < enclosed.length; slot++) {
            if (enclosed[slot] != null) {
                weights[slot] = enclosed[slot].midpoint();
                doubts[slot] = Double.isFinite(coefficients.rounded[slot]) ? enclosed[slot].radius() : Double.NaN;
            }
        }
    }

    Optional<Profile.Expansion> expand(double[] lower, double[] upper) {
        int[] open = new int[lower.length];
        int count = 0;
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] < upper[k]) {
                open[count++] = k;
            }
        }
        if (count == 0 || count > Monomials.MOST_VARIABLES) {
            return Optional.empty();
        }
        return new Pass(lower, upper, Arrays.copyOf(open, count)).run();
    }

    /** The work on one box. */
    private final class Pass {
        private final double[] lower;
        private final double[] upper;
        private final int[] open;
        private final double[] center;
        private final double[] radius;
        private final Monomials terms;
        private final TaylorModel[] models = new TaylorModel[tape.size()];
        private @Nullable BoxEvaluation plain;

        Pass(double[] lower, double[] upper, int[] open) {
            this.lower = lower;
            this.upper = upper;
            this.open = open;
            terms = Monomials.in(open.length);
            center = new double[open.length];
            radius = new double[open.length];
            for (int j = 0; j < open.length; j++) {
                Interval range = new Interval(lower[open[j]], upper[open[j]]);
                center[j] = range.midpoint();
                radius[j] = range.radius();
            }
        }

        Optional<Profile.Expansion> run() {
            for (int step = 0; step < models.length; step++) {
                models[step] = model(step);
                if (!Double.isFinite(models[step].remainder)) {
                    return Optional.empty();
                }
            }
            TaylorModel result = models[tape.result()];
            return Optional.of(new Profile.Expansion(
                    open, center, radius, terms.exponents, result.coefficients, result.remainder));
        }

        private TaylorModel model(int step) {
            return switch (tape.ops[step]) {
                case CONSTANT -> TaylorModel.constant(terms, Interval.of(1));
                case UNCERTAIN -> {
                    int j = Arrays.binarySearch(open, tape.coordinate(step));
                    yield j < 0
                            ? TaylorModel.constant(terms, Interval.of(lower[tape.coordinate(step)]))
                            : TaylorModel.variable(terms, j, center[j], radius[j]);
                }
                case SUM ->
                    TaylorModel.sum(models, tape.operands, weights, doubts, tape.starts[step], tape.starts[step + 1]);
                case PRODUCT -> models[tape.first(step)].times(models[tape.second(step)]);
                case QUOTIENT -> models[tape.first(step)].times(apply(Op.POWER, -1, tape.second(step)));
                case RAISE -> raise(step);
                case ABS -> absolute(models[tape.first(step)], range(tape.first(step)));
                case HUBER -> huber(models[tape.first(step)], range(tape.first(step)));
                case MAX -> greatest(step);
                case NORM -> length(step);
                default -> apply(tape.ops[step], tape.details[step], tape.first(step));
            };
        }

        private TaylorModel apply(Op op, double exponent, int operand) {
            TaylorModel u = models[operand];
            if (op == Op.POWER && exponent > 0 && exponent <= HIGHEST_MULTIPLIED && exponent == (int) exponent) {
                return u.power((int) exponent);
            }
            Series series = Series.of(op, exponent, u.center(), u.reach(), terms.order);
            if (isGood(series)) {
                return u.into(series);
            }
            Interval argument = range(operand);
            Interval value = Elementary.enclose(op, exponent, argument);
            return better(u, series, Elementary.isDefined(op, exponent, argument, value) ? value : Interval.ALL);
        }

        private TaylorModel raise(int step) {
            TaylorModel power = apply(Op.LOG, 0, tape.first(step)).times(models[tape.second(step)]);
            Series series = Series.of(Op.EXP, 0, power.center(), power.reach(), terms.order);
            if (isGood(series)) {
                return power.into(series);
            }
            return better(power, series, plain().isDefined() ? plain().range(step) : Interval.ALL);
        }

        private TaylorModel length(int step) {
            TaylorModel squares = models[tape.first(step)].power(2);
            for (int slot = tape.starts[step] + 1; slot < tape.starts[step + 1]; slot++) {
                squares = squares.combine(1, 1, models[tape.operands[slot]].power(2));
            }
            Series series = Series.of(Op.SQRT, 0.5, squares.center(), squares.reach(), terms.order);
            return isGood(series)
                    ? squares.into(series)
                    : better(
                            squares,
                            series,
                            plain().range(step).intersect(squares.range().sqrt()));
        }

        private TaylorModel greatest(int step) {
            double floor = plain().range(step).lower();
            TaylorModel greatest = null;
            for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                int operand = tape.operands[slot];
                if (!(plain().range(operand).upper() < floor)) {
                    greatest = greatest == null ? models[operand] : greater(greatest, models[operand]);
                }
            }
            return Objects.requireNonNull(greatest);
        }

        private TaylorModel greater(TaylorModel first, TaylorModel second) {
            TaylorModel difference = first.combine(1, -1, second);
            Interval lead = difference.range();
            if (lead.lower() >= 0 || lead.upper() <= 0) {
                return lead.lower() >= 0 ? first : second;
            }
            return first.combine(1, 1, second).combine(0.5, 0.5, absolute(difference, lead));
        }

        /** Across a kink, |u| lies between its chord and the parallel line through zero. */
        private TaylorModel absolute(TaylorModel u, Interval range) {
            double slope = range.lower() >= 0 ? 1 : -1;
            double gap = 0;
            if (range.lower() < 0 && range.upper() > 0) {
                slope = Math.max(-1, Math.min(1, (range.upper() + range.lower()) / (range.upper() - range.lower())));
                gap = Math.max(range.upper() * (1 - slope), -range.lower() * (1 + slope)) * TaylorModel.INFLATION;
            }
            return u.combine(slope, 1, TaylorModel.constant(terms, new Interval(0, gap)));
        }

        /** Each piece is a polynomial. Where two meet, the square is too high by the square of the overshoot. */
        private TaylorModel huber(TaylorModel u, Interval range) {
            if (range.abs().lower() >= 1) {
                return u.combine(Math.copySign(2, range.lower()), -1, TaylorModel.constant(terms, Interval.of(1)));
            }
            Interval excess =
                    range.abs().minus(Interval.of(1)).max(Interval.ZERO).square();
            return excess.upper() <= 1
                    ? u.power(2).combine(1, -1, TaylorModel.constant(terms, excess))
                    : TaylorModel.constant(terms, Elementary.enclose(Op.HUBER, 0, range));
        }

        private boolean isGood(Series series) {
            return Double.isFinite(series.error()) && series.error() <= POOR * series.size();
        }

        private TaylorModel better(TaylorModel u, Series series, Interval value) {
            return series.error() < value.radius() ? u.into(series) : TaylorModel.constant(terms, value);
        }

        private Interval range(int step) {
            Interval range = models[step].range();
            return range.intersect(plain().range(step));
        }

        private BoxEvaluation plain() {
            if (plain == null) {
                plain = new BoxEvaluation(coefficients, lower, upper);
            }
            return plain;
        }
    }
}
