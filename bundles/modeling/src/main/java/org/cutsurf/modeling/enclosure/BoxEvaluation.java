package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Op;

/** Runs a tape on one box in interval arithmetic, which keeps an exact zero exact. */
final class BoxEvaluation {
    private static final Interval ONE = Interval.of(1);
    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    private final ScenarioTape tape;
    private final Interval[] coefficients;
    private final Interval[] ranges;
    private final int dimension;
    private final boolean point;
    private boolean defined;

    BoxEvaluation(Coefficients coefficients, double[] lower, double[] upper) {
        tape = coefficients.tape;
        this.coefficients = coefficients.enclosed();
        dimension = lower.length;
        defined = coefficients.areFinite();
        ranges = new Interval[tape.size()];
        ranges[ScenarioTape.ONE] = ONE;
        boolean narrow = true;
        for (int step = 1; step < ranges.length; step++) {
            if (tape.ops[step] == Op.UNCERTAIN) {
                ranges[step] = new Interval(lower[tape.coordinate(step)], upper[tape.coordinate(step)]);
                narrow &= ranges[step].lower() == ranges[step].upper();
            } else {
                ranges[step] = enclose(step);
            }
        }
        point = narrow;
    }

    /** Tells whether the function is proven to be defined on the whole box. */
    boolean isDefined() {
        return defined;
    }

    /** Encloses a step's values wherever it is defined. */
    Interval range(int step) {
        return ranges[step];
    }

    Interval[] gradient() {
        Interval[] gradient = new Interval[dimension];
        Arrays.fill(gradient, defined ? Interval.ZERO : Interval.ALL);
        Interval[] adjoints = new Interval[ranges.length];
        adjoints[tape.result()] = ONE;
        for (int step = tape.result(); step > 0 && defined; step--) {
            if (tape.ops[step] == Op.UNCERTAIN) {
                gradient[tape.coordinate(step)] = gradient[tape.coordinate(step)].plus(adjoints[step]);
            }
            for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                int operand = tape.operands[slot];
                if (operand != ScenarioTape.ONE) {
                    Interval share = partial(step, slot).times(adjoints[step]);
                    adjoints[operand] = adjoints[operand] == null ? share : adjoints[operand].plus(share);
                }
            }
        }
        return gradient;
    }

    Interval curvature(int coordinate) {
        if (!defined) {
            return Interval.ALL;
        }
        Interval[] firsts = new Interval[ranges.length];
        Interval[] seconds = new Interval[ranges.length];
        boolean[] moves = new boolean[ranges.length];
        for (int step = 0; step < ranges.length; step++) {
            moves[step] = tape.ops[step] == Op.UNCERTAIN && tape.coordinate(step) == coordinate;
            firsts[step] = moves[step] ? ONE : Interval.ZERO;
            seconds[step] = Interval.ZERO;
            for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                int operand = tape.operands[slot];
                if (moves[operand]) {
                    Interval partial = partial(step, slot);
                    firsts[step] = firsts[step].plus(firsts[operand].times(partial));
                    seconds[step] = seconds[step].plus(seconds[operand].times(partial));
                    moves[step] = true;
                }
            }
            if (moves[step]) {
                seconds[step] = seconds[step].plus(ownCurvature(step, firsts));
            }
        }
        return seconds[tape.result()];
    }

    /** Encloses the derivative of a step in one of its operands. */
    Interval partial(int step, int slot) {
        boolean first = slot == tape.starts[step];
        Interval u = ranges[tape.first(step)];
        return switch (tape.ops[step]) {
            case SUM -> coefficients[slot];
            case PRODUCT -> first ? ranges[tape.second(step)] : u;
            case QUOTIENT -> (first ? ONE : ranges[step].negated()).dividedBy(ranges[tape.second(step)]);
            case RAISE -> {
                Interval exponent = ranges[tape.second(step)];
                yield first ? exponent.times(u.pow(exponent.minus(ONE))) : ranges[step].times(u.log());
            }
            case MAX -> activity(step, slot);
            case NORM ->
                ranges[step].lower() > 0
                        ? ranges[tape.operands[slot]].dividedBy(ranges[step]).intersect(UNIT)
                        : UNIT;
            default -> Elementary.encloseSlope(tape.ops[step], tape.details[step], u, ranges[step], point);
        };
    }

    /** Encloses the second derivative of a function of one operand. */
    Interval bend(int step) {
        Interval slope = partial(step, tape.starts[step]);
        return Elementary.encloseCurvature(
                tape.ops[step], tape.details[step], ranges[tape.first(step)], ranges[step], slope);
    }

    private Interval enclose(int step) {
        Op op = tape.ops[step];
        Interval u = ranges[tape.first(step)];
        return switch (op) {
            case SUM, MAX, NORM -> gather(step);
            case PRODUCT -> u.times(ranges[tape.second(step)]);
            case QUOTIENT -> {
                defined &= !ranges[tape.second(step)].contains(0);
                yield u.dividedBy(ranges[tape.second(step)]);
            }
            case RAISE -> {
                Interval exponent = ranges[tape.second(step)];
                boolean whole = exponent.lower() == exponent.upper() && exponent.lower() % 1 == 0;
                defined &= u.lower() > 0 || (exponent.lower() > 0 && (u.lower() == 0 || whole));
                yield u.pow(exponent);
            }
            default -> {
                Interval value = Elementary.enclose(op, tape.details[step], u);
                defined &= Elementary.isDefined(op, tape.details[step], u, value);
                yield value;
            }
        };
    }

    private Interval gather(int step) {
        Op op = tape.ops[step];
        Interval total = op == Op.MAX ? ranges[tape.first(step)] : Interval.ZERO;
        for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
            Interval operand = ranges[tape.operands[slot]];
            total = op == Op.MAX
                    ? total.max(operand)
                    : total.plus(op == Op.SUM ? coefficients[slot].times(operand) : operand.square());
        }
        return op == Op.NORM ? total.sqrt() : total;
    }

    /** Returns 1 if an operand is a maximum's value on the whole box, 0 if another always is, and else all between. */
    private Interval activity(int step, int slot) {
        boolean always = true;
        for (int other = tape.starts[step]; other < tape.starts[step + 1]; other++) {
            if (other != slot) {
                if (dominates(other, slot)) {
                    return Interval.ZERO;
                }
                always &= dominates(slot, other);
            }
        }
        return always ? ONE : new Interval(0, 1);
    }

    /** On a box with a width, touching is enough, and between equal constants the earlier wins. */
    private boolean dominates(int slot, int other) {
        Interval own = ranges[tape.operands[slot]];
        Interval rival = ranges[tape.operands[other]];
        return own.lower() > rival.upper()
                || (!point && own.lower() == rival.upper() && (own.upper() > rival.lower() || slot < other));
    }

    /** Encloses the part of a second derivative that comes from the step's own curvature. */
    private Interval ownCurvature(int step, Interval[] firsts) {
        return switch (tape.ops[step]) {
            case UNCERTAIN, SUM -> Interval.ZERO;
            case PRODUCT ->
                firsts[tape.first(step)].times(firsts[tape.second(step)]).times(2);
            case QUOTIENT ->
                firsts[step].times(firsts[tape.second(step)]).times(-2).dividedBy(ranges[tape.second(step)]);
            case RAISE -> {
                Interval u = ranges[tape.first(step)];
                Interval exponent = ranges[tape.second(step)];
                Interval dv = firsts[tape.second(step)];
                Interval rate = firsts[tape.first(step)].dividedBy(u);
                Interval growth = dv.times(u.log()).plus(exponent.times(rate));
                Interval bend = growth.square().plus(rate.times(dv.times(2).minus(exponent.times(rate))));
                yield u.lower() > 0 ? ranges[step].times(bend) : Interval.ALL;
            }
            case MAX -> {
                boolean smooth = false;
                for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                    smooth |= activity(step, slot).lower() == 1;
                }
                yield smooth ? Interval.ZERO : NOT_NEGATIVE;
            }
            case NORM -> {
                Interval squares = firsts[step].square().negated();
                for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                    squares = squares.plus(firsts[tape.operands[slot]].square());
                }
                yield ranges[step].lower() > 0 ? squares.dividedBy(ranges[step]).max(Interval.ZERO) : NOT_NEGATIVE;
            }
            default -> bend(step).times(firsts[tape.first(step)].square());
        };
    }
}
