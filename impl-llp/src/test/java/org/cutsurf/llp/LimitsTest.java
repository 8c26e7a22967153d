package org.cutsurf.llp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.llp.KnownMaximaTest.cube;

import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.llp.ode.OdeSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the solvers refuse, and where they give up. */
class LimitsTest {
    private static final List<LowerLevelSolver> GENERAL =
            List.of(new AutoSolver(), new IntervalSolver(), new OdeSolver());

    /** The sum of three sines, each at most 1, in a form that hides it. */
    private static final Subject HARD =
            Subject.of("x*(sin(9*y[1] + y[2]) + sin(9*y[2] + y[3]) + sin(9*y[3]) + y[1] - y[1]^2/y[1])", cube(3, 1, 4));

    @Test
    void givesUpWhenItsBoxesAreSpent() {
        LowerLevelSolver.Maximizer maximizer =
                new IntervalSolver().prepare(HARD.function(), Settings.DEFAULT.set("proof-boxes", "10"));
        WorstCases decided = maximizer.prove(Subject.X, maximizer.search(Subject.X), 3 + 1e-9, () -> false);
        assertThat(decided.worst().value()).isCloseTo(3, within(1e-9));
        assertThat(decided.upperBound()).isGreaterThan(3 + 1e-9);
    }

    @Test
    void givesUpWhenToldToStop() {
        LowerLevelSolver.Maximizer maximizer = HARD.prepare(new AutoSolver());
        assertThat(maximizer
                        .prove(Subject.X, maximizer.search(Subject.X), 3 + 1e-9, () -> true)
                        .upperBound())
                .isGreaterThan(3 + 1e-9);
    }

    @Test
    void convexRefusesWhatIsNotConcave() {
        LowerLevelSolver.Maximizer maximizer =
                Subject.of("-x*y[1]^2", cube(1, -1, 1)).prepare(new ConvexSolver());
        assertThat(maximizer.search(Subject.X).worst().value()).isCloseTo(0, within(1e-15));
        assertThatThrownBy(() -> maximizer.search(new double[] {-1}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("concave");
    }

    @Test
    void odeRefusesSeveralNames() {
        assertThatThrownBy(() -> HARD.prepare(new OdeSolver()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("one uncertain name");
    }

    @ParameterizedTest
    @CsvSource({
        "x*y[1], 1, 1",
        "-x*y[1], 0, 0",
        "x*(y[1] - 0.4)^2, 1, 0.36",
        "x*(y[1] - 0.6)^2, 0, 0.36",
        "x*(sqrt(y[1]) - y[1]), 0.25, 0.25",
        "-x*abs(y[1] - 0.3), 0.3, 0",
        "x*exp(-((y[1] - 0.7)*1000)^2), 0.7, 1"
    })
    void odeFindsMaximaAtEitherEndAndBetween(String formula, double place, double maximum) {
        WorstCases.Peak worst = Subject.of(formula, cube(1, 0, 1))
                .prepare(new OdeSolver())
                .search(Subject.X)
                .worst();
        assertThat(worst.scenario()[0]).isCloseTo(place, within(1e-9));
        assertThat(worst.value()).isCloseTo(maximum, within(1e-12));
    }

    @Test
    void aRangeOfOnePointIsItsOwnWorstCase() {
        Subject subject = Subject.of("x*sin(y[1])", cube(1, 2, 2));
        GENERAL.forEach(
                solver -> assertThat(subject.prove(solver, 1).worst().value()).isEqualTo(Math.sin(2)));
        subject.assertMaximum(new AutoSolver(), Math.sin(2));
    }

    @Test
    void aFunctionOfValuesAloneIsSearchedButNeverProven() {
        for (LowerLevelSolver solver : GENERAL) {
            WorstCases decided = opaque(y -> Math.sin(7 * y[0]) - 2, 1).prove(solver, 0);
            assertThat(decided.worst().value()).isCloseTo(-1, within(1e-12));
            assertThat(decided.upperBound()).isInfinite();
        }
        WorstCases plane =
                opaque(y -> Math.sin(7 * y[0]) * Math.cos(y[1] - 0.3), 2).prove(new AutoSolver(), 2);
        assertThat(plane.worst().value()).isCloseTo(1, within(1e-10));
    }

    @Test
    void anUndefinedValueIsTheWorstOfAll() {
        Subject subject = opaque(y -> Math.abs(y[0] - 0.6) < 0.01 ? Double.NaN : -1 - y[0], 1);
        for (LowerLevelSolver solver : GENERAL) {
            assertThat(subject.prepare(solver).search(Subject.X).worst().value())
                    .isEqualTo(Double.POSITIVE_INFINITY);
        }
    }

    private static Subject opaque(Profile values, int dimension) {
        Uncertainty uncertainty =
                new Uncertainty(List.of("a", "b").subList(0, dimension), List.of(cube(dimension, 0, 1)));
        return new Subject(new RobustFunction("opaque", values.asFunction(), uncertainty, Convexity.PROVEN));
    }
}
