package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.DecisionRule;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules and equalities are worked by hand. */
class AdaptingTest {
    private final Model model = new Model("adapting");
    private final AgentModel plant = model.agent("plant");

    @Test
    void givesEachVariableASlopeForWhatItHasSeen() {
        plant.variable("make[1..3]", 0, 9)
                .uncertain("demand[t in 1..3]", "t", "3*t")
                .observes("make[t in 1..3]", "demand[s] for s in 1..t-1")
                .observes("make[3]", "demand[2..2]")
                .minimize("make[3]");
        Agent agent = agent();
        assertThat(agent.rules()).extracting(DecisionRule::nominal).containsExactly(1, 2);
        DecisionRule last = agent.rules().get(1);
        assertThat(last.observed()).containsExactly("demand[1]", "demand[2]");
        assertThat(last.center()).containsExactly(2, 4);
        assertThat(last.slopes()).containsExactly(4, 5);
        assertThat(agent.variables().get(5).name()).isEqualTo("slope of `make[3]` in `demand[2]`");
        double[] x = {0, 0, 7, 0, 10, 100};
        double[] y = {3, 2};
        assertThat(agent.cost().orElseThrow().function().value(x, y)).isEqualTo(7 + 10 - 200);
        assertThat(agent.constraints())
                .extracting(RobustFunction::text)
                .containsExactly("make[2] >= 0", "make[2] <= 9", "make[3] >= 0", "make[3] <= 9");
        assertThat(agent.constraints().get(3).function().value(x, y)).isEqualTo(-183 - 9);
    }

    @Test
    void givesNoSlopeToAFixedVariableOrForAFixedValue() {
        plant.variable("idle", 0, 0)
                .variable("peak")
                .uncertain("known", 1, 1)
                .uncertain("load", 0, 1)
                .observes("idle, peak", "known, load");
        assertThat(agent().variables())
                .extracting(Variable::name)
                .containsExactly("idle", "peak", "slope of `peak` in `load`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "base + peak == load       | 0 <= 1",
                "base + peak <= load       | base + peak >= load",
                "load <= base + peak       | 0.1*load + base + peak <= 1.1*load",
                "0 <= base + peak - load <= 0 | 0 <= 1"
            })
    void matchesTheNominalScenarioAndEachSlope(String first, String second) {
        plant.variable("base, peak").uncertain("load", 10, 20).observes("peak", "load");
        plant.constraint(first).constraint(second);
        Agent agent = agent();
        assertThat(agent.constraints()).allMatch(RobustFunction::isCertain);
        assertThat(agent.equalities()).hasSize(2).allMatch(row -> row.residual(new double[] {4, 11, 1}) == 0);
        assertThat(agent.equalities()).noneMatch(row -> row.residual(new double[] {4, 12, 2}) == 0);
    }

    @Test
    void leavesInequalitiesWithRoomBetweenThem() {
        plant.variable("x").uncertain("y", 0, 1).constraint("0 <= x - y <= 1e-6");
        assertThat(agent().constraints()).hasSize(2);
    }

    /** On this set the left side is 3x, so nothing but x = 1 is asked, although the thirds and sevenths are rounded. */
    @Test
    void asksNothingOfADirectionInWhichOnlyRoundingIsLeft() {
        plant.variable("x")
                .polytope("a, b", "a >= 0", "b >= 0", "0.3*a + 0.7*b == 0.1")
                .constraint("9*a*x + 21*b*x == 3");
        assertThat(agent().equalities())
                .singleElement()
                .satisfies(row -> assertThat(row.residual(new double[] {1})).isCloseTo(0, within(1e-12)));
    }

    /** Both sets are flat, with b = 2a + 1 throughout, so the equality asks for x = -2z and z = 3. */
    @Test
    void followsAFlatEllipsoidAndAFlatRegion() {
        plant.uncertain("a, b", Sets.ellipsoid(new double[] {1, 3}, new double[][] {{0.1, 0.2}, {0.2, 0.4}}, 1));
        AgentModel other = model.agent("other").region("a, b", "a^2 + b^2 <= 9", "b == 2*a + 1");
        List.of(plant, other).forEach(agent -> agent.variable("x, z").constraint("a*x + b*z == 3"));
        assertThat(model.problem().agents())
                .allSatisfy(agent -> assertThat(agent.equalities())
                        .hasSize(2)
                        .allMatch(row -> Math.abs(row.residual(new double[] {-6, 3})) < 1e-12)
                        .anyMatch(row -> Math.abs(row.residual(new double[] {3, 0})) > 0.1));
    }

    /** Points on a random plane through 0, in any units: y.x == 0 holds for its normal, and for no other x. */
    @Property(tries = 100, seed = "14")
    void followsTheAffineHullOfScenariosInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        double[] units =
                random.ints(4, -9, 10).mapToDouble(k -> Math.pow(10, k)).toArray();
        double[] normal = random.doubles(4, 1, 2).toArray();
        double[][] points = new double[7][];
        for (int k = 0; k < points.length; k++) {
            double[] point = random.doubles(4, -1, 1).toArray();
            point[3] = -(normal[0] * point[0] + normal[1] * point[1] + normal[2] * point[2]) / normal[3];
            Arrays.setAll(point, j -> point[j] * units[j]);
            points[k] = point;
        }
        Model flat = new Model("flat").variable("x[1..4]");
        flat.agent("a").uncertain("y[1..4]", Sets.scenarios(points)).constraint("sum(y[j]*x[j] for j in 1..4) == 0");
        List<Equality> rows = flat.problem().agents().get(0).equalities();
        double[] x = new double[4];
        Arrays.setAll(x, j -> normal[j] / units[j]);
        assertThat(rows).hasSize(4).allMatch(row -> holds(row, x));
        x[random.nextInt(4)] *= 1.001;
        assertThat(rows).anyMatch(row -> !holds(row, x));
    }

    private static boolean holds(Equality row, double[] x) {
        double size = 0;
        for (int k = 0; k < row.support().length; k++) {
            size += Math.abs(row.coefficients()[k] * x[row.support()[k]]);
        }
        return Math.abs(row.residual(x)) <= 1e-9 * size;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "shared | load  | peak <= 1         | 'shared' is shared",
                "load   | load  | peak <= 1         | expected a private variable, but 'load' is uncertain",
                "peak   | laod  | peak <= 1         | did you mean 'load'?",
                "peak   | load[1] | peak <= 1       | takes no index",
                "peak   | load  | load*peak == 1    | cannot have an uncertain factor",
                "peak   | load  | peak^2 == load    | an equality must be linear",
                "peak   | load  | shared/load == 1  | must be affine in its uncertain names",
            })
    void refusesWhatCannotAdaptOrBeEqual(String variable, String observed, String constraint, String message) {
        model.variable("shared");
        plant.variable("peak").uncertain("load", 1, 2).observes(variable, observed);
        plant.constraint(constraint);
        assertThatThrownBy(model::problem).hasMessageContaining(message);
    }

    @Test
    void refusesALambdaThatWouldMissTheRule() {
        plant.variable("peak").uncertain("load", 1, 2).observes("peak", "load").minimize(x -> x[0]);
        assertThatThrownBy(model::problem).hasMessageContaining("'peak', which adapts");
    }

    private Agent agent() {
        return model.problem().agents().get(0);
    }
}
