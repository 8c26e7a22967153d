package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Random models against Bertsimas and Sim's explicit counterpart, solved by plain ojAlgo. The worst case of
 * sum(d z x) within a budget is the least of budget * level + sum(excess), where level + excess >= d abs(x).
 */
class RobustCounterpartTest {
    private static final double BOUND = 10;

    @Property(tries = 100, seed = "20261221", shrinking = ShrinkingMode.OFF)
    void agreesWithTheExplicitCounterpart(@ForAll long seed, @ForAll Way way, @ForAll boolean maximise) {
        Random random = new Random(seed);
        int size = random.nextInt(1, 7);
        RobustModel robust = way.open();
        ExpressionsBasedModel counterpart = new ExpressionsBasedModel();
        List<Variable> x = variables(robust.model(), size);
        List<Variable> plain = variables(counterpart, size);
        int worse = maximise ? -1 : 1;

        Row objective = Row.draw(random, size);
        objective.nominal(robust.model(), x).weight(1);
        objective.vary(robust.varyObjective(), x);
        objective.worstCase(counterpart, plain, worse).weight(1);
        for (int rows = random.nextInt(1, 6); rows > 0; rows--) {
            Row row = Row.draw(random, size);
            // Mostly zero is feasible; a negative limit now and then makes some models infeasible.
            double limit = random.nextDouble(-1, 8);
            Expression nominal = row.nominal(robust.model(), x);
            if (random.nextBoolean()) {
                row.vary(robust.vary(nominal.upper(limit)), x);
                row.worstCase(counterpart, plain, 1).upper(limit);
            } else {
                row.vary(robust.vary(nominal.lower(-limit)), x);
                row.worstCase(counterpart, plain, -1).lower(-limit);
            }
            robust.agent("a" + random.nextInt(3)).owns(nominal);
        }

        Optimisation.Result expected = maximise ? counterpart.maximise() : counterpart.minimise();
        Optimisation.Result actual = maximise ? way.maximise(robust) : way.minimise(robust);

        if (expected.getState() == Optimisation.State.INFEASIBLE) {
            assertThat(actual.getState()).isEqualTo(Optimisation.State.INFEASIBLE);
        } else {
            assertThat(expected.getState().isOptimal()).isTrue();
            assertThat(actual.getState()).as(robust.result().message()).isEqualTo(Optimisation.State.OPTIMAL);
            Way.assertOptimal(actual, expected.getValue());
        }
    }

    private static List<Variable> variables(ExpressionsBasedModel model, int size) {
        return IntStream.range(0, size)
                .mapToObj(k -> model.newVariable("x" + k)
                        .lower(k % 2 == 0 ? -BOUND : 0)
                        .upper(BOUND))
                .toList();
    }

    /** A budget as large as the row stands for a box. */
    private record Row(double[] factors, double[] deviations, double budget) {
        static Row draw(Random random, int size) {
            return new Row(
                    random.doubles(size, -3, 3).toArray(),
                    random.doubles(size, -0.5, 1)
                            .map(deviation -> Math.max(0, deviation))
                            .toArray(),
                    random.nextBoolean() ? size : random.nextDouble(0, size));
        }

        Expression nominal(ExpressionsBasedModel model, List<Variable> x) {
            Expression expression = model.addExpression();
            IntStream.range(0, x.size()).forEach(k -> expression.set(x.get(k), factors[k]));
            return expression;
        }

        void vary(Variation variation, List<Variable> x) {
            IntStream.range(0, x.size()).forEach(k -> variation.by(x.get(k), deviations[k]));
            if (budget < x.size()) {
                variation.withinBudget(budget);
            }
        }

        Expression worstCase(ExpressionsBasedModel model, List<Variable> x, int worse) {
            Variable level = model.addVariable().lower(0);
            Expression worst = nominal(model, x).set(level, worse * budget);
            for (int k = 0; k < x.size(); k++) {
                Variable excess = model.addVariable().lower(0);
                worst.set(excess, worse);
                model.addExpression()
                        .set(level, 1)
                        .set(excess, 1)
                        .set(x.get(k), deviations[k])
                        .lower(0);
                model.addExpression()
                        .set(level, 1)
                        .set(excess, 1)
                        .set(x.get(k), -deviations[k])
                        .lower(0);
            }
            return worst;
        }
    }
}
