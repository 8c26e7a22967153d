package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Smooth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values are worked by hand, with n = 3 and c = (1, 2, 4). */
class LanguageTest {
    private final Scope scope = Fixture.scope();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2^2                                           | -4",
                "2^3^2                                          | 512",
                "2**-1                                          | 0.5",
                "8/4/2 - 1 - 1                                  | -1",
                "1e-3 + .5 + 2.                                 | 2.501",
                "2 × 3 − 8 ÷ 2 + n²                             | 11",
                "1\u00a0+\u202f2\u200b                          | 3",
                "cos(pi) + sin(π/2) + atan(1)*4/pi              | 1",
                "sum(c[i]*i for i in 1..n)                      | 17",
                "sum(c) + max(c) + min(c[i] for i in 2..n, 3)   | 13",
                "sum(1 for i in 1..n for j in 1..i-1)           | 3",
                "sum(Q[i][j] for i in 1..n, j in 1..n if i != j)| -4",
                "huber(0.5, 1) + huber(-3, 2) + huber(2, inf)   | 12.25",
                "norm(3, 4) + abs(-1) + sqrt(4) + log(exp(2))   | 10",
            })
    void evaluatesFormulas(String text, double value) {
        assertThat(scope.number(text)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '"',
            value = {
                "2x <= 1                     @ 1  @ write 2*x",
                "x < 1                       @ 2  @ write <= for <",
                "x = 1                       @ 2  @ write == for an equality",
                "x => 1                      @ 2  @ write >= for '=>'",
                "x + 1                       @ 5  @ expected <=, >= or ==",
                "0 <= x >= 1                 @ 7  @ a chain must repeat one relation",
                "x + shaer <= 1              @ 4  @ unknown name 'shaer' (did you mean 'share'?)",
                "b3 <= 1                     @ 0  @ unknown name 'b3' (did you mean 'b2'?)",
                "ln(p) >= 1                  @ 0  @ write log(x)",
                "sqr(p) >= 1                 @ 0  @ did you mean 'sqrt'?",
                "x(z + 1) <= 1               @ 0  @ write x*(...)",
                "v(1) <= 1                   @ 0  @ write v[...]",
                "|x| <= 1                    @ 0  @ write abs(x)",
                "(x + 1 <= 2                 @ 7  @ expected ')'",
                "x <= (1                     @ 5  @ never closed",
                "x <= 1,5                    @ 6  @ decimal point",
                "v <= 1                      @ 0  @ needs one index: it is v[1..3]",
                "x[1] <= 1                   @ 0  @ takes no index",
                "v[i+1] <= 1 for i in 1..n   @ 2  @ index 4 is outside v[1..3], for i = 3",
                "v[1.5] <= 1                 @ 2  @ must be whole",
                "v[x] <= 1                   @ 2  @ depends on a variable",
                "v[i] <= 1 for i in 3..1     @ 14 @ the range 3..1 is empty",
                "x <= 1/(n - 3)              @ 6  @ division by zero",
                "x <= sqrt(-1)               @ 5  @ sqrt(-1) is undefined",
                "x + inf <= 1                @ 0  @ infinite",
                "x <= 1e999                  @ 5  @ too large",
                "exp(x, z) <= 1              @ 0  @ takes one argument",
                "huber(x, z) <= 1            @ 0  @ must be a constant",
                "huber(x) <= 1               @ 0  @ a residual and a width",
                "x^2 == 1                    @ 4  @ an equality must be linear",
                "y^2*x == 1                  @ 6  @ affine in its uncertain names",
                "sum(x for i in 1..1e8) <= 1 @ 10 @ the limit is 10,000,000",
                "sum(x for i in 1..1e6, j in 1..1e6) <= 1 @ 23 @ too many terms",
            })
    void pointsAtAFaultAndSaysWhatToWrite(String text, int offset, String message) {
        assertThatThrownBy(() -> scope.constraints(text)).isInstanceOfSatisfying(ExpressionException.class, fault -> {
            assertThat(fault).hasMessageContaining(message);
            assertThat(fault.offset()).isEqualTo(offset);
        });
    }

    @Test
    void refusesDeepNestingOfEveryKind() {
        for (String unit : List.of("(", "-", "x^", "exp(", "v[", "x*z*")) {
            assertThatThrownBy(() -> scope.cost(unit.repeat(20_000) + "x", Sense.MINIMIZE))
                    .hasMessageContaining("nested too deeply");
        }
    }

    @Test
    void compilesASumOfAHundredThousandTerms() {
        Scope large = new Scope();
        Fixture.variables(large, "x", 0, 1);
        String text = IntStream.rangeClosed(1, 100_000)
                .mapToObj(i -> "(x - " + i + ")^2")
                .collect(Collectors.joining(" + "));
        Smooth cost = (Smooth) large.cost(text, Sense.MINIMIZE).function().inScenario(new double[0], new double[0]);
        double[] gradient = new double[1];
        double[] hessian = new double[1];
        cost.gradient(new double[1], gradient);
        cost.addHessian(new double[1], 1, hessian, 0);
        assertThat(gradient).containsExactly(-100_000.0 * 100_001);
        assertThat(hessian).containsExactly(200_000);
    }

    @Test
    void readsNamesInAnyScriptAndEitherSpellingOfAnAccent() {
        scope.parameter("容量", 2);
        scope.parameter("de\u0301bit", 3);
        scope.parameter("मात्रा", 5);
        assertThat(scope.number("容量*d\u00e9bit*मात्रा")).isEqualTo(30);
    }

    @Test
    void expandsFamiliesAndChainsAndSkipsInfiniteLimits() {
        scope.parameter("cap", new double[] {1, Fixture.INF});
        assertThat(scope.constraints("0 ≤ v[i] ≤ cap[i] for i in 1..2").inequalities())
                .extracting(RobustFunction::text)
                .containsExactly("0 ≤ v[i] for i = 1", "v[i] ≤ cap[i] for i = 1", "0 ≤ v[i] for i = 2");
    }

    @Test
    void readsTheCoefficientsOfAnEquality() {
        Equality equality =
                scope.constraints("2*(z + 1) - x/4 == 3*z + 5").equalities().get(0);
        assertThat(equality.support()).containsExactly(0, 1);
        assertThat(equality.coefficients()).containsExactly(-0.25, -1);
        assertThat(equality.target()).isEqualTo(3);
    }

    @Test
    void compilesAFormulaForASetting() {
        assertThat(new Formulas().compile("3/sqrt(t)", "t").applyAsDouble(4)).isEqualTo(1.5);
        assertThatThrownBy(() -> new Formulas().compile("1/k", "t")).hasMessageContaining("unknown name 'k'");
    }
}
