package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cutsurf.api.problem.Interval;

/**
 * Evaluates a formula as it is written, with none of the code under test. It uses intervals, so that a point above a
 * chord is a fact and not rounding. A value that may be undefined is {@link Interval#ALL}.
 */
final class Formula {
    private static final Pattern TOKEN = Pattern.compile("[\\d.]+([eE][-+]?\\d+)?|[a-z]\\w*|\\S");
    private static final Interval ONE = Interval.of(1);

    private final List<String> tokens;
    private final Term root;
    private int at;

    private interface Term extends Function<Map<String, Interval>, Interval> {}

    Formula(String text) {
        tokens = TOKEN.matcher(text + " ;").results().map(MatchResult::group).toList();
        root = sum();
        expect(";");
    }

    Interval at(Map<String, Interval> point) {
        return root.apply(point);
    }

    private Term sum() {
        Term sum = product();
        while (sees("+") || sees("-")) {
            sum = join(sum, next().equals("+") ? Interval::plus : Interval::minus, product());
        }
        return sum;
    }

    private Term product() {
        Term product = signed();
        while (sees("*") || sees("/")) {
            product = join(product, next().equals("*") ? Interval::times : Interval::dividedBy, signed());
        }
        return product;
    }

    private Term signed() {
        if (skips("-")) {
            return apply(Interval::negated, signed());
        }
        Term base = primary();
        return skips("^") ? join(base, Formula::power, signed()) : base;
    }

    private static Interval power(Interval base, Interval exponent) {
        boolean whole = exponent.radius() == 0 && exponent.lower() % 1 == 0;
        return whole || base.lower() >= 0 ? base.pow(exponent) : Interval.ALL;
    }

    private Term primary() {
        String token = next();
        if (token.equals("(")) {
            Term inner = sum();
            expect(")");
            return inner;
        } else if (!Character.isLetter(token.charAt(0))) {
            Interval number = Interval.of(Double.parseDouble(token));
            return point -> number;
        } else if (!skips("(")) {
            return point -> point.getOrDefault(token, Interval.ALL);
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (skips(","));
        expect(")");
        return call(token, arguments);
    }

    private static Term call(String function, List<Term> arguments) {
        Term first = arguments.get(0);
        return switch (function) {
            case "exp" -> apply(Interval::exp, first);
            case "log" -> apply(u -> u.lower() > 0 ? u.log() : Interval.ALL, first);
            case "sqrt" -> apply(u -> u.lower() >= 0 ? u.sqrt() : Interval.ALL, first);
            case "sin" -> apply(Interval::sin, first);
            case "cos" -> apply(Interval::cos, first);
            case "tan" -> apply(Interval::tan, first);
            case "atan" -> apply(Interval::atan, first);
            case "tanh" -> apply(Interval::tanh, first);
            case "abs" -> apply(Interval::abs, first);
            case "max" -> join(first, Interval::max, arguments.get(1));
            case "min" -> join(first, Interval::min, arguments.get(1));
            case "norm" -> join(first, (a, b) -> a.square().plus(b.square()).sqrt(), arguments.get(1));
            case "huber" -> join(first, Formula::huber, arguments.get(1));
            default -> throw new IllegalArgumentException(function);
        };
    }

    private static Interval huber(Interval r, Interval width) {
        Interval clipped = r.abs().min(width);
        return clipped.times(r.abs().times(2).minus(clipped));
    }

    private static Term apply(UnaryOperator<Interval> function, Term operand) {
        return join(operand, (u, unused) -> function.apply(u), point -> ONE);
    }

    private static Term join(Term left, BinaryOperator<Interval> operator, Term right) {
        return point -> {
            Interval a = left.apply(point);
            Interval b = right.apply(point);
            return a.isFinite() && b.isFinite() ? operator.apply(a, b) : Interval.ALL;
        };
    }

    private boolean sees(String token) {
        return tokens.get(at).equals(token);
    }

    private boolean skips(String token) {
        boolean seen = sees(token);
        at += seen ? 1 : 0;
        return seen;
    }

    private void expect(String token) {
        if (!skips(token)) {
            throw new IllegalArgumentException("expected " + token + " in " + String.join("", tokens));
        }
    }

    private String next() {
        return tokens.get(at++);
    }
}
