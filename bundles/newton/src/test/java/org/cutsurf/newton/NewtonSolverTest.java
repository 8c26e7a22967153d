package org.cutsurf.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cutsurf.newton.PlantedProgramme.certain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole solves by class of problem. */
class NewtonSolverTest {
    private static final Solver SOLVER = Solver.load();
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Property(tries = 300, seed = "1")
    void provesThePlantedOptimumOfDegenerateProgrammes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int agents,
            @ForAll @IntRange(max = 5) int shared,
            @ForAll @IntRange(min = 1, max = 25) int own,
            @ForAll boolean quadratic) {
        assertOptimum(new PlantedProgramme(seed, agents, shared, own, quadratic));
    }

    @Property(tries = 10, seed = "2")
    void agreesOnThePatternOfALargeSparseBorder(@ForAll long seed) {
        assertOptimum(new PlantedProgramme(seed, 30, 150, 10, true));
    }

    private static void assertOptimum(PlantedProgramme planted) {
        Result result = SOLVER.solve(planted.problem());

        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(planted.optimum, within(2e-6 * Math.abs(planted.optimum) + 2e-9));
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(planted.optimum + 1e-8);
    }

    @Property(tries = 50, seed = "3")
    void provesThatACostBelowTheOptimumIsInfeasible(@ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int own) {
        PlantedProgramme planted = new PlantedProgramme(seed, 1, 0, own, false);
        Agent agent = planted.agents.get(0);
        Quadratic cost = (Quadratic) agent.cost().orElseThrow().function();
        List<RobustFunction> rows = new ArrayList<>(agent.constraints());
        rows.add(certain(
                Quadratic.affine(cost.support(), cost.coefficients(), cost.constant() - planted.optimum + 0.01)));
        Agent greedy = new Agent(
                "greedy", agent.cost(), rows, agent.equalities(), agent.variables(), List.of(), List.of(), List.of());

        assertThat(SOLVER.solve(PlantedProgramme.problem(List.of(), List.of(greedy)))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void findsARayThatAnEqualityLeavesOpen() {
        // Along (7, 3) the equality stays as it is, and the cost falls.
        Agent agent = new Agent(
                "a",
                Optional.of(certain(Quadratic.affine(new int[] {0}, new double[] {-1}, 0))),
                List.of(),
                List.of(new Equality("ratio", new int[] {0, 1}, new double[] {3, -7}, 1)));
        Result result = SOLVER.solve(PlantedProgramme.problem(
                List.of(new Variable("x", 1, INFINITY), new Variable("z", 0, INFINITY)), List.of(agent)));

        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.ray().get("x") / result.ray().get("z")).isCloseTo(7.0 / 3, within(1e-9));
    }

    // Each row ties x[k], x[k + 1] and a slack, so the only rays move all of x in fixed, awkward proportions.
    @Property(tries = 30, seed = "4")
    void findsARayThroughManyRows(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 40;
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j <= 2 * rows; j++) {
            variables.add(new Variable("v" + j, 0, j <= rows ? INFINITY : 50));
        }
        List<Equality> chain = new ArrayList<>();
        double growth = 1;
        for (int k = 0; k < rows; k++) {
            double ratio = Math.exp(random.nextDouble(-1, 1));
            chain.add(new Equality("r" + k, new int[] {k, k + 1, rows + 1 + k}, new double[] {ratio, -1, 1}, 20));
            growth *= ratio;
        }
        Agent agent = new Agent(
                "a", Optional.of(certain(Quadratic.affine(new int[] {0}, new double[] {-1}, 0))), List.of(), chain);

        Result result = SOLVER.solve(PlantedProgramme.problem(variables, List.of(agent)));

        assertThat(result.status()).as(result.message()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.ray().get("v" + rows) / result.ray().get("v0")).isCloseTo(growth, withinPercentage(1e-7));
    }

    // In exact arithmetic the fixed variable meets the row alone, and x is 0. Rounding leaves a hair too much or too
    // little.
    @Property(tries = 100, seed = "5")
    void roundingAroundAFixedVariableIsNoContradiction(@ForAll long seed) {
        Random random = new Random(seed);
        double coefficient = random.nextDouble(0.01, 100);
        double target = random.nextDouble(0.01, 100);
        double fixed = Math.nextUp(target / coefficient);
        Agent agent = new Agent(
                "a",
                Optional.of(certain(Quadratic.affine(new int[] {0}, new double[] {1}, 1))),
                List.of(),
                List.of(new Equality("row", new int[] {0, 1}, new double[] {1, coefficient}, target)));

        Result result = SOLVER.solve(PlantedProgramme.problem(
                List.of(new Variable("x", 0, INFINITY), new Variable("f", fixed, fixed)), List.of(agent)));

        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(1, within(1e-6));
    }

    @Test
    void takesTheSameStepsInAnyUnits() {
        List<Double> plain = objectivesByStep(1, 1);

        assertThat(plain).hasSizeGreaterThan(3);
        assertThat(objectivesByStep(0x1p40, 0x1p-30))
                .zipSatisfy(plain, (scaled, step) -> assertThat(scaled).isCloseTo(step, within(1e-6 * Math.abs(step))));
    }

    /** Minimises x^2 + 3z with x + 2z >= 5 and x - z <= 1, where x and the first row have units of their own. */
    private static List<Double> objectivesByStep(double unit, double rowUnit) {
        int[] both = {0, 1};
        Quadratic cost =
                new Quadratic(both, new double[] {0, 3}, 0, new int[] {0}, new int[] {0}, new double[] {unit * unit});
        Agent agent = new Agent(
                "a",
                Optional.of(certain(cost)),
                List.of(
                        certain(Quadratic.affine(both, new double[] {-unit * rowUnit, -2 * rowUnit}, 5 * rowUnit)),
                        certain(Quadratic.affine(both, new double[] {unit, -1}, -1))),
                List.of());
        Problem problem = PlantedProgramme.problem(
                List.of(new Variable("x", 0, INFINITY), new Variable("z", 0, INFINITY)), List.of(agent));
        return objectivesByStep(problem);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 5", "0.05, 1"})
    void takesNoMoreStepsForMoreAgentsOfAKind(double cheap, double dear) {
        Problem many = buyers(2000, cheap, dear);

        assertThat(objectivesByStep(many).size())
                .isLessThanOrEqualTo(objectivesByStep(buyers(20, cheap, dear)).size() + 1);
        // The cheap good runs out, and the other makes up the rest.
        assertThat(SOLVER.solve(many).objective().orElseThrow())
                .isCloseTo(2000 * (cheap + 3 * (1 - cheap)), within(1e-2));
    }

    /** Each needs 1 of two goods, which cost 1 and 3. Takes how much of each good there is for one buyer. */
    private static Problem buyers(int count, double cheap, double dear) {
        int[] both = {0, 1};
        List<Coupling> stocks = new ArrayList<>();
        List<Coupling.Share> shares = new ArrayList<>();
        for (int good : both) {
            double stock = count * (good == 0 ? cheap : dear);
            stocks.add(new Coupling("stock", Quadratic.affine(new int[0], new double[0], -stock), false));
            shares.add(new Coupling.Share(good, Quadratic.affine(new int[] {good}, new double[] {1}, 0), false));
        }
        List<Agent> agents = IntStream.range(0, count)
                .mapToObj(k -> new Agent(
                        "buyer" + k,
                        Optional.of(certain(Quadratic.affine(both, new double[] {1, 3}, 0))),
                        List.of(certain(Quadratic.affine(both, new double[] {-1, -1}, 1))),
                        List.of(),
                        List.of(new Variable("cheap", 0, 10), new Variable("dear", 0, 10)),
                        shares,
                        List.of(),
                        List.of()))
                .toList();
        return new Problem(
                "buyers",
                Sense.MINIMIZE,
                List.of(),
                List.of(),
                List.of(),
                agents,
                NetworkPlan.DEFAULT,
                List.of(),
                stocks,
                Optional.empty());
    }

    private static List<Double> objectivesByStep(Problem problem) {
        List<Double> objectives = new ArrayList<>();
        SOLVER.solve(problem, Settings.DEFAULT, new Monitor() {
            @Override
            public void stepped(int step, double objective, double gap) {
                objectives.add(objective);
            }
        });
        return objectives;
    }
}
