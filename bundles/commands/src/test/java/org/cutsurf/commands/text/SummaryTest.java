package org.cutsurf.commands.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.commands.Results;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void showsTheAnswerAndOnlyWhatBinds() {
        Results result = new Results(Status.OPTIMAL)
                .point(200, 1.0 / 3)
                .agent("北", "x*y <= 1", Map.of("y", 2.0 / 3), -1e-9, 1.23456)
                .agent("slack", "x <= 9", Map.of(), -8, 0)
                .agent("east", "x >= 0", Map.of(), 0, 5);
        result.bound = OptionalDouble.of(199.9999);
        assertThat(text(result)).isEqualTo("""
                toy: optimal
                  the message

                  objective     200
                  lower bound   199.9999
                  relative gap  5e-7

                Solution
                  x  0.33333333

                Binding constraints
                  北    x*y <= 1
                          price 1.235, worst case y = 0.6667
                  east  x >= 0
                          price 5

                3 agents, 1 iteration, 1,200 rounds, 0.012 s""");
    }

    @Test
    void roundsABoundSoThatItStillIsOne() {
        // Rounded to the nearest, 2/3 would show as 0.66666667 and 1/3 as 0.33333333.
        Results result = new Results(Status.OPTIMAL).point(0.5, 1);
        result.bound = OptionalDouble.of(2.0 / 3);
        assertThat(text(result)).contains("lower bound   0.66666666");
        result.sense = Sense.MAXIMIZE;
        result.bound = OptionalDouble.of(1.0 / 3);
        assertThat(text(result)).contains("upper bound   0.33333334");
    }

    @Test
    void namesThePartiesToAClashAndTheWorkingBounds() {
        Results result = new Results(Status.INFEASIBLE);
        result.conflict.add(new Result.Clash("a", "x >= y", Map.of("y", 2.0)));
        result.conflict.add(new Result.Clash("", "x <= 1", Map.of()));
        result.conflict.add(new Result.Clash("far", "", Map.of()));
        result.workingBound.put("x", new Interval(-1e9, 1e9));
        assertThat(text(result))
                .containsSubsequence("x >= y", "when y = 2", "(shared)  x <= 1", "another node", "x in [-1e9, 1e9]")
                .doesNotContain("objective", "Solution");
    }

    @Test
    void saysWhatWeakensAClaim() {
        Results result = new Results(Status.UNPROVEN).point(1, 1).agent("a", "x <= y", Map.of("y", 0.0), 0.0123, 0);
        result.spread = 0.00123;
        result.convexity = Convexity.DECLARED;
        result.sense = Sense.MAXIMIZE;
        result.bound = OptionalDouble.of(2);
        assertThat(text(result))
                .contains("upper bound", "by up to 0.0012", "declared", "the agents' mean", "violated by 0.012");
    }

    @Test
    void staysShortAndKeepsWhatMattersMost() {
        Results result = new Results(Status.OPTIMAL);
        for (int i = 1; i <= 500; i++) {
            result.solution.put("x[" + i + "]", i == 400 ? -7.0 : 0);
        }
        for (int i = 1; i <= 10_000; i++) {
            result.agent("a" + i, "x + ".repeat(100) + "1 <= 0", result.solution, 0, i == 5000 ? 9 : 1);
        }
        assertThat(Summary.of(result.build())).hasSizeLessThan(65).allMatch(line -> line.length() <= 100);
        assertThat(text(result)).contains("x[400]  -7", "and 476 more", "a5000", "497 more", "and 9,988 more");
    }

    @Test
    void thePriceOfRobustnessIsPositiveWhenMaximisingToo() {
        Results robust = new Results(Status.OPTIMAL).point(90, 0);
        robust.sense = Sense.MAXIMIZE;
        NominalComparison nominal = new NominalComparison(
                Status.OPTIMAL,
                OptionalDouble.of(100),
                Map.of(),
                List.of(new NominalComparison.Violation("a", "x*y <= 1", Map.of("y", 2.0), 0.5)),
                OptionalDouble.of(70));
        assertThat(String.join("\n", NominalSummary.of(robust.build(), nominal)))
                .contains("10 (10%)", "at its worst  70", "x*y <= 1", "by 0.5 when y = 2");
    }

    @Test
    void showsRoundingAsZeroButNotWhatIsOnlySmall() {
        Results result = new Results(Status.OPTIMAL).point(1e-20, -2.5e-19);
        result.bound = OptionalDouble.of(-1e-12);
        result.solution.putAll(Map.of("watts", 3e8, "farads", 4e-12));
        assertThat(text(result)).contains("objective     0\n", "x       0\n", "farads  4e-12");
    }

    @Test
    void showsPrivateVariablesRulesAndTotalsButNothingAuxiliary() {
        Results result = new Results(Status.OPTIMAL)
                .owner(
                        "plant",
                        Map.of("make[2]", 4.0),
                        Map.of("make[2]", new Result.Rule(3, Map.of("d[1]", -0.5, "d[2]", 1e-17))));
        result.totals.put("load", 41.2);
        result.shared.add(
                new Result.ConstraintReport("load <= 41.2", Map.of(), 0, true, OptionalDouble.of(7), List.of()));
        assertThat(text(result))
                .containsSubsequence(
                        "optimal among affine rules",
                        "plant  make[2]  4",
                        "make[2]  = 3 - 0.5*d[1]\n",
                        "load  41.2",
                        "load <= 41.2",
                        "price 7")
                .doesNotContain("hidden", "working range");
    }

    @Test
    void tellsAFleetByFamily() {
        Results result = new Results(Status.OPTIMAL);
        for (int car = 0; car < 10_000; car++) {
            result.owner("car" + car, Map.of("charge[1]", 1.0, "charge[2]", 7.0), Map.of());
        }
        assertThat(text(result)).contains("10,000 agents  charge  20,000 values from 1 to 7, 4 on average");
    }

    @Test
    void givesALongWorkingBoundAtMostOneLine() {
        Results result = new Results(Status.OPTIMAL).point(1, 1);
        result.certificate = Optional.of(
                new Certificate(1e-6, List.of(), List.of(), List.of(), List.of(), Map.of(), List.of(), true));
        int linesWithout = Summary.of(result.build()).size();
        for (int i = 0; i < 5000; i++) {
            result.workingBound.put("x" + i, new Interval(0, 1e9));
        }
        assertThat(Summary.of(result.build())).hasSize(linesWithout);
        result.status = Status.UNPROVEN;
        assertThat(Summary.of(result.build())).hasSize(linesWithout + 2);
        assertThat(text(result)).contains("5,000 variables, such as x0 in [0, 1e9]");
    }

    @Test
    void aLongConstraintKeepsItsLimitAndItsIndex() {
        Results result = new Results(Status.OPTIMAL)
                .agent(
                        "a",
                        "x[t] + ".repeat(30) + "1 <= most for t = 17, most = 1.2345, rate = 2.3456, share = 3",
                        Map.of(),
                        0,
                        1);
        assertThat(text(result)).contains("<= most for t = 17, most");
    }

    @Property(seed = "5", tries = 300)
    void numbersReadBackToTheirDigits(
            @ForAll @IntRange(min = -999_999_999, max = 999_999_999) int digits,
            @ForAll @IntRange(min = -30, max = 30) int exponent) {
        double value = digits * Math.pow(10, exponent);
        // Eight significant digits are off by at most half a unit in the last.
        assertThat(Double.parseDouble(Figures.number(value, 8))).isCloseTo(value, within(5.01e-8 * Math.abs(value)));
    }

    private static String text(Results result) {
        return String.join("\n", Summary.of(result.build()));
    }
}
