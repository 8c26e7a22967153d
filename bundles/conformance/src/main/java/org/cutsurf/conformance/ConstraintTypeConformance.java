package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.junit.jupiter.api.Test;

/**
 * What a {@link ConstraintType}, and the function that it builds, owe.
 *
 * <p>The constraint is declared in a problem with the variables {@code x1} in [-2, 2] and {@code x2} in [-1, 1], by an
 * agent with the uncertain value {@code y} in [-1, 1]. It must be finite on all of that.
 */
public abstract class ConstraintTypeConformance {
    private static final int SAMPLES = 200;

    /** Two ways of computing one value may differ by this much, relative to its size. */
    private static final double ROUNDING = 1e-11;

    /** The step of a central difference, whose error is then far below {@link #DIFFERENCE_ERROR}. */
    private static final double STEP = 1e-6;

    private static final double DIFFERENCE_ERROR = 1e-4;

    /** Creates the suite. */
    protected ConstraintTypeConformance() {}

    /** Returns the type under test. */
    protected abstract ConstraintType type();

    /** Returns the arguments of one valid use, as they would be written in a file; none of them is optional. */
    protected abstract Map<String, String> arguments();

    /** A missing argument is the user's mistake, and gets a message and no stack trace. */
    @Test
    public void refusesAMissingArgument() {
        assertThat(type().name()).as("name").isNotBlank();
        for (String key : arguments().keySet()) {
            Map<String, String> rest = new HashMap<>(arguments());
            rest.remove(key);
            assertThat(catchThrowable(() -> type().create(new SampleDeclaration(rest))))
                    .as("what is thrown without '%s'", key)
                    .isInstanceOf(BadInputException.class);
        }
    }

    /** The value is the same however it is asked for, and depends on the support alone. */
    @Test
    public void agreesWithItself() {
        forSamples((g, x, y, other) -> {
            double value = g.value(x, y);
            assertClose(g.gradient(x, y, new double[g.support().length]), value, "the value from gradient()");
            assertClose(g.atDecision(x).value(y), value, "the value from atDecision()");
            assertClose(g.inScenario(y, x).value(x), value, "the value from inScenario()");
            double greatest = g.pieces().stream()
                    .mapToDouble(piece -> piece.value(x, y))
                    .max()
                    .orElseThrow();
            assertClose(greatest, value, "the greatest piece");
            assertThat(g.support()).as("support").isSorted().doesNotHaveDuplicates();
            IntStream.of(g.support()).forEach(variable -> other[variable] = x[variable]);
            assertClose(g.value(other, y), value, "the value after a move outside the support");
        });
    }

    /** Gradients agree with central differences. */
    @Test
    public void differentiatesRightly() {
        forSamples((g, x, y, other) -> {
            double[] gradient = new double[g.support().length];
            g.gradient(x, y, gradient);
            for (int k = 0; k < gradient.length; k++) {
                double[] ahead = x.clone();
                double[] behind = x.clone();
                ahead[g.support()[k]] += STEP;
                behind[g.support()[k]] -= STEP;
                double difference = (g.value(ahead, y) - g.value(behind, y)) / (2 * STEP);
                assertThat(gradient[k])
                        .as("the derivative in x%d", g.support()[k] + 1)
                        .isCloseTo(difference, within(DIFFERENCE_ERROR * (1 + Math.abs(difference))));
            }
        });
    }

    /** Proofs rest on enclosures, so those that are offered must hold the values. */
    @Test
    public void enclosesItsValues() {
        forSamples((g, x, y, other) -> {
            double value = g.value(x, y);
            double[] center = create().uncertainty().center();
            double[] lower = y.clone();
            double[] upper = y.clone();
            assertEncloses(g.atDecision(x).enclose(lower, upper), value, "the enclosure on a point");
            Arrays.setAll(lower, k -> Math.min(y[k], center[k]));
            Arrays.setAll(upper, k -> Math.max(y[k], center[k]));
            assertEncloses(g.atDecision(x).enclose(lower, upper), value, "the enclosure on a box");
            if (g.inScenario(y, x) instanceof Smooth smooth) {
                double[] gradient = new double[smooth.support().length];
                smooth.gradient(x, gradient);
                smooth.tangent(x).ifPresent(tangent -> {
                    assertEncloses(tangent.value(), value, "the tangent's value");
                    for (int k = 0; k < gradient.length; k++) {
                        assertEncloses(tangent.gradient()[k], gradient[k], "the tangent's gradient");
                    }
                });
            }
        });
    }

    /** Bounds rest on convexity, and on a cut never exceeding the function that it stands for. */
    @Test
    public void isConvex() {
        forSamples((g, x, y, other) -> {
            double[] middle = {(x[0] + other[0]) / 2, (x[1] + other[1]) / 2};
            double chord = (g.value(x, y) + g.value(other, y)) / 2;
            assertThat(g.value(middle, y)).as("the value below a chord").isLessThanOrEqualTo(chord + slack(chord));
            double value = g.value(other, y);
            assertThat(g.inScenario(y, x).value(other))
                    .as("a cut away from its anchor")
                    .isLessThanOrEqualTo(value + slack(value));
        });
    }

    private RobustFunction create() {
        return type().create(new SampleDeclaration(arguments()));
    }

    private void forSamples(Check check) {
        RobustFunction constraint = create();
        Random random = new Random(1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] y = scenario(constraint.uncertainty(), random);
            check.at(constraint.function(), decision(random), y, decision(random));
        }
    }

    private static double[] decision(Random random) {
        return Plane.VARIABLES.stream()
                .mapToDouble(variable -> random.nextDouble(variable.lower(), variable.upper()))
                .toArray();
    }

    private static double[] scenario(Uncertainty uncertainty, Random random) {
        return uncertainty.factors().stream()
                .map(set -> set.pullInside(DoubleStream.of(set.center())
                        .map(middle -> middle + random.nextDouble(-1, 1))
                        .toArray()))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    private static void assertClose(double actual, double expected, String what) {
        assertThat(actual).as(what).isFinite().isCloseTo(expected, within(slack(expected)));
    }

    private static void assertEncloses(Interval enclosure, double value, String what) {
        assertThat(value).as(what).isBetween(enclosure.lower() - slack(value), enclosure.upper() + slack(value));
    }

    private static double slack(double value) {
        return ROUNDING * (1 + Math.abs(value));
    }

    @FunctionalInterface
    private interface Check {
        void at(UncertainFunction function, double[] x, double[] y, double[] otherDecision);
    }
}
