package org.cutsurf.acceptance.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.modeling.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies the returned rules as a user would: by name, and with the constraints written again in Java. */
class RulesTest {
    private static final int WEEKS = 5;
    private static final double[] PRICE = {10, 14};
    private static final double[] MOST = {100, 90};
    private static final double ROUNDING = 1e-6;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void meetEveryConstraintAndBoundInDrawnScenarios(long seed) {
        Random random = new Random(seed);
        double[] forecast = random.doubles(WEEKS, 80, 140).toArray();
        Result result = inventory(forecast).solve();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        Result.Own own = result.agents().get(0).own();
        double dearest = 0;
        for (int draw = 0; draw < 500; draw++) {
            Map<String, Double> seen = new HashMap<>();
            double stock = 30;
            double cost = 0;
            for (int week = 1; week <= WEEKS; week++) {
                for (int supplier = 1; supplier <= 2; supplier++) {
                    double order = value(own, "order[" + supplier + "," + week + "]", seen);
                    assertThat(order).isBetween(-ROUNDING, MOST[supplier - 1] + ROUNDING);
                    stock += order;
                    cost += PRICE[supplier - 1] * order;
                }
                // Every other draw is a corner, where an affine function is at its worst.
                double error = draw % 2 == 0 ? random.nextDouble(-0.2, 0.2) : random.nextBoolean() ? -0.2 : 0.2;
                seen.put("demand[" + week + "]", (1 + error) * forecast[week - 1]);
                stock -= (1 + error) * forecast[week - 1];
                assertThat(value(own, "stock[" + week + "]", seen)).isCloseTo(stock, within(ROUNDING));
                assertThat(stock).isBetween(-ROUNDING, 120 + ROUNDING);
            }
            dearest = Math.max(dearest, cost);
        }
        assertThat(dearest).isCloseTo(result.objective().orElseThrow(), within(1e-5 * dearest));
    }

    /** A rule that used what has not been seen yet would fail here. */
    private static double value(Result.Own own, String variable, Map<String, Double> seen) {
        Result.Rule rule = own.rules().get(variable);
        if (rule == null) {
            return own.variables().get(variable);
        }
        assertThat(seen.keySet()).containsAll(rule.slopes().keySet());
        return rule.constant()
                + rule.slopes().entrySet().stream()
                        .mapToDouble(slope -> slope.getValue() * seen.get(slope.getKey()))
                        .sum();
    }

    private static Model inventory(double[] forecast) {
        Model model = new Model("inventory")
                .parameter("T", WEEKS)
                .parameter("forecast", forecast)
                .parameter("price", PRICE)
                .parameter("most", MOST);
        model.agent("warehouse")
                .variable("order[i in 1..2, 1..T]", "0", "most[i]")
                .variable("stock[0..T]", 0, 120)
                .uncertain("demand[t in 1..T]", "0.8*forecast[t]", "1.2*forecast[t]")
                .observes("order[1..2, t in 1..T]", "demand[1..t-1]")
                .observes("stock[t in 1..T]", "demand[s] for s in 1..t")
                .minimize("sum(price[i]*order[i, t] for i in 1..2, t in 1..T)")
                .constraint("stock[0] == 30")
                .constraint("stock[t] == stock[t - 1] + order[1, t] + order[2, t] - demand[t] for t in 1..T");
        return model;
    }

    /** The page on adapting: at a load of 20, the cheaper 8 units come from the spot market and 12 from the base. */
    @Test
    void closeABalanceThatNoFixedPlanCan() {
        Model model = new Model("balance");
        model.agent("utility")
                .variable("base, spill", 0, Double.POSITIVE_INFINITY)
                .variable("peak", 0, 8)
                .uncertain("load", 10, 20)
                .minimize("2*base + 1.5*peak")
                .constraint("base + peak - spill == load");
        assertThat(model.solve().status()).isEqualTo(Status.INFEASIBLE);
        model.agent("utility").observes("peak, spill", "load");
        assertThat(model.solve().objective().orElseThrow()).isCloseTo(36, within(1e-4));
    }
}
