package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertOptimal;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.NetworkPlan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class ReferenceModelsTest {
    /** Fu and Wu's example has its optimum at (0, sqrt(7)/4), where it costs 46.625 - 3 sqrt(7). */
    @ParameterizedTest
    @EnumSource
    void solvesSixAgentsOnThePapersKindOfNetwork(Way way) {
        RobustModel robust = way.open();
        ExpressionsBasedModel model = robust.model();
        Variable x1 = model.newVariable("x1").lower(-2).upper(2);
        Variable x2 = model.newVariable("x2").lower(-1).upper(1);
        Variable one = model.newVariable("one").level(1);
        double[][] targets = {{0, 6}, {0, 0}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}};
        double[] centres = {-0.75, -0.5, -0.25, 0.25, 0.5, 0.75};
        for (int k = 0; k < 6; k++) {
            double[] target = targets[k];
            Expression cost = model.newExpression("distance" + k).weight(1);
            cost.set(x1, x1, 1).set(x2, x2, 1).set(x1, -2 * target[0]).set(x2, -2 * target[1]);
            cost.set(one, target[0] * target[0] + target[1] * target[1]);
            robust.agent("a" + (k + 1))
                    .owns(cost)
                    .forAll("y", -1, 1)
                    .require("(x1 - (" + centres[k] + "))^2 + 2*y*x2 - y^2 - 1 <= 0");
        }
        robust.network(new NetworkPlan("periodic", List.of(links("12 34 56 14"), links("23 45 61 25")), Map.of(), ""));

        assertOptimal(way.minimise(robust), 46.625 - 3 * Math.sqrt(7));

        assertThat(x1.getValue().doubleValue()).isCloseTo(0, within(1e-4));
        assertThat(x2.getValue().doubleValue()).isCloseTo(Math.sqrt(7) / 4, within(1e-4));
        Result result = robust.result();
        assertThat(result.strategies()).containsEntry("schedule", "periodic");
        assertThat(result.agents())
                .extracting(Result.AgentReport::name)
                .containsExactly("a1", "a2", "a3", "a4", "a5", "a6");
        assertThat(result.agents().get(1).cost().orElseThrow()).isCloseTo(7.0 / 16, within(1e-4));
        assertThat(result.agents().get(0).constraints().get(0).worstCase().get("y"))
                .isCloseTo(Math.sqrt(7) / 4, within(1e-4));
        assertVerifies(robust);
    }

    /** Ben-Tal, El Ghaoui and Nemirovski give a profit of 8294.57; the other digits are those of the binding vertex. */
    @ParameterizedTest
    @EnumSource
    void maximisesTheProfitOfDrugProduction(Way way) {
        RobustModel robust = way.open();
        ExpressionsBasedModel model = robust.model();
        Variable raw1 = model.newVariable("raw1").lower(0).weight(-100);
        Variable raw2 = model.newVariable("raw2").lower(0).weight(-199.9);
        Variable drug1 = model.newVariable("drug1").lower(0).weight(6200 - 700);
        Variable drug2 = model.newVariable("drug2").lower(0).weight(6900 - 800);
        model.newExpression("storage").set(raw1, 1).set(raw2, 1).upper(1000);
        model.newExpression("labour").set(drug1, 90).set(drug2, 100).upper(2000);
        model.newExpression("machines").set(drug1, 40).set(drug2, 50).upper(800);
        model.newExpression("money")
                .set(raw1, 100)
                .set(raw2, 199.9)
                .set(drug1, 700)
                .set(drug2, 800)
                .upper(100_000);
        Expression active = model.newExpression("active")
                .set(raw1, 0.01)
                .set(raw2, 0.02)
                .set(drug1, -0.5)
                .set(drug2, -0.6)
                .lower(0);
        robust.vary(active).by(raw1, 0.00005).by(raw2, 0.0004);

        assertOptimal(way.maximise(robust), 8294.566839287281);

        assertThat(robust.result().bound().orElseThrow()).isBetween(8294.566839, 8294.58);
        assertThat(raw2.getValue().doubleValue()).isCloseTo(0, within(0.01));
        assertVerifies(robust);
    }

    /** Bertsimas and Sim give 1.1709 for a budget of 5; the other digits follow from equal risk in each asset held. */
    @ParameterizedTest
    @EnumSource
    void maximisesThePortfoliosWorstReturn(Way way) {
        int assets = 150;
        RobustModel robust = way.open();
        Expression invested = robust.model().newExpression("invested").level(1);
        for (int i = 1; i <= assets; i++) {
            Variable share =
                    robust.model().newVariable("share" + i).lower(0).upper(1).weight(1.15 + 0.05 * i / assets);
            invested.set(share, 1);
            robust.varyObjective().by(share, 0.05 / (3 * assets) * Math.sqrt(2.0 * i * assets * (assets + 1)));
        }
        robust.varyObjective().withinBudget(5);

        assertOptimal(way.maximise(robust), 1.1708896492752712);

        assertVerifies(robust);
    }

    private static void assertVerifies(RobustModel robust) {
        Verifier verifier = ServiceLoader.load(Verifier.class).findFirst().orElseThrow();
        assertThat(verifier.verify(List.of(new Verifier.Part(robust.problem(), robust.result())))
                        .faults())
                .isEmpty();
    }

    private static List<NetworkPlan.Link> links(String pairs) {
        return Stream.of(pairs.split(" "))
                .map(pair -> new NetworkPlan.Link("a" + pair.charAt(0), "a" + pair.charAt(1)))
                .toList();
    }
}
