package org.cutsurf.modeling.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cutsurf.modeling.analysis.Setting.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operand has the least value 0, by hand, and is then shifted to one side or the other. */
class DomainCheckTest {
    private static final int FORMULAS = 12;

    private static final String RESTRICTED = "{log(#)|sqrt(#)|(#)^1.5|(#)^-0.5|1/(#)|(#)^-2|(#)^(1 + y)}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y",
                "1 - u^2",
                "y^2 - y + 0.25",
                "b1 + 1",
                "1 + sin(5*y)",
                "s + y",
                "s*t",
                "f^2",
                "f^2 - 2*f + 1",
                "4 - x^2",
                "exp(f)",
                "abs(f - 3)",
                "2 + u*x",
                "wide^2"
            })
    void refusesExactlyWhereTheOperandCrossesZeroInAnyUnits(String operand) {
        Random random = new Random(operand.hashCode());
        for (int count = 0; count < FORMULAS; count++) {
            boolean crosses = random.nextBoolean();
            String shifted = operand + (crosses ? " - " : " + ") + Rule.fill("{0.001|0.1|0.2}", random);
            String text = "g + " + Rule.fill(RESTRICTED, random).replace("#", shifted);
            assertThat(Setting.USUAL.verdict(text) == Verdict.UNDEFINED)
                    .as(text)
                    .isEqualTo(crosses);
            Setting.Rescaled rescaled = Setting.USUAL.rescaled(text, random);
            assertThat(rescaled.verdict() == Verdict.UNDEFINED)
                    .as(rescaled.text())
                    .isEqualTo(crosses);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1e15 - s)^1.5", "1/(s - 1e-15)", "log(1e40 - s^2)", "tan(1e-20*s)", "1/(wide - 0.5)"})
    void findsAFaultHoweverNearOrFar(String text) {
        assertThat(Setting.USUAL.verdict(text)).isEqualTo(Verdict.UNDEFINED);
    }
}
