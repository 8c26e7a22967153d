package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertOptimal;

import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The code of docs/ojalgo.md, with the figures that it gives. */
class ManualTest {
    /** The greatest value of 2y - y^2 is 1, at y = 1. */
    @Test
    void createsARobustModel() {
        RobustModel robust = RobustModel.create();
        ExpressionsBasedModel model = robust.model();
        Variable height = model.newVariable("height").lower(0).weight(1);
        robust.forAll("y", 0, 2).require("height >= 2*y - y^2");

        Optimisation.Result result = model.minimise(); // OPTIMAL
        double answer = height.getValue().doubleValue(); // 1.000000

        assertOptimal(result, 1);
        assertThat(answer).isBetween(1.0, 1.000001);

        Result full = robust.result();
        double bound = full.bound().orElseThrow(); // no height below this will do
        Result.ConstraintReport arch = full.agents().get(0).constraints().get(0);
        double worstY = arch.worstCase().get("y"); // 1.0
        double price = arch.price().orElseThrow(); // 1.0

        assertThat(bound).isBetween(0.999999, 1.0);
        assertThat(worstY).isCloseTo(1, within(1e-4));
        assertThat(price).isCloseTo(1, within(1e-4));
    }

    /** Tables pay best per hour, so all time goes to them: 100 / 4 of them, and at worst 95 / 4.5. */
    @Test
    void wrapsAnExistingModel() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable tables = model.newVariable("tables").lower(0).weight(90);
        Variable chairs = model.newVariable("chairs").lower(0).weight(30);
        Expression hours =
                model.newExpression("hours").set(tables, 4).set(chairs, 2).upper(100);

        RobustModel robust = RobustModel.wrap(model);
        robust.vary(hours).by(tables, 0.5).by(chairs, 0.2).limitBy(5);

        double nominal = model.maximise().getValue(); // 2250
        double guaranteed = robust.maximise().getValue(); // 1900
        double perHour = robust.price(hours); // 20

        assertThat(nominal).isCloseTo(2250, within(1e-9));
        assertThat(guaranteed).isCloseTo(1900, within(0.01));
        assertThat(perHour).isCloseTo(20, within(1e-3));

        robust.varyObjective().byFraction(0.1);

        assertOptimal(robust.maximise(), 1710);
    }

    /** By symmetry each gets half, which has the variance 0.03: the return is 1 - 2 sqrt(0.03). */
    @Test
    void variesCoefficientsWithTheirCovariance() {
        RobustModel robust = RobustModel.create();
        Variable a = robust.model().newVariable("a").lower(0).weight(1);
        Variable b = robust.model().newVariable("b").lower(0).weight(1);
        robust.model().newExpression("all").set(a, 1).set(b, 1).level(1);

        double[][] covariance = {{0.04, 0.02}, {0.02, 0.04}};
        robust.varyObjective().jointly(List.of(a, b), Sets.ellipsoid(new double[2], covariance, 2));

        assertOptimal(robust.maximise(), 1 - 2 * Math.sqrt(0.03));
    }

    /** The gust allows norm(a, b) <= 2, and the wave a <= 1, which leaves b = sqrt(3). */
    @Test
    void takesTextAndLambdas() {
        RobustModel robust = RobustModel.create();
        Variable a = robust.model().newVariable("a").lower(0).upper(5).weight(1);
        robust.model().newVariable("b").lower(0).upper(5).weight(1);

        robust.parameter("strength", 3)
                .forAll("gust[1..2]", Sets.ball(new double[] {0, 0}, 1))
                .and("load", 0, 1)
                .require("gust[1]*a + gust[2]*b + load <= strength");

        assertOptimal(robust.maximise(), 2 * Math.sqrt(2));

        robust.forAll("t", 0, Math.PI).require("wave", List.of(a), (x, y) -> x[0] * Math.sin(y[0]) - 1);

        assertThat(robust.maximise().getValue()).isCloseTo(1 + Math.sqrt(3), within(1e-4));
    }

    /** Both want x near 3 or 5, but the south allows at most 2: the cost is 2 * 4 - 16 * 2. */
    @Test
    void assignsAgents() {
        RobustModel robust = RobustModel.create();
        ExpressionsBasedModel model = robust.model();
        Variable x = model.newVariable("x").lower(0).upper(10);

        Expression north = model.newExpression("north").set(x, x, 1).set(x, -6).weight(1);
        Expression south = model.newExpression("south").set(x, x, 1).set(x, -10).weight(1);
        robust.agent("north").owns(north).forAll("y", 0, 1).require("y*x <= 3");
        robust.agent("south").owns(south).forAll("y", 1, 2).require("y*x <= 4");
        robust.network("ring").settings(Settings.DEFAULT.use("llp", "interval"));

        assertOptimal(model.minimise(), -24);
    }

    /** The hydro plant can guarantee 6 / 1.5, and gas at 3 covers the other 6. */
    @Test
    void keepsVariablesPrivate() {
        RobustModel robust = RobustModel.create();
        ExpressionsBasedModel model = robust.model();

        Variable hydro = model.newVariable("hydro").lower(0).weight(1);
        Variable gas = model.newVariable("gas").lower(0).weight(3);
        Expression demand =
                model.newExpression("demand").set(hydro, 1).set(gas, 1).lower(10);
        robust.agent("river").ownsVariables(hydro).forAll("loss", 1, 1.5).require("loss*hydro <= 6");
        robust.agent("town").ownsVariables(gas);

        double cost = model.minimise().getValue(); // 22
        double perUnit = robust.price(demand); // 3

        assertThat(cost).isCloseTo(22, within(1e-4));
        assertThat(perUnit).isCloseTo(3, within(1e-4));
    }

    /** The mill can guarantee 12 / 1.5 units, each of which earns 5 and costs 2. */
    @Test
    void joinsTheAgentsOwnModels() {
        ExpressionsBasedModel mill = new ExpressionsBasedModel();
        Variable make = mill.newVariable("make").lower(0).weight(2);
        mill.newExpression("supply")
                .set(make, 1)
                .set(mill.newVariable("trade"), -1)
                .lower(0);
        Expression hours = mill.newExpression("hours").set(make, 1).upper(12);

        ExpressionsBasedModel shop = new ExpressionsBasedModel();
        shop.newVariable("trade").upper(20).weight(5);

        RobustModel robust = RobustModel.create();
        robust.model().newVariable("trade").lower(0);
        robust.agent("mill").minimises(mill);
        robust.agent("shop").maximises(shop);
        robust.vary(hours).by(make, 0.5);

        double profit = robust.maximise().getValue(); // 24

        assertThat(profit).isCloseTo(24, within(1e-4));
    }
}
