package org.cutsurf.modeling.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaySlopeTest {
    private static final int FORMULAS = 400;

    /** Slopes that fade, settle or grow, from starts that are often steep. */
    private static final String TERM = "{1|y|(1 + u)|1e-12|1e9}*{-sqrt(s)|-log(s + t)|-s^0.99|s^1.01|1/s|exp(f)|exp(-s)"
            + "|abs(f - u*g)|norm(f, g - 1)|max(f, -sqrt(t))|u*f|(f - g)^2|huber(f + g, 2)|-sqrt(s*t)|f^2/s"
            + "|log(exp(f) + exp(g))|s*log(s/t)|-atan(s)|-min(s, t)|max(f, 0)^2|-s/(1 + s)}";

    /** By the mean value theorem, no chord on the ray is steeper than a true bound. */
    @Test
    void boundsEveryChordHoweverFarAlongTheRay() {
        Random random = new Random(1);
        int bounded = 0;
        for (int count = 0; count < FORMULAS; count++) {
            String text = Rule.fill(TERM + " + " + TERM, random);
            Map<String, Interval> start = Setting.USUAL.point(random);
            start.compute("s", (name, value) -> random.nextInt(4) == 0 ? Interval.of(1e-60) : value);
            Map<String, Interval> direction = new HashMap<>();
            for (String name : List.of("s", "t", "f", "g")) {
                direction.put(name, Interval.of(random.nextInt(name.equals("s") || name.equals("t") ? 0 : -2, 3)));
            }
            double steepest = steepest(text, start, direction);
            bounded += Double.isFinite(steepest) ? 1 : 0;
            Formula formula = new Formula(text);
            for (double length = 1e-3; length < 1e30; length *= 1e3) {
                Interval rise = formula.at(along(start, direction, 2 * length))
                        .minus(formula.at(along(start, direction, length)));
                assertThat(rise.dividedBy(Interval.of(length)).lower())
                        .as("%s from %s along %s at %s", text, start, direction, length)
                        .isLessThanOrEqualTo(steepest);
            }
        }
        assertThat(bounded).isGreaterThan(FORMULAS / 3);
    }

    /** The limits are by hand. The first is steeply negative at its start. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t - sqrt(s)          | 1",
                "t - 1e12*s^0.99      | 1",
                "0.1*s + 0.2*s - 0.3*t + 1/s | 0",
                "-log(s)              | 0",
                "abs(s - t) - t       | -1",
                "huber(s, 2) - 5*t    | -1",
                "1/s - 1e-12*t        | -1e-12"
            })
    void givesTheSlopeThatIsLeftFarAlongTheRay(String text, double limit) {
        Map<String, Interval> start = Map.of("s", Interval.of(1e-60));
        Map<String, Interval> direction = Map.of("s", Interval.of(1), "t", Interval.of(1));
        assertThat(steepest(text, start, direction)).isEqualTo(limit);
    }

    /** The power falls all the way to the end of its domain, and has no value beyond. */
    @Test
    void givesNoBoundOnARayThatLeavesTheDomain() {
        GraphBuilder builder = new GraphBuilder(new Shapes());
        Node power = builder.power(builder.minus(builder.constant(1e15), builder.variable(0)), 1.5);
        Region region = new Region(List.of(new Variable("s", 0, Setting.INF)), Uncertainty.NONE);
        assertThat(new RaySlope(builder.build(power, 0), region, new double[] {0}, new double[] {1}).steepest())
                .isEmpty();
    }

    private static double steepest(String text, Map<String, Interval> start, Map<String, Interval> direction) {
        RobustFunction function = Setting.USUAL.compile(text);
        double[] scenario = Setting.scenario(function, start);
        Optional<Interval> slope = function.function()
                .steepestSlope(Setting.USUAL.decision(start), Setting.USUAL.decision(direction))
                .map(profile -> profile.enclose(scenario, scenario));
        return slope.orElse(Interval.ALL).upper();
    }

    private static Map<String, Interval> along(
            Map<String, Interval> start, Map<String, Interval> direction, double length) {
        Map<String, Interval> point = new HashMap<>(start);
        direction.forEach((name, step) -> point.merge(name, step.times(length), Interval::plus));
        return point;
    }
}
