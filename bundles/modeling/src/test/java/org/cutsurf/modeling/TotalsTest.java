package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coefficients and values are worked by hand. */
class TotalsTest {
    private static final double[] CERTAIN = {};

    private final Model model = new Model("totals").variable("x", 0, 5).total("load[1..2], smoke");
    private final AgentModel mill =
            model.agent("mill").variable("q[1..2]", 0, 10).uncertain("leak", 0, 1);

    @Test
    void numbersEachAgentsVariablesAfterTheSharedOnes() {
        model.agent("farm").variable("q", 1, 2).minimize("q + x");
        Problem problem = model.problem();
        Agent farm = problem.agents().get(1);
        assertThat(problem.variablesOf(farm)).containsExactly(new Variable("x", 0, 5), new Variable("q", 1, 2));
        assertThat(farm.cost().orElseThrow().function().support()).containsExactly(0, 1);
    }

    @Test
    void keepsLinearContributionsLinear() {
        model.constraint("2*(load[1] + x) - load[2]/4 >= 6");
        mill.contributes("load[t in 1..2]", "t*q[t] + 1");
        Problem problem = model.problem();
        Coupling coupling = problem.couplings().get(0);
        assertThat(coupling.common().coefficients()).containsExactly(-2);
        assertThat(coupling.common().constant()).isEqualTo(6);
        assertThat(coupling.weights().coefficients()).containsExactly(-2, 0.25);
        Agent agent = problem.agents().get(0);
        assertThat(agent.constraints()).isEmpty();
        assertThat(agent.shares()).singleElement().satisfies(share -> {
            assertThat(share.term().support()).containsExactly(1, 2);
            assertThat(share.term().coefficients()).containsExactly(-2, 0.5);
            assertThat(share.term().constant()).isEqualTo(-1.75);
            assertThat(share.uncertain()).isFalse();
        });
    }

    @Test
    void givesContributionsThatMeetInARowOneWorstCase() {
        model.constraint("load[1] + 2*load[2] + smoke <= 9");
        mill.contributes("load[1]", "leak*q[1]")
                .contributes("load[2]", "(1 - leak)*q[2]")
                .contributes("smoke", "3*q[1]");
        Agent agent = model.problem().agents().get(0);
        assertThat(agent.variables().get(2).auxiliary()).isTrue();
        assertThat(agent.variables()).hasSize(3);
        assertThat(agent.shares().get(0).uncertain()).isTrue();
        assertThat(agent.shares().get(0).term().value(new double[] {0, 4, 8, 100}))
                .isEqualTo(112);
        assertThat(agent.constraints())
                .singleElement()
                .satisfies(row -> assertThat(row.function().value(new double[] {0, 4, 8, 100}, new double[] {0.25}))
                        .isEqualTo(1 + 12 - 100));
    }

    @Test
    void reportsASupplyAtItsLeastAndAnyOtherTotalAtItsGreatest() {
        model.constraint("load[1] >= 1").constraint("1 <= load[2] <= 8");
        mill.contributes("load", "leak*q[t] for t in 1..2").contributes("smoke", "sin(q[1])");
        List<Contribution> terms = model.problem().agents().get(0).contributions();
        assertThat(terms).extracting(Contribution::negated).containsExactly(true, false, false);
        double[] x = {0, 4, 8};
        assertThat(terms.get(0).function().function().value(x, new double[] {0.5}))
                .isEqualTo(-2);
        assertThat(terms.get(2).function().function().value(x, CERTAIN)).isEqualTo(Math.sin(4));
    }

    @Test
    void boundsACurvedCommonPartByASharedAuxiliaryThatLambdasDoNotSee() {
        model.constraint("smoke + x^2 <= 4");
        mill.minimize(x -> 100 * x.length + x[1]);
        Problem problem = model.problem();
        assertThat(problem.variables()).extracting(Variable::auxiliary).containsExactly(false, true);
        assertThat(problem.couplings().get(0).common().support()).containsExactly(1);
        double[] x = {3, 50, 7, 0};
        assertThat(problem.constraints().get(0).function().value(x, CERTAIN)).isEqualTo(9 - 4 - 50);
        RobustFunction cost = problem.agents().get(0).cost().orElseThrow();
        assertThat(cost.function().value(x, CERTAIN)).isEqualTo(307);
    }

    @Test
    void namesTheAuxiliariesOfRepeatedRowsApart() {
        model.constraint("smoke <= 4").constraint("smoke <= 4").constraint("smoke <= 4");
        mill.contributes("smoke", "q[1]^2");
        assertThat(model.problem().agents().get(0).variables())
                .extracting(Variable::name)
                .endsWith("share of `smoke <= 4`", "share of `smoke <= 4` (2)", "share of `smoke <= 4` (3)");
    }

    @Test
    void sharesWhatIsEqualBetweenAgents() {
        model.constraint("load[t] <= 9 for t in 1..2");
        for (int k = 0; k < 60; k++) {
            model.agent("car" + k)
                    .parameter("rate", k)
                    .variable("q[1..2]", 0, 10)
                    .contributes("load[t in 1..2]", "rate^(t - 1)*q[t]");
        }
        List<Agent> cars = model.problem().agents().subList(59, 61);
        assertThat(cars.get(1).variables()).isSameAs(cars.get(0).variables());
        assertThat(cars.get(1).shares().get(0)).isSameAs(cars.get(0).shares().get(0));
        assertThat(cars.get(1).shares().get(1).term().coefficients()).containsExactly(59);
    }

    @Test
    void compilesTheSameContributionAgainWhereItsNamesMeanSomethingElse() {
        model.constraint("smoke <= 9");
        model.agent("first").variable("q").contributes("smoke", "q");
        model.agent("same").variable("q").contributes("smoke", "q");
        model.agent("shifted").variable("spare, q").contributes("smoke", "q");
        model.agent("adapting")
                .variable("spare, q")
                .uncertain("y", 0, 1)
                .observes("q", "y")
                .contributes("smoke", "q");
        model.agent("number").parameter("q", 3).contributes("smoke", "q");
        assertThat(model.problem().agents().subList(1, 6))
                .extracting(agent -> agent.shares().get(0).term().value(new double[] {0, 10, 20, 30, 40}))
                .containsExactly(10.0, 10.0, 20.0, 40.0, 3.0);
    }

    @Test
    void keepsTheArgumentOfALogarithmInItsDomainByOneStandIn() {
        model.variable("z").constraint("log(x + z) >= -1").constraint("log(x + z) + x >= -1");
        mill.minimize("-sqrt(q[1] - 4)");
        Problem problem = model.problem();
        assertThat(problem.variables()).hasSize(3).endsWith(new Variable("`(x + z)`", 0, Fixture.INF, true));
        assertThat(problem.equalities())
                .singleElement()
                .satisfies(
                        row -> assertThat(row.residual(new double[] {1, 2, 3})).isZero());
        Agent agent = problem.agents().get(0);
        assertThat(agent.variables()).endsWith(new Variable("`q[1]`", 4, 10, true));
        assertThat(agent.equalities())
                .singleElement()
                .satisfies(row -> assertThat(row.support()).containsExactly(3, 5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '"',
            value = {
                "smoke >= 1          @ smoke    @ q[1]^2     @ on the greater side is not convex",
                "-smoke >= -1        @ smoke    @ sqrt(q[1]) @ is not convex, but a constraint has its total on the smaller",
                "0 <= smoke <= 1     @ smoke    @ q[1]^2     @ is not concave",
                "smoke == 1          @ smoke    @ q[1]^2     @ is not linear, so the equality 'smoke == 1'",
                "smoke == 1          @ smoke    @ leak*q[1]  @ depends on the uncertain name 'leak'",
                "smoke == x^2        @ smoke    @ q[1]       @ an equality must be linear",
                "smoke^2 <= 1        @ smoke    @ q[1]       @ must be linear in the totals",
                "x*smoke <= 1        @ smoke    @ q[1]       @ must be linear in the totals",
                "smoke - x^2 <= 1    @ smoke    @ q[1]       @ is not convex",
                "1e200*smoke <= 1    @ smoke    @ 1e200*q[1] @ are too large",
                "q[1] <= smoke       @ smoke    @ q[1]       @ unknown name 'q'",
                "smoke <= 1          @ smoke    @ load[1]    @ 'load' is a total",
                "smoke <= 1          @ smok     @ q[1]       @ did you mean 'smoke'?",
                "smoke <= 1          @ x        @ q[1]       @ expected a total, but 'x' is a variable",
                "smoke <= 1          @ load[3]  @ q[1]       @ index 3 is outside load[1..2]",
                "smoke <= 1          @ smoke    @ q          @ write sum(...)",
                "smoke <= 1          @ load, load[1] @ q[1]  @ already contributes to 'load[1]'",
            })
    void refusesWhatACouplingCannotHold(String constraint, String total, String term, String message) {
        model.constraint(constraint);
        mill.contributes(total, term);
        assertThatThrownBy(model::problem).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"x, already a variable", "smoke, already a total", "`q[2]`, already a variable"})
    void refusesAPrivateNameThatHidesAnother(String name, String message) {
        mill.variable(name);
        assertThatThrownBy(model::problem).hasMessageContaining(message);
    }

    @Test
    void namesTheAgentAndTheConstraintOfALambdaThatThrows() {
        IllegalStateException cause = new IllegalStateException("no data");
        mill.constraint("cooling", (x, y) -> {
            throw cause;
        });
        RobustFunction cooling = model.problem().agents().get(0).constraints().get(0);
        assertThatThrownBy(() -> cooling.function().value(new double[3], new double[1]))
                .hasMessageStartingWith("agent mill: the lambda of 'cooling' threw")
                .cause()
                .isSameAs(cause);
    }
}
