package org.cutsurf.acceptance.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.modeling.AgentModel;
import org.cutsurf.modeling.Model;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models whose optimum follows by symmetry, or from the first-order conditions, in a line. */
class ModelTest {
    private static Model simplex() {
        return new Model("simplex").variable("p[1..3]", 0, 1).constraint("sum(p) == 1");
    }

    private static void assertOptimal(Model model, double objective) {
        Result result = model.solve();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(objective, within(2e-6 * Math.max(1, Math.abs(objective))));
    }

    /** Each cost is symmetric and convex, so it is least at p = 1/3, and worst at y = 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sum(p[i]*log(p[i]) for i in 1..3)                        | -log(3)",
                "-(p[1]*p[2]*p[3])^(1/3)                                  | -1/3",
                "-1/sum(1/p[i] for i in 1..3)                             | -1/9",
                "log(sum(exp((1 + y)*p[i]) for i in 1..3))                | log(3) + 2/3",
                "sum(p[i]/(3 - y - p[i]) for i in 1..3)                   | 3/5",
                "sqrt(sum(p[i]*p[j] for i in 1..3, j in i..3))            | sqrt(6/9)",
                "sum(abs(p[i] + y - 0.5)^3 for i in 1..3)^(1/3)           | 3^(1/3)*5/6",
                "exp(max(p) + y)                                          | exp(4/3)",
                "-log(min(p))                                             | log(3)",
                "sum(abs(p[i] - 0.5) for i in 1..3)^2 + norm(p)           | 1/4 + sqrt(1/3)",
                "log(exp(max(p)) + 1)                                     | log(exp(1/3) + 1)",
                "sum(max(abs(p[i] - 0.6) - 0.1, 0)^2 for i in 1..3)       | 3/36",
            })
    void solvesConvexFormsOnTheSimplex(String cost, String optimum) {
        Model model = simplex();
        model.agent("only").minimize(cost).uncertain("y", 0, 1);
        assertOptimal(model, new Scope().number(optimum));
    }

    /** With x = 1 the four sets allow a + b to reach 2, sqrt(2), 1.5 and 1. */
    @Test
    void takesEveryKindOfSet() {
        Model model = new Model("sets").variable("x[i in 1..4]", "0", "10*i").network("ring");
        model.agent("1").uncertain("a, b", Sets.scenarios(new double[][] {{0, 0}, {1, 1}}));
        model.agent("2").uncertain("a, b", Sets.ball(new double[2], 1));
        model.agent("3").uncertain("a, b", Sets.budget(2, 1.5));
        model.agent("4").polytope("a, b", "a >= 0", "b >= 0", "a + b <= 1");
        for (int k = 1; k <= 4; k++) {
            model.agent(Integer.toString(k)).parameter("k", k).maximize("x[k]").constraint("(a + b)*x[k] <= 1");
        }
        assertOptimal(model, 1 / 2.0 + 1 / Math.sqrt(2) + 1 / 1.5 + 1);
    }

    /** The worst case is y = (-1, 3), where the gain -(x + 1)^2 - 3 peaks at the bound x = 0. */
    @Test
    void givesALambdaItsScenarioInTheOrderOfDeclaration() {
        Model model = new Model("order").variable("x", 0, 1).declareConvex();
        AgentModel agent = model.agent("only").maximize((x, y) -> -Math.pow(x[0] - y[0], 2) - y[1]);
        agent.uncertain("a", Sets.scenarios(new double[][] {{0}, {-1}})).uncertain("b", 2, 3);
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(result.objective().orElseThrow()).isCloseTo(-4, within(1e-4));
    }

    @Test
    void namesTheAgentTheTextAndTheColumnOfAFault() {
        Model model = simplex();
        model.agent("north").uncertain("wind", 0, 1).constraint("p[1] <= wnid");
        assertThatThrownBy(model::problem)
                .hasMessage("agent north: 'p[1] <= wnid', column 9: unknown name 'wnid' (did you mean 'wind'?)");
    }

    @Test
    void refusesMixedSenses() {
        Model model = simplex();
        model.agent("north").minimize("p[1]");
        model.agent("south").maximize("p[2]");
        assertThatThrownBy(model::problem).hasMessage("the agents must all minimise, or all maximise");
    }
}
