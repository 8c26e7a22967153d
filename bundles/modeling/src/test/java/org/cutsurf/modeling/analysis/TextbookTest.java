package org.cutsurf.modeling.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Setting.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions whose curvature is known from convex analysis, in the ways that people write them. */
class TextbookTest {
    private static final double[] NO_SCENARIO = {};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p*log(p/0.2) + q*log(q/0.8)",
                "s*log(s/t) - s + t",
                "s*log(s) - s*log(t)",
                "log(s/t)*s/log(2)",
                "s*log(s)/log(2) - s*log(t)/log(2)",
                "-s*log(t/s)",
                "-p*log(1/p)",
                "p*log(p/(0.1 + y))",
                "(1 + y)*s*log(s) - (1 + y)*s*log(3*t)",
                "s/3*log(s/3)",
                "p*log(p/q) + (1 - p)*log((1 - p)/(1 - q))",
                "-(p - 1)*log(1 - p)",
                "(2*s + 2)*log(s + 1)",
                "s*log(2*s/(s + t)) + t*log(2*t/(s + t))",
                "s*log(s) + t*log(t) - s*log(s + t) - t*log(s + t)",
                "s*log(s) + t*log(t) - (s + t)*log(s + t)",
                "s*log(s) + t*log(t) - (s + t)*log((s + t)/2)",
                "(s - t)*log(s/t)",
                "(s - t)*(log(s) - log(t))",
                "(s - 1)*log(s)",
                "s*log(s^2/(t*p))",
                "s*log(1 + s)",
                "-3*log(1/(1 + exp(-f))) - log(1 - 1/(1 + exp(-f)))",
                "-(y*log(1/(1 + exp(-f - u*g))) + (1 - y)*log(1 - 1/(1 + exp(-f - u*g))))",
                "-log(exp(f)/(1 + exp(f))) - log(1 - exp(f)/(1 + exp(f)))",
                "-log(1 - exp(2*f - g)/(exp(2*f - g) + 1))",
                "-log(1 - (1 + exp(-f))^-1)",
                "-log(-1/(1 + exp(-f)) + 1)",
                "-log((1/(1 + exp(-f)))^3*(1 - 1/(1 + exp(-f)))^2)",
                "-log((1/(1 + exp(-f)))^y*(1 - 1/(1 + exp(-f)))^(1 - y))",
                "-log(exp(f)/(exp(f) + exp(g) + 1))",
                "-log(1 - exp(f)/(exp(f) + exp(g)))",
                "log(1 + exp(f)) - y*f",
                "log((exp(f) + exp(-f))/2)",
                "huber(f - u*g, 1.345) + 2*huber(norm(f, g), 0.1) + huber(max(f, 0), 3)",
                "s + s*huber(f/s, 1)",
                "4*(sqrt(1 + (f/2)^2) - 1)",
                "sqrt(f^2 + f*g + g^2 + (abs(f) + abs(g))^2)",
                "(f^2 + f*g + g^2 + 3*max(f, g, 0)^2 + 1)^0.5",
                "sqrt(f*f - 2*f*g + 2*g*g + norm(f - 1, s)^2 + exp(f) + g^4)",
                "sqrt(f^2 - 2*f + 1 + y*abs(g)*abs(g))",
                "sqrt((f^2 + f*g + g^2)^2 + s^2)",
                "sqrt((f - g)*(2*f - 2*g) + (f^2/s)^2)",
                "sqrt(2*(f^2 + u*f*g + g^2) + (s + abs(f))^2/3)",
            })
    void provesAConvexFormInAnyUnitsAndWithAnyBounds(String text) {
        Random random = new Random(text.hashCode());
        assertThat(Setting.USUAL.verdict(text)).isEqualTo(Verdict.PROVEN);
        assertThat(Setting.USUAL.within(3).verdict(text)).isEqualTo(Verdict.PROVEN);
        assertThat(Setting.USUAL.within(1e15).verdict(text)).isEqualTo(Verdict.PROVEN);
        for (int round = 0; round < 3; round++) {
            Setting.Rescaled rescaled = Setting.USUAL.rescaled(text, random);
            assertThat(rescaled.verdict()).as(rescaled.text()).isEqualTo(Verdict.PROVEN);
        }
    }

    /** Each has a hump near zero, where its terms are far smaller than their rounding at the ends of the range. */
    @ParameterizedTest
    @ValueSource(strings = {"(wide^2 - 1)^2", "abs(wide^2 - 1)", "(wide^2 + b1)^2"})
    void letsNoRoundingFarAwayExcuseASign(String text) {
        assertThat(Setting.USUAL.verdict(text)).isEqualTo(Verdict.NOT_CONVEX);
    }

    /** The base runs from -4 to 4, which is less than the rounding of its terms. */
    @Test
    void letsNoRoundingProveBothSigns() {
        Setting narrow = new Setting(List.of(new Variable("time", 1e15, 1e15 + 8)));
        assertThat(narrow.verdict("(time - 1000000000000004)^3")).isNotEqualTo(Verdict.PROVEN);
    }

    /** By hand: log(exp(a) + exp(a)) is a + log(2), and each exponent has half of the slope. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log(exp(f + 800) + exp(g + 800))          | 1000  | 1800.6931471805599  | 0.5",
                "log(exp(f - 800) + exp(g - 800))          | -1000 | -1799.3068528194401 | 0.5",
                "log(1 + 3*exp(f)/3 + exp(g))              | 900   | 900.6931471805599   | 0.5",
                "-log(1 - 1/(1 + exp(-f))) + 0*g           | 900   | 900                 | 1",
                "-log(exp(g)/(exp(f) + exp(g)))            | 900   | 0.6931471805599453  | 0.5",
            })
    void enclosesALogSumExpWhoseTermsOverflow(String text, double at, double value, double slope) {
        UncertainFunction function = Setting.USUAL.compile(text).function();
        double[] x = new double[Setting.USUAL.variables().size()];
        for (int variable : function.support()) {
            x[variable] = at;
        }
        Smooth.Tangent tangent =
                ((Smooth) function.inScenario(NO_SCENARIO, x)).tangent(x).orElseThrow();
        assertNarrow(tangent.value(), value);
        assertNarrow(tangent.gradient()[0], slope);
    }

    private static void assertNarrow(Interval enclosure, double expected) {
        assertThat(enclosure.lower()).isCloseTo(expected, within(1e-11));
        assertThat(enclosure.upper()).isCloseTo(expected, within(1e-11));
    }
}
