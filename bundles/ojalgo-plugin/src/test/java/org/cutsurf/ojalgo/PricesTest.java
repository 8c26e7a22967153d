package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertRefused;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

class PricesTest {
    /** ojAlgo's own simplex method gives the expected values, with rows of very different sizes. */
    @Property(tries = 12, seed = "1")
    void hasOjAlgosDualValues(@ForAll Way way, @ForAll boolean maximise, @ForAll long seed) {
        ExpressionsBasedModel plain = new ExpressionsBasedModel();
        RobustModel robust = way.open();
        fill(plain, new Random(seed));
        fill(robust.model(), new Random(seed));

        Map<String, Double> expected = duals(maximise ? plain.maximise() : plain.minimise());
        Map<String, Double> actual = duals(maximise ? way.maximise(robust) : way.minimise(robust));

        assertThat(actual).containsOnlyKeys("row0 EQUALITY", "row1 UPPER", "row2 LOWER", "row3 LOWER", "row3 UPPER");
        assertThat(expected).containsKey("row0 EQUALITY");
        expected.forEach((side, dual) ->
                assertThat(actual.get(side)).as(side).isCloseTo(dual, within(1e-5 + 1e-3 * Math.abs(dual))));
    }

    /** The point of all ones is feasible. */
    private static void fill(ExpressionsBasedModel model, Random random) {
        for (int j = 0; j < 6; j++) {
            model.newVariable("x" + j).lower(-5).upper(5).weight(random.nextGaussian());
        }
        for (int i = 0; i < 4; i++) {
            Expression row = model.newExpression("row" + i);
            double unit = Math.pow(10, 2 - i);
            double sum = 0;
            for (Variable variable : model.getVariables()) {
                double coefficient = unit * random.nextGaussian();
                row.set(variable, coefficient);
                sum += coefficient;
            }
            switch (i) {
                case 0 -> row.level(sum);
                case 1 -> row.upper(sum + unit);
                case 2 -> row.lower(sum - unit);
                default -> row.lower(sum - unit).upper(sum + unit);
            }
        }
    }

    private static Map<String, Double> duals(Optimisation.Result result) {
        Map<String, Double> duals = new HashMap<>();
        for (var dual : result.getDualValues()) {
            duals.put(dual.getKey().getKey().getName() + " " + dual.getKey().getValue(), dual.doubleValue());
        }
        return duals;
    }

    /** At worst 3a <= 6 and 2b <= 8, so a unit of either limit is worth a third of 6, or half of 1. */
    @ParameterizedTest
    @EnumSource
    void pricesVariedAndTextConstraints(Way way) {
        RobustModel robust = way.open();
        ExpressionsBasedModel model = robust.model();
        Variable a = model.newVariable("a").lower(0).weight(6);
        Variable b = model.newVariable("b").lower(0).weight(1);
        Expression load = model.newExpression("load").set(a, 2).lower(1).upper(6);
        Expression slack = model.newExpression("slack").set(a, 1).set(b, 1).upper(50);
        robust.vary(load).by(a, 1);
        robust.forAll("y", 1, 2).require("y*b <= 8");

        Optimisation.Result result = way.maximise(robust);

        assertThat(robust.price(load)).isCloseTo(2, within(1e-4));
        assertThat(robust.price(slack)).isCloseTo(0, within(1e-6));
        assertThat(robust.price("y*b <= 8")).isCloseTo(0.5, within(1e-4));
        assertThat(duals(result).get("load UPPER")).isCloseTo(2, within(1e-4));
        assertRefused(() -> robust.price("y*b <= 9"), "no constraint with the text or label 'y*b <= 9'");
        assertRefused(() -> robust.price(model.newExpression("later")), "'later' had no limit in the last solve");
    }

    @Test
    void hasNoPriceWithoutAPoint() {
        RobustModel robust = RobustModel.create();
        Variable x = robust.model().newVariable("x").lower(2).weight(1);
        Expression cap = robust.model().newExpression("cap").set(x, 1).upper(1);

        assertThatIllegalStateException().isThrownBy(() -> robust.price(cap));
        Optimisation.Result result = robust.minimise();

        assertThat(result.getState()).isEqualTo(State.INFEASIBLE);
        assertThat(result.getDualValues()).isEmpty();
        assertThatIllegalStateException().isThrownBy(() -> robust.price(cap));
    }
}
