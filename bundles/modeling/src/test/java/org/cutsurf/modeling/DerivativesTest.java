package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sparse Hessians, the sizes of terms, and logarithms of sums that overflow. Expected values are closed forms. */
class DerivativesTest {
    private static final double[] CERTAIN = {};

    private static Smooth smooth(String text, double... y) {
        return (Smooth) Fixture.cost(text).function().inScenario(y, Fixture.decision());
    }

    private static double[] unbounded(double f, double g) {
        return Fixture.decision(0, 0, 0, 0, 0, f, g);
    }

    @Test
    void aBandedCostHasEachEntryOnce() {
        Scope scope = new Scope();
        Fixture.variables(scope, "v[1..2000]", -1, 1);
        double[] x = new double[2000];
        Hessian hessian = ((Smooth) scope.cost("sum(exp(v[i]) + (v[i] - v[i + 1])^2 for i in 1..1999)", Sense.MINIMIZE)
                        .function()
                        .inScenario(CERTAIN, x))
                .hessian();
        double[] values = new double[hessian.rows().length];
        hessian.evaluate(x, values);
        assertThat(hessian.rows()).hasSize(3999).startsWith(0, 1, 1, 2, 2);
        assertThat(hessian.columns()).startsWith(0, 0, 1, 1, 2);
        assertThat(values).startsWith(3, -2, 5, -2, 5).endsWith(2);
        assertThat(hessian.isConstant()).isFalse();
        assertThat(smooth("(x - 1)^2 + y*(z - x)^2", 0.5).hessian().isConstant())
                .isTrue();
    }

    /** At f = 1000 and x = 0. The last two lie on a singularity, where the curvature would excuse any slope. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(x - 1)^2 + (x + 1)^2      | 4",
                "exp(x) - x                 | 2",
                "(f - 1000)^2               | 2000",
                "x*cos(y) - x*exp(y)        | 2",
                "abs(f - 1000)^1.5          | 0",
                "-sqrt(p)                   | 0",
            })
    void sizesTheTermsOfASlope(String text, double size) {
        double[] sizes = new double[1];
        smooth(text, 0).slopeSizes(unbounded(1000, 0), sizes);
        assertThat(sizes).containsExactly(size);
    }

    @Test
    void sizesTheTermsOfAValue() {
        UncertainFunction function =
                Fixture.cost("(f - 1000)^2 + 3*(exp(x) - 2) - g/5").function();
        assertThat(function.termSize(unbounded(1002, 10), CERTAIN)).isEqualTo(4 + 3 + 6 + 2);
        assertThat(Fixture.cost("-log(p)").function().termSize(Fixture.decision(), CERTAIN))
                .isZero();
    }

    /** Where f = g, the weights are 1/4 and 3/4, and the Hessian is their product. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 127.9, 400, 5000, -5000, 1e9})
    void aLogSumExpIsFiniteWhereItsValueIs(double level) {
        Smooth form = smooth("log(exp(f) + 3*exp(g))");
        double[] x = unbounded(level, level);
        double[] gradient = new double[2];
        double[] curvatures = new double[3];
        double rounding = 1e-13 * (1 + Math.abs(level));
        assertThat(form.gradient(x, gradient)).isCloseTo(level + Math.log(4), within(rounding));
        assertThat(gradient).containsExactly(new double[] {0.25, 0.75}, within(1e-13));
        form.hessian().evaluate(x, curvatures);
        assertThat(curvatures).containsExactly(new double[] {0.1875, -0.1875, 0.1875}, within(1e-13));
        Smooth.Tangent tangent = form.tangent(x).orElseThrow();
        assertThat(tangent.value().radius()).isLessThan(rounding);
        assertThat(tangent.gradient()[1].contains(0.75)).isTrue();
        assertThat(tangent.gradient()[1].radius()).isLessThan(rounding);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log(1 + exp(y*f))                  | 2000",
                "log(1 + exp(-y*f))                 | 0",
                "log((1 + y)*exp(y*f)/3 + exp(-f)) - log(0.5)  | 2000",
                "log(2^(y*f) + 1)/log(2)            | 2000",
            })
    void soIsASoftplusInEveryScenario(String text, double value) {
        UncertainFunction function = Fixture.cost(text).function();
        double[] x = unbounded(4000, 0);
        double[] y = {0.5};
        Profile profile = function.atDecision(x);
        assertThat(function.value(x, y)).isCloseTo(value, within(1e-9));
        assertThat(function.termSize(x, y)).isCloseTo(value, within(1.0));
        assertThat(profile.value(y)).isCloseTo(value, within(1e-9));
        assertThat(profile.enclose(y, y).upper()).isCloseTo(value, within(1e-9));
    }
}
