package org.cutsurf.acceptance.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a strategy claims, and however a solve is cut short, the status says only what was proven. */
class HonestStatusTest {
    private static final Problem SIX_AGENTS = Problems.reference("six-agents");
    private static final double OPTIMUM = 46.625 - 3 * Math.sqrt(7);

    /** Newton's method, with each iterate passed through a forger. */
    private record Forger(UnaryOperator<Iterate> forge) implements InnerSolver {
        @Override
        public String name() {
            return "forger";
        }

        @Override
        public String description() {
            return "alters what Newton's method found";
        }

        @Override
        public boolean provesBounds() {
            return true;
        }

        @Override
        public Run start(Session session) {
            Strategy newton = Problems.SOLVER.strategies(Kind.INNER).stream()
                    .filter(each -> each.name().equals("newton"))
                    .findFirst()
                    .orElseThrow();
            Run honest = ((InnerSolver) newton).start(session);
            return () -> forge.apply(honest.solve());
        }
    }

    private static Result forged(UnaryOperator<Iterate> forge) {
        return Problems.SOLVER.with(new Forger(forge)).solve(SIX_AGENTS, Settings.DEFAULT.use("inner", "forger"));
    }

    @Test
    void aStrategyThatKnowsOnlySharedVariablesSolvesSuchProblems() {
        Result result = forged(UnaryOperator.identity());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound().orElseThrow()).isBetween(OPTIMUM - 1e-4, OPTIMUM);
    }

    @Test
    void aStrategyThatKnowsOnlySharedVariablesIsRefusedPrivateOnes() {
        Problem problem = Problems.parse("""
                variables:
                  x: [0, 1]
                agents:
                  - name: owner
                    variables:
                      own: [0, 1]
                    minimize: (x - own)^2
                """);
        Solver solver = Problems.SOLVER.with(new Forger(UnaryOperator.identity()));

        assertThatThrownBy(() -> solver.solve(problem, Settings.DEFAULT.use("inner", "forger")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("private variables or totals, which inner=forger cannot handle");
    }

    @Test
    void aFeasiblePointPassedOffAsTheSolutionIsNotOptimal() {
        Result result = forged(iterate ->
                new Iterate(iterate.outcome(), Collections.nCopies(6, new double[] {0, 0.5}), iterate.multipliers()));

        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(OPTIMUM);
    }

    @Test
    void aFalseClaimOfInfeasibilityIsNotBelieved() {
        Result result =
                forged(iterate -> new Iterate(Iterate.Outcome.INFEASIBLE, iterate.points(), iterate.multipliers()));

        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(result.solution()).isEmpty();
    }

    // On paper x = 0 meets each of these exactly. In doubles 0.1 + 0.2 is more than 0.3, and so is f.
    @ParameterizedTest
    @CsvSource({
        "x + f <= 0.3, true",
        "x + 0.1 + 0.2 <= 0.3, true",
        "x + 0.1 + 0.2 == 0.3, true",
        "0.1 + 0.2 <= 0.3, true",
        "x + 0.1 + 0.2 - 0.3 <= 0, true",
        "x^2 + f^2 <= 0.09, false",
        "abs(x) + f <= 0.3, false",
        "exp(x) + 0.1 + 0.2 <= 1.2999999999999998, false",
        "x + y*f <= 0.3, false"
    })
    void theRoundingOfTheDataProvesNoInfeasibility(String constraint, boolean isSolved) {
        assertThat(statusWith(constraint))
                .isIn(isSolved ? Set.of(Status.OPTIMAL) : Set.of(Status.OPTIMAL, Status.UNPROVEN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x + f <= 0.299999", "x + 0.1 + 0.2 == 0.299999", "x + 1e-30 <= 0", "abs(x) + f <= 0.299999"})
    void aSmallContradictionThatIsNoRoundingIsProven(String constraint) {
        assertThat(statusWith(constraint)).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aSlopeThatIsTheRoundingOfLikeTermsIsNoRay() {
        Problem breakEven = Problems.parse("""
                variables: {x: [0, inf], z: [-1, 1]}
                agents:
                  - maximize: 0.1*x + 0.2*x - 0.3*x - abs(z)
                """);

        assertThat(Problems.SOLVER.solve(breakEven).status()).isIn(Status.OPTIMAL, Status.UNPROVEN);
    }

    private static Status statusWith(String constraint) {
        return Problems.SOLVER.solve(Problems.parse("""
                variables:
                  x: [0, 10]
                  f: [0.30000000000000004, 0.30000000000000004]
                agents:
                  - minimize: x + 1
                    uncertain:
                      y: [0, 1]
                    constraints:
                      - %s
                """.formatted(constraint))).status();
    }

    @Test
    void scenariosFromOutsideTheSetGiveNoBound() {
        Result result = forged(iterate -> new Iterate(
                iterate.outcome(), iterate.points(), iterate.multipliers().map(HonestStatusTest::displaced)));

        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(result.bound()).isEmpty();
    }

    private static Multipliers displaced(Multipliers multipliers) {
        UnaryOperator<Multipliers.Weight> displace = weight -> new Multipliers.Weight(
                weight.cut(),
                weight.multiplier(),
                Arrays.stream(weight.scenario()).map(y -> y + 5).toArray(),
                weight.choices());
        return new Multipliers(multipliers.parts().stream()
                .map(part -> new Multipliers.Part(
                        part.cuts().stream()
                                .map(cuts -> cuts.stream().map(displace).toList())
                                .toList(),
                        part.equalities()))
                .toList());
    }

    @Test
    void aStrategyThatThrowsIsNamed() {
        Result result = forged(iterate -> {
            throw new IllegalStateException("out of order");
        });

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("inner strategy 'forger'", "out of order");
    }

    @Test
    void aRoundLimitEndsWithATrueBound() {
        Result result = Problems.SOLVER.solve(SIX_AGENTS, Settings.DEFAULT.set("max-rounds", "200"));

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("200 rounds");
        assertThat(result.solution()).containsOnlyKeys("x1", "x2");
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(OPTIMUM);
    }

    @Test
    void noTimeAtAllIsALimit() {
        Result result = Problems.SOLVER.solve(SIX_AGENTS, Settings.DEFAULT.withTimeLimit(Duration.ZERO));

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("time limit");
    }

    @Test
    void cancellingKeepsTheBoundSoFar() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Result result = Problems.SOLVER.solve(SIX_AGENTS, Settings.DEFAULT, new Monitor() {
            @Override
            public void iterated(Iteration iteration) {
                cancelled.set(true);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        });

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.bound().orElseThrow())
                .isBetween(result.history().get(0).bound().orElseThrow(), OPTIMUM);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inner | dpg | cuts=adaptive needs multipliers",
                "llp | guess | installed: auto, convex, interval, ode",
                "projection | ojalgo | has no use for",
                "solver | newton | no kind of strategy"
            })
    void aChoiceThatCannotWorkIsRefusedWithItsReason(String kind, String name, String reason) {
        assertThatThrownBy(() -> Problems.SOLVER.solve(SIX_AGENTS, Settings.DEFAULT.use(kind, name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aSettingThatNothingReadsIsRefused() {
        assertThatThrownBy(() -> Problems.SOLVER.solve(SIX_AGENTS, Settings.DEFAULT.set("step", "1/t")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'step'");
    }
}
