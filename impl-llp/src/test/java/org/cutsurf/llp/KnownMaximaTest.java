package org.cutsurf.llp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each maximum here has a closed form. */
class KnownMaximaTest {
    private static final LowerLevelSolver AUTO = new AutoSolver();
    private static final LowerLevelSolver CONVEX = new ConvexSolver();
    private static final LowerLevelSolver INTERVAL = new IntervalSolver();

    @Test
    void affineFunctionsInHundredsOfDimensions() {
        String formula = "sum(x*i*y[i] for i in 1..300)";
        for (LowerLevelSolver solver : List.of(AUTO, CONVEX)) {
            Subject.of(formula, cube(300, -1, 2)).assertMaximum(solver, 300.0 * 301);
            Subject.of(formula, Sets.ball(new double[300], 2))
                    .assertMaximum(solver, 2 * Math.sqrt(300.0 * 301 * 601 / 6));
            Subject.of(formula, Sets.budget(300, 2.5)).assertMaximum(solver, 300 + 299 + 0.5 * 298);
            Subject.of("sum(x*i*y[i] for i in 1..30)", simplex(30)).assertMaximum(solver, 30);
        }
    }

    @Test
    void concaveFunctionsByTheirTangent() {
        for (LowerLevelSolver solver : List.of(AUTO, CONVEX)) {
            // Each term is greatest at 1/(2i).
            Subject.of("sum(x*y[i] - i*y[i]^2 for i in 1..100)", cube(100, -1, 1))
                    .assertMaximum(
                            solver,
                            IntStream.rangeClosed(1, 100)
                                    .mapToDouble(i -> 0.25 / i)
                                    .sum());
            // By symmetry each of these is greatest where all coordinates are equal.
            Subject.of("sum(x*log(1 + y[i]) for i in 1..8)", simplex(8)).assertMaximum(solver, 8 * Math.log(1.125));
            Subject.of("-x*sum((y[i] - 1)^2 for i in 1..16)", Sets.ball(new double[16], 1))
                    .assertMaximum(solver, -9);
            Subject.of("-x*sum((y[i] - 1)^2 for i in 1..10)", Sets.budget(10, 2))
                    .assertMaximum(solver, -6.4);
        }
    }

    @Test
    void convexFunctionsByTheirCorners() {
        String formula = "x*sum(exp(i*y[i]/4) for i in 1..8)";
        Subject.of(formula, simplex(8)).assertMaximum(AUTO, 7 + Math.exp(2));
        Subject.of(formula, Sets.budget(8, 1.5)).assertMaximum(AUTO, 6 + Math.exp(2) + Math.exp(0.875));
        // Alternating corners make each difference 2.
        Subject.of("x*sum((y[i] - y[i + 1])^2 for i in 1..11)", cube(12, -1, 1)).assertMaximum(AUTO, 44);
    }

    @Test
    void functionsOfOneInnerQuantity() {
        Subject.of("exp(x*sum(y[i] for i in 1..25)/5)", Sets.ball(new double[25], 1))
                .assertMaximum(AUTO, Math.E);
        Subject.of("(x*sum(y[i] for i in 1..40) - 1)^2", Sets.budget(40, 3)).assertMaximum(AUTO, 16);
        // The whole sphere is worst.
        Subject.of("norm(y[1] + x - 1, y[2], y[3])", Sets.ball(new double[3], 0.3))
                .assertMaximum(AUTO, 0.3);
        Subject.of("abs(x*sum(y[i] for i in 1..40) - 1)", Sets.budget(40, 3)).assertMaximum(AUTO, 4);
    }

    @Test
    void aLargeAffineSetBesideANonlinearScalar() {
        // For each z the worst w gives 5 * sin(z).
        Map<String, UncertaintySet> sets = Map.of("w", Sets.ball(new double[25], 1), "z", Sets.interval(0, 3));
        Subject.of("x*sum(w[i]*sin(z[1]) for i in 1..25) + 12*cos(z[1])", sets).assertMaximum(AUTO, 13);
    }

    @Test
    void aProductOfLongListsIsNotMultipliedOut() {
        UncertaintySet list = Sets.scenarios(
                IntStream.range(0, 2000).mapToObj(k -> new double[] {k}).toArray(double[][]::new));
        Subject.of("x*(a[1] - b[1] + 2*c[1])", Map.of("a", list, "b", list, "c", list))
                .assertMaximum(AUTO, 3 * 1999);
    }

    @Test
    void spikesKinksRidgesAndInfiniteSlopes() {
        for (LowerLevelSolver solver : List.of(AUTO, INTERVAL)) {
            Subject.of("x*exp(-((y[1] - 0.4142)*1e7)^2)", cube(1, 0, 1)).assertMaximum(solver, 1);
            Subject.of("x*exp(-((y[1] - 0.41)^2 + (y[2] - 0.77)^2)*1e10)", cube(2, 0, 1))
                    .assertMaximum(solver, 1);
            Subject.of("x*min(2*y[1], 1 - y[1])", cube(1, 0, 1)).assertMaximum(solver, 2 / 3.0);
            Subject.of("x*(sqrt(y[1]) - y[1])", cube(1, 0, 1)).assertMaximum(solver, 0.25);
            Subject.of("x*sqrt(y[1] - y[1]^2)", cube(1, 0, 1)).assertMaximum(solver, 0.5);
            Subject.of("x*(cos(y[1])^2 + sin(y[1])^2)", cube(1, 0, 30)).assertMaximum(solver, 1);
            Subject.of("x*(2*y[1]*y[2] - y[1]^2 - y[2]^2)", cube(2, -1, 1)).assertMaximum(solver, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x*y[1]/2 - y[1] - y[1]^2",
                "x*sin(y[1]) - 1.000001*y[1]",
                "x*cos(y[1]) - 1",
                "x*y[1]^2/2 - y[1]*sin(y[1])/1.1"
            })
    void provesAFunctionThatIsExactlyZeroAtAnEnd(String formula) {
        assertThat(Subject.of(formula, cube(1, 0, 1)).prove(AUTO, 0).upperBound())
                .isZero();
    }

    @Test
    void findsEveryCrestToFullAccuracy() {
        // The slope 40*cos(40y) + 1 vanishes where 40y = acos(-1/40) + 2*pi*k, which is 13 times in [0, 2].
        Subject subject = Subject.of("x*sin(40*y[1]) + y[1]", cube(1, 0, 2));
        List<WorstCases.Peak> peaks =
                subject.checked(subject.prepare(AUTO).search(Subject.X)).peaks();
        assertThat(peaks).hasSize(13);
        for (int k = 0; k < peaks.size(); k++) {
            assertThat(peaks.get(k).scenario()[0])
                    .isCloseTo((Math.acos(-0.025) + 2 * Math.PI * (12 - k)) / 40, within(1e-9));
        }
    }

    @Test
    void seesARippleWhosePeriodDividesTheRange() {
        Subject subject = Subject.of("x*sin(64*pi*y[1])", cube(1, 0, 1));
        assertThat(subject.prepare(AUTO).search(Subject.X).peaks())
                .filteredOn(peak -> peak.value() > 1 - 1e-12)
                .hasSize(32);
    }

    @Test
    void provesOnAFlatPolytopeThatRoundingEmpties() {
        // In doubles 0.1 + 0.2 exceeds 0.3, yet the third coordinate is meant to be free, and has a spike.
        UncertaintySet line = Sets.polytope(
                new double[][] {{-1, 0, 0}, {0, -1, 0}, {1, 1, 0}, {0, 0, 1}, {0, 0, -1}},
                new double[] {-0.1, -0.2, 0.3, 1, 0});
        Subject subject = Subject.of("x*exp(-((y[3] - 0.4142)*1e5)^2) + y[1]", line);
        assertThat(subject.prove(AUTO, 1).worst().value()).isCloseTo(1.1, within(1e-9));
    }

    @Test
    void aPlateauGivesFewPeaks() {
        Subject subject = Subject.of("x*(cos(y[1])^2 + sin(y[1])^2) - 1", cube(1, 0, 30));
        assertThat(subject.prepare(AUTO).search(Subject.X).peaks()).hasSizeLessThan(3);
    }

    @Test
    void looksAgainWhereAProofFoundASpike() {
        LowerLevelSolver.Maximizer maximizer =
                Subject.of("x*exp(-((y[1] - 0.4142)*1e7)^2)", cube(1, 0, 1)).prepare(AUTO);
        assertThat(maximizer.search(Subject.X).worst().value()).isZero();
        maximizer.prove(Subject.X, maximizer.search(Subject.X), 0.5, () -> false);
        assertThat(maximizer.search(new double[] {2}).worst().value()).isCloseTo(2, within(1e-12));
    }

    static UncertaintySet cube(int dimension, double lower, double upper) {
        return Sets.box(
                DoubleStream.generate(() -> lower).limit(dimension).toArray(),
                DoubleStream.generate(() -> upper).limit(dimension).toArray());
    }

    private static UncertaintySet simplex(int dimension) {
        double[][] rows = new double[dimension + 2][dimension];
        double[] limits = new double[dimension + 2];
        for (int k = 0; k < dimension; k++) {
            rows[k][k] = -1;
            rows[dimension][k] = 1;
            rows[dimension + 1][k] = -1;
        }
        limits[dimension] = 1;
        limits[dimension + 1] = -1;
        return Sets.polytope(rows, limits);
    }
}
