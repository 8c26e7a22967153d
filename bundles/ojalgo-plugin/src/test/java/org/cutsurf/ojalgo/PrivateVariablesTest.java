package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertOptimal;
import static org.cutsurf.ojalgo.Way.assertRefused;
import static org.cutsurf.ojalgo.Way.assertValue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

/** Agents with variables and models of their own. */
class PrivateVariablesTest {
    private final RobustModel robust = RobustModel.create();
    private final ExpressionsBasedModel model = robust.model();

    /** The cheap plant gives 4, since at worst 1.5 times that may reach 6, and the dear one the other 6. */
    @ParameterizedTest
    @EnumSource
    void couplesThePrivateVariablesOfSeveralAgents(Way way) {
        RobustModel robust = way.open();
        ExpressionsBasedModel model = robust.model();
        Variable cheap = model.newVariable("power").lower(0).weight(1);
        Variable dear = model.newVariable("power").lower(0).weight(3);
        Expression demand =
                model.newExpression("demand").set(cheap, 1).set(dear, 1).lower(10);
        robust.agent("cheap").ownsVariables(cheap).forAll("heat", 1, 1.5).require("heat*power <= 6");
        robust.agent("dear").ownsVariables(dear);

        assertOptimal(way.minimise(robust), 22);

        assertValue(cheap, 4);
        assertValue(dear, 6);
        assertThat(robust.price(demand)).isCloseTo(3, within(1e-4));
        assertThat(robust.problem().variables()).isEmpty();
        assertThat(robust.result().agents().get(1).own().variables()).containsOnlyKeys("power");
    }

    /** Keeping variables private changes no optimum, so ojAlgo's own solver gives the expected one. */
    @Property(tries = 10, seed = "1")
    void agreesWithThePooledModel(@ForAll long seed) {
        Random random = new Random(seed);
        ExpressionsBasedModel pooled = new ExpressionsBasedModel();
        Variable common = pooled.newVariable("common").lower(-1).upper(1).weight(random.nextGaussian());
        Expression squares =
                pooled.newExpression("squares").set(common, common, 1).weight(0.5);
        Expression balance = pooled.newExpression("balance").set(common, 1).level(0.5);
        Expression range = pooled.newExpression("range").lower(-0.5).upper(0.5);
        RobustModel wrapper = RobustModel.wrap(pooled);
        for (int agent = 0; agent < 3; agent++) {
            Expression own = pooled.newExpression("own" + agent).set(common, 1).upper(1);
            for (int k = 0; k < 3; k++) {
                Variable x =
                        pooled.newVariable("x" + agent + k).lower(-2).upper(2).weight(3 * random.nextGaussian());
                List.of(own, balance, range).forEach(row -> row.set(x, random.nextGaussian()));
                squares.set(x, x, 1);
                wrapper.agent("agent" + agent).ownsVariables(x);
            }
        }

        assertOptimal(wrapper.minimise(), pooled.copy().minimise().getValue());
    }

    /** Each unit traded earns 5 and at worst costs 2.5, and the mill can guarantee 12 / 1.5 of them. */
    @ParameterizedTest
    @EnumSource
    void joinsWholeModelsByTheNamesOfSharedVariables(Way way) {
        RobustModel robust = way.open();
        Variable trade = robust.model().newVariable("trade").lower(0);
        ExpressionsBasedModel mill = new ExpressionsBasedModel();
        Variable delivered = mill.newVariable("trade");
        Variable make = mill.newVariable("make(North Bay)").lower(0).weight(2);
        mill.newExpression("supply").set(make, 1).set(delivered, -1).lower(0);
        Expression hours = mill.newExpression("hours").set(make, 1).upper(12);
        ExpressionsBasedModel shop = new ExpressionsBasedModel();
        Variable sold = shop.newVariable("trade").upper(20).weight(5);
        robust.agent("mill").minimises(mill).varyObjective().byFraction(0.25);
        robust.agent("shop").maximises(shop);
        robust.vary(hours).by(make, 0.5);

        assertOptimal(way.maximise(robust), 20);
        List.of(trade, delivered, make, sold).forEach(variable -> assertValue(variable, 8));
        assertThat(robust.price(hours)).isCloseTo(2.5 / 1.5, within(1e-4));
        assertOptimal(way.minimise(robust), -20);

        sold.upper(6);
        assertOptimal(way.maximise(robust), 15);
        robust.agent("mill").forAll("y", 0, 2).require("y*`make(North Bay)` <= 8");
        assertOptimal(way.maximise(robust), 10);
        sold.lower(7);
        assertThat(way.maximise(robust).getState()).isEqualTo(State.INFEASIBLE);
    }

    @Test
    void refusesAVariableThatItsOwnersPresolveHasFixed() {
        model.newVariable("trade").lower(0).upper(5);
        ExpressionsBasedModel shop = new ExpressionsBasedModel();
        shop.newVariable("trade").lower(0).upper(20);
        shop.newVariable("stock").lower(0).upper(1).weight(5);
        shop.maximise();
        robust.agent("shop").maximises(shop);

        assertRefused(model::maximise, "'trade' is fixed, perhaps by the presolve");
    }

    @Test
    void refusesToShareVariablesThatMatchOnlyByTheirDefaultNames() {
        model.addVariable().lower(0);
        ExpressionsBasedModel own = new ExpressionsBasedModel();
        own.addVariable().lower(0);
        robust.agent("north").minimises(own);

        assertRefused(model::minimise, "'X0' in the model of 'north'", "without a name");
    }

    @Test
    void refusesWhatWouldShowOneAgentAnothersVariable() {
        Variable a = model.newVariable("a").lower(0).upper(1).weight(1);
        Variable b = model.newVariable("b").lower(0).upper(1).weight(1);
        RobustAgent north = robust.agent("north").ownsVariables(a);
        robust.agent("south").ownsVariables(b);
        assertRefused(() -> north.ownsVariables(b), "'b' belongs to 'south' already");

        Expression both = model.newExpression("both").set(a, a, 1).set(b, 1).upper(1);
        assertRefused(model::minimise, "'both' joins variables of", "linear and certain");
        north.owns(both);
        assertRefused(model::minimise, "'both' belongs to 'north', but uses 'b'");
        model.removeExpression("both");

        model.newExpression("product").set(a, b, 1).weight(1);
        assertRefused(model::minimise, "'product' multiplies the private variables of two agents");
        model.removeExpression("product");

        Variation variation = robust.varyObjective().byFraction(0.1);
        assertRefused(model::minimise, "call varyObjective() on each agent");
        variation.byFraction(0);

        north.forAll("y", 0, 1).require("y*b <= 1");
        assertRefused(model::minimise, "unknown name 'b'");
    }
}
