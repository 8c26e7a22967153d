package org.cutsurf.formats.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.formats.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ExpressionsBasedModel.FileFormat;
import org.ojalgo.optimisation.Optimisation;

/** Random models must mean the same here as in ojAlgo's readers. All numbers are quarters, so every sum is exact. */
class SecondReaderTest {
    private static final int MODELS = 40;
    private static final int COLUMNS = 5;
    private static final int ROWS = 6;

    private final Random random = new Random(11);

    @TempDir
    Path folder;

    @Test
    void readsMpsAsOjAlgoDoes() {
        for (int k = 0; k < MODELS; k++) {
            assertAgreement("m.mps", randomMps(), FileFormat.MPS);
        }
    }

    @Test
    void readsLpAsOjAlgoDoes() {
        for (int k = 0; k < MODELS; k++) {
            assertAgreement("m.lp", randomLp(), FileFormat.LP);
        }
    }

    private void assertAgreement(String name, String text, FileFormat format) {
        Problem problem = new Models(folder).read(name, text);
        ExpressionsBasedModel second =
                ExpressionsBasedModel.parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), format);
        assertThat(problem.variables())
                .as(text)
                .isEqualTo(second.getVariables().stream()
                        .map(column -> new Variable(
                                column.getName(),
                                column.isLowerLimitSet()
                                        ? column.getLowerLimit().doubleValue()
                                        : Double.NEGATIVE_INFINITY,
                                column.isUpperLimitSet()
                                        ? column.getUpperLimit().doubleValue()
                                        : Double.POSITIVE_INFINITY))
                        .toList());
        double[] x = random.ints(COLUMNS, -99, 99).asDoubleStream().toArray();
        Optimisation.Result point = Optimisation.Result.of(Optimisation.State.FEASIBLE, x);
        List<String> expected = new ArrayList<>();
        expected.add("cost=" + number(second.objective().evaluate(point)));
        for (int row = 0; row < ROWS; row++) {
            Expression sum = Objects.requireNonNull(second.getExpression("r" + row));
            addSides(sum, sum.evaluate(point), expected);
        }
        assertThat(Models.valuesAt(problem, x)).as(text).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static void addSides(Expression row, BigDecimal value, List<String> sides) {
        if (row.isEqualityConstraint()) {
            sides.add(row.getName() + "==" + number(value.subtract(row.getUpperLimit())));
            return;
        }
        if (row.isLowerLimitSet()) {
            sides.add(row.getName()
                    + (row.isUpperLimitSet() ? " (lower)=" : "=")
                    + number(row.getLowerLimit().subtract(value)));
        }
        if (row.isUpperLimitSet()) {
            sides.add(row.getName()
                    + (row.isLowerLimitSet() ? " (upper)=" : "=")
                    + number(value.subtract(row.getUpperLimit())));
        }
    }

    private static String number(BigDecimal value) {
        return Wording.number(value.doubleValue());
    }

    private String randomMps() {
        StringBuilder text = new StringBuilder("NAME          RANDOM\nROWS\n N  cost\n");
        for (int row = 0; row < ROWS; row++) {
            text.append(" " + oneOf("L", "G", "E") + "  r" + row + "\n");
        }
        text.append("COLUMNS\n");
        for (int column = 0; column < COLUMNS; column++) {
            text.append(card("", "x" + column, "cost", signed()));
            for (int row = 0; row < ROWS; row++) {
                text.append(column == 0 || random.nextBoolean() ? card("", "x" + column, "r" + row, signed()) : "");
            }
        }
        for (String section : List.of("RHS", "RANGES")) {
            text.append(section + "\n");
            for (int row = 0; row < ROWS; row++) {
                text.append(section.equals("RHS") || random.nextBoolean() ? card("", "set", "r" + row, signed()) : "");
            }
        }
        text.append("BOUNDS\n");
        for (int column = 0; column < COLUMNS; column++) {
            text.append(card(oneOf("UP", "LO", "FX", "FR", "PL"), "set", "x" + column, Math.abs(signed())));
        }
        return text + "ENDATA\n";
    }

    private static String card(String type, String first, String second, double value) {
        return String.format(Locale.ROOT, " %-2s %-8s  %-8s  %12s\n", type, first, second, value);
    }

    private String randomLp() {
        StringBuilder text = new StringBuilder("Minimize\n cost:" + randomSum(true) + "\nSubject To\n");
        for (int row = 0; row < ROWS; row++) {
            text.append(" r" + row + ":" + randomSum(false) + oneOf(" <= ", " >= ", " = ") + signed() + "\n");
        }
        text.append("Bounds\n");
        for (int column = 0; column < COLUMNS; column++) {
            String bound = oneOf(" @ <= #", " @ >= -#", " -1 <= @ <= #", " @ = #", " @ free", " -inf <= @ <= #");
            text.append(bound.replace("@", "x" + column).replace("#", String.valueOf(Math.abs(signed()))) + "\n");
        }
        return text + "End\n";
    }

    private String randomSum(boolean full) {
        StringBuilder sum = new StringBuilder();
        for (int column = 0; column < COLUMNS; column++) {
            if (full || column == 0 || random.nextBoolean()) {
                sum.append(oneOf(" + ", " - ") + oneOf("", Math.abs(signed()) + " ") + "x" + column);
            }
        }
        return sum.toString();
    }

    private double signed() {
        return (random.nextBoolean() ? 0.25 : -0.25) * random.nextInt(1, 400);
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
