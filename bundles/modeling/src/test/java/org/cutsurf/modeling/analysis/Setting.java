package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.ExpressionException;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.sets.Sets;

/**
 * The names that the generated formulas are written in, with ranges of every sign and width, and samples of them. The
 * uncertain ones are y in [0, 1], u in [-1, 1], and b1 and b2 in the unit disc.
 */
record Setting(List<Variable> variables) {
    static final double INF = Double.POSITIVE_INFINITY;

    static final Setting USUAL = new Setting(List.of(
            new Variable("x", -2, 2),
            new Variable("z", -2, 2),
            new Variable("p", 0, 1),
            new Variable("q", 0, 1),
            new Variable("s", 0, INF),
            new Variable("t", 0, INF),
            new Variable("f", -INF, INF),
            new Variable("g", -INF, INF),
            new Variable("a", 0.5, 4),
            new Variable("n", -3, 0),
            new Variable("wide", -1e9, 3e9)));

    private static final Pattern NAME = Pattern.compile("\\b[a-z]+\\b");
    private static final int CHORDS = 150;

    /** What the analysis makes of a formula. */
    enum Verdict {
        PROVEN,
        UNKNOWN,
        NOT_CONVEX,
        UNDEFINED
    }

    Scope scope() {
        Scope scope = new Scope();
        variables.forEach(scope::variable);
        scope.uncertain(scope.names("y"), Sets.interval(0, 1));
        scope.uncertain(scope.names("u"), Sets.interval(-1, 1));
        scope.uncertain(scope.names("b1, b2"), Sets.ball(new double[] {0, 0}, 1));
        return scope;
    }

    RobustFunction compile(String text) {
        return scope().cost(text, Sense.MINIMIZE);
    }

    /** Returns the function, unless it is refused or needs stand-ins for an implied domain. */
    Optional<RobustFunction> admitted(String text) {
        try {
            return Optional.of(compile(text))
                    .filter(cost -> Arrays.stream(cost.function().support()).allMatch(j -> j < variables.size()));
        } catch (ExpressionException refusal) {
            return Optional.empty();
        }
    }

    Verdict verdict(String text) {
        try {
            return compile(text).convexity() == Convexity.PROVEN ? Verdict.PROVEN : Verdict.UNKNOWN;
        } catch (ExpressionException refusal) {
            String message = String.valueOf(refusal.getMessage());
            if (!message.contains(" undefined") && !message.contains(" not convex")) {
                throw new AssertionError(text, refusal);
            }
            return message.contains(" undefined") ? Verdict.UNDEFINED : Verdict.NOT_CONVEX;
        }
    }

    /** Returns the setting in which every missing bound has a size. */
    Setting within(double size) {
        return with(variable -> new Variable(
                variable.name(),
                variable.lower() == -INF ? -size : variable.lower(),
                variable.upper() == INF ? size : variable.upper()));
    }

    private Setting with(UnaryOperator<Variable> change) {
        return new Setting(variables.stream().map(change).toList());
    }

    /** Returns the formula and its verdict once each variable, and the whole, has its own unit from 1e-12 to 1e12. */
    Rescaled rescaled(String text, Random random) {
        Map<String, Double> units = new HashMap<>();
        Setting setting = with(variable -> {
            // A bound must not grow to 1e20, where it would be none.
            int finest = variable.name().equals("wide") ? -10 : -12;
            double unit = Double.parseDouble("1e" + random.nextInt(finest, 13));
            units.put(variable.name(), unit);
            return new Variable(variable.name(), variable.lower() / unit, variable.upper() / unit);
        });
        String inUnits = NAME.matcher(text)
                .replaceAll(name ->
                        units.containsKey(name.group()) ? "(" + units.get(name.group()) + "*$0)" : name.group());
        String whole = "1e" + random.nextInt(-12, 13) + "*(" + inUnits + ")";
        return new Rescaled(whole, setting.verdict(whole));
    }

    record Rescaled(String text, Verdict verdict) {}

    /** Looks for a midpoint that lies above its chord by more than a claim allows. */
    Optional<String> pointAboveAChord(String text, Random random) {
        Formula formula = new Formula(text);
        for (int chord = 0; chord < CHORDS; chord++) {
            Map<String, Interval> from = point(random);
            Map<String, Interval> to = new HashMap<>(from);
            Map<String, Interval> middle = new HashMap<>(from);
            double share = random.nextBoolean() ? 1 : 0.1;
            for (Variable variable : variables) {
                if (random.nextInt(4) > 0) {
                    double start = from.get(variable.name()).lower();
                    Interval end = Interval.of((1 - share) * start + share * draw(variable, random));
                    to.put(variable.name(), end);
                    middle.put(variable.name(), end.plus(Interval.of(start)).times(0.5));
                }
            }
            Interval first = formula.at(from);
            Interval last = formula.at(to);
            Interval rise = formula.at(middle).minus(first.plus(last).times(0.5));
            if (rise.lower() > Problem.TOLERANCE * (first.magnitude() + last.magnitude())) {
                return Optional.of(text + " lies above the chord from " + from + " to " + to);
            }
        }
        return Optional.empty();
    }

    /** Draws a decision and a scenario, often close to an edge or to zero. */
    Map<String, Interval> point(Random random) {
        Map<String, Interval> point = new HashMap<>();
        variables.forEach(variable -> point.put(variable.name(), Interval.of(draw(variable, random))));
        point.put("y", Interval.of(Math.max(0, Math.min(random.nextDouble(-0.3, 1.3), 1))));
        point.put("u", Interval.of(Math.max(-1, Math.min(random.nextDouble(-1.5, 1.5), 1))));
        double angle = random.nextDouble(2 * Math.PI);
        double radius = Math.min(random.nextDouble(2), 1 - 1e-15);
        point.put("b1", Interval.of(radius * Math.cos(angle)));
        point.put("b2", Interval.of(radius * Math.sin(angle)));
        return point;
    }

    double[] decision(Map<String, Interval> point) {
        return values(variables.stream().map(Variable::name).toList(), point);
    }

    static double[] scenario(RobustFunction function, Map<String, Interval> point) {
        return values(function.uncertainty().names(), point);
    }

    private static double[] values(List<String> names, Map<String, Interval> point) {
        return names.stream()
                .mapToDouble(name -> point.getOrDefault(name, Interval.ZERO).lower())
                .toArray();
    }

    private static double draw(Variable variable, Random random) {
        double lower = Math.max(variable.lower(), -5);
        double upper = Math.min(variable.upper(), 5);
        double step = Math.pow(10, random.nextDouble(-4, 2));
        double value = switch (random.nextInt(6)) {
            case 0 -> lower + step;
            case 1 -> upper - step;
            case 2 -> random.nextBoolean() ? step : -step;
            default -> random.nextDouble(lower, upper);
        };
        return variable.lower() < value && value < variable.upper() ? value : random.nextDouble(lower, upper);
    }
}
