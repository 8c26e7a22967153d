package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.UncertainFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x + log(u)                  | 4  | log is undefined at u = -1",
                "x + log(y)                  | 4  | log is undefined at y = 0: its argument is zero",
                "x + sqrt(y - 0.001)         | 4  | sqrt is undefined at y = 0",
                "x + 1/u                     | 5  | the division is undefined at u = 0",
                "x + 1/(y - 0.3)^2           | 5  | the division is undefined at y = 0.3",
                "x + (3*y - 1)^-2            | 13 | the power is undefined at y = 0.333333333",
                "x + u^1.5                   | 5  | the power is undefined at u = -1",
                "x + tan(2*y)                | 4  | tan is undefined at y = 0.785398163",
                "x + tan(pi/2*y)             | 4  | tan is undefined at y = 1",
                "x + log(b1^2 + b2^2)        | 4  | log is undefined at b1 = 0, b2 = 0",
                "x + sqrt(1.9 + sum(w))      | 4  | sqrt is undefined at w[1] = ",
                "x + 1/(k2 - 3)              | 5  | the division is undefined at k2 = 3",
                "x + log(1 - 2*exp(-((y - 0.73)/1e-6)^2)) | 4 | log is undefined at y = 0.7",
                "-log(x)                     | 1  | log is undefined at x = -",
                "-log(f)                     | 1  | log is undefined at f = -1:",
                "1/x                         | 1  | the division is undefined at x = 0",
                "-log(y*p)                   | 1  | log is undefined at y = 0",
                "x + log(three - 3)          | 4  | log is undefined at three = 3",
            })
    void refusesWithTheFunctionAndAWitness(String text, int offset, String message) {
        assertThatThrownBy(() -> Fixture.cost(text)).isInstanceOfSatisfying(ExpressionException.class, fault -> {
            assertThat(fault).hasMessageStartingWith(message);
            assertThat(fault.offset()).isEqualTo(offset);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-log(p) + 1/s + 1/(10 - q) - log(p + y)",
                "x*sqrt(y) + sqrt(y - y^2) + sqrt(1 - u^2)",
                "x + sqrt(1 - b1^2 - b2^2) + log(2.1 + sum(w)) + sqrt(1 - d1 - d2)",
                "x/k1 + log(k1*k2)",
                "x + log(exp(-2000*y) + exp(-1000*y)) + 1/(u^2 - u + 0.26)",
                "x + tan(1.5*y)",
            })
    void acceptsWhatIsDefinedOnTheSetAndInsideTheBounds(String text) {
        assertThat(Fixture.cost(text).convexity()).isEqualTo(Convexity.PROVEN);
    }

    /** In doubles 0.1 * 0.1 exceeds 0.01. */
    @Test
    void takesARootThatRoundingPushesBelowZeroAsZero() {
        UncertainFunction function = Fixture.cost("x + sqrt(0.01 - (0.1*u)^2)").function();
        assertThat(function.value(Fixture.decision(1), new double[] {1})).isEqualTo(1);
    }
}
