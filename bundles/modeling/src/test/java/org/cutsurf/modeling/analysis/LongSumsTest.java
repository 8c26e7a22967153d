package org.cutsurf.modeling.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A budget that did not grow with the formula, or a dense Hessian, would leave each of these unknown. */
class LongSumsTest {
    private static final int TERMS = 3_000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(x[i]^4 - x[i]^3 + x[i]^2 + (x[i] - x[i + 1])^2 for i in 1..n - 1)",
                "sum(x[i]^2 - 2*x[i]*x[i + 1] + x[i + 1]^2 for i in 1..n - 1) + sum(x)^2 + exp(x[1])",
                "sum((y^2 - y + 0.3 + i/(9*n))*exp(x[i]) for i in 1..n)",
                "sqrt(sum(x[i]^2 - x[i]*x[i + 1] + x[i + 1]^2 for i in 1..n - 1))",
            })
    void provesASumOfThousandsOfTerms(String text) {
        assertThat(compile(text).convexity()).isEqualTo(Convexity.PROVEN);
    }

    /** The first is convex in any few neighbours: the least eigenvalue of k of them is 1 - 1.001*cos(pi/(k + 1)). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sum(x[i]^2 - 1.001*x[i]*x[i + 1] for i in 1..n - 1) + x[n]^2 + exp(x[n]) | curves downwards",
                "sum(exp(x[i]) for i in 1..n) - abs(x[n - 7] - 0.3)                       | above the chord",
            })
    void refutesOne(String text, String witness) {
        assertThatThrownBy(() -> compile(text)).hasMessageContaining(witness);
    }

    private static RobustFunction compile(String text) {
        Scope scope = new Scope();
        scope.parameter("n", TERMS);
        double[] lower = new double[TERMS];
        double[] upper = new double[TERMS];
        Arrays.fill(lower, -1);
        Arrays.fill(upper, 1);
        scope.variables(scope.names("x[1..n]"), lower, upper);
        scope.uncertain(scope.names("y"), Sets.interval(0, 1));
        return scope.cost(text, Sense.MINIMIZE);
    }
}
