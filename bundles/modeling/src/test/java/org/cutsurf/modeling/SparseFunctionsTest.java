package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linear rows, quadratic forms and rows with uncertain coefficients, which are held as their nonzeros. */
class SparseFunctionsTest {
    private static final double[] CERTAIN = {};

    private static List<Variable> free(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> new Variable("x" + k, -Fixture.INF, Fixture.INF))
                .toList();
    }

    private static RobustFunction compile(Polynomial polynomial, int variables) {
        return polynomial.compile("q", free(variables), Uncertainty.NONE);
    }

    @Test
    void mergesRepeatsAndDropsZeros() {
        Polynomial polynomial = new Polynomial()
                .plus(2, 7)
                .plus(1, 3)
                .plus(-2, 7)
                .plus(1, 5, 3)
                .plus(1, 3, 5)
                .plus(1, 3, 3)
                .plus(4, 5, 5)
                .plus(6);
        assertThat(compile(polynomial, 9).function())
                .usingRecursiveComparison()
                .isEqualTo(new Quadratic(
                        new int[] {3, 5},
                        new double[] {1, 0},
                        6,
                        new int[] {0, 1, 1},
                        new int[] {0, 0, 1},
                        new double[] {1, 2, 4}));
    }

    /** Squared second differences, less a share of each square. Without that the matrix is singular, in any units. */
    private static Polynomial bending(int count, double share) {
        Random random = new Random(count);
        double[] units =
                random.doubles(count, -8, 8).map(power -> Math.pow(10, power)).toArray();
        double[] stencil = {1, -2, 1};
        Polynomial polynomial = new Polynomial();
        for (int first = 0; first + 2 < count; first++) {
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    double weight = stencil[i] * stencil[j] * units[first + i] * units[first + j];
                    polynomial.plus(i == j ? weight * (1 - share) : weight, first + i, first + j);
                }
            }
        }
        return polynomial;
    }

    @Test
    void provesALargeSingularFormInAnyUnits() {
        assertThat(compile(bending(5000, 0), 5000).convexity()).isEqualTo(Convexity.PROVEN);
    }

    /** Along a straight line the form is minus the share times its squares. */
    @Test
    void provesNothingBeyondTheToleranceAndRefusesWhatNoMisprintExplains() {
        assertThat(compile(bending(500, 1e-10), 500).convexity()).isEqualTo(Convexity.PROVEN);
        assertThat(compile(bending(500, 1e-9), 500).convexity()).isEqualTo(Convexity.UNKNOWN);
        assertThatThrownBy(() -> compile(bending(500, 1e-3), 500))
                .hasMessageStartingWith("'q' is not convex: it curves downwards in the direction (x0 = ");
    }

    @Test
    void namesAShortWitness() {
        assertThatThrownBy(() -> compile(new Polynomial().plus(1, 0, 0).plus(-1e-30, 1, 1), 2))
                .hasMessageEndingWith("along x1");
        assertThatThrownBy(() -> compile(new Polynomial().plus(1, 0, 0).plus(1, 0, 1), 2))
                .hasMessageEndingWith("(x0 = -0.5, x1 = 1)");
    }

    @Test
    void setsFixedVariablesAside() {
        List<Variable> variables = List.of(new Variable("x", 0, 1), new Variable("three", 3, 3));
        RobustFunction function =
                new Polynomial().plus(2, 0, 1).plus(-1, 1, 1).compile("q", variables, Uncertainty.NONE);
        assertThat(function.convexity()).isEqualTo(Convexity.PROVEN);
        assertThat(function.function().value(new double[] {1, 3}, CERTAIN)).isEqualTo(-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x/3 - 2*(z - 1) + sqrt(2)*p                             | true",
                "sum(v[i]*sum(Q[i,j]*v[j] for j in 1..n) for i in 1..n)  | true",
                "(2*x)^2 + x*z + z^2                                     | true",
                "(f - 1.7e9)^2                                           | false",
                "f*(f - 1.7e9)                                           | false",
                "(f - g)^2                                               | false",
            })
    void multipliesOutOnlyWhatLosesNoDigits(String text, boolean direct) {
        assertThat(Fixture.cost(text).function() instanceof Quadratic).isEqualTo(direct);
    }

    /** The function is a(y) x + b(y) z + c(y), and rational arithmetic gives its exact value, times 3. */
    @Property(tries = 100, seed = "5")
    void enclosesAnUncertainRowExactly(@ForAll long seed) {
        Random random = new Random(seed);
        UncertainFunction row = Fixture.cost("0.7*(1 - 0.3*y)*x + (u + 0.1*y)*(z - 5)/3 + 0.1*x^2")
                .function();
        double[] x = Fixture.decision(random.nextDouble(), random.nextDouble());
        double[] y = random.doubles(2).toArray();
        BigDecimal thrice = exact(3, 0.7, x[0])
                .subtract(exact(3, 0.7, 0.3, y[0], x[0]))
                .add(exact(y[1]).add(exact(0.1, y[0])).multiply(exact(x[1]).subtract(exact(5))))
                .add(exact(3, 0.1, x[0], x[0]));
        Smooth form = (Smooth) row.inScenario(y, x);
        for (Interval value :
                List.of(form.tangent(x).orElseThrow().value(), row.atDecision(x).enclose(y, y))) {
            assertThat(thrice).isBetween(exact(3, value.lower()), exact(3, value.upper()));
            assertThat(value.radius()).isLessThan(1e-14);
        }
        assertThat(form.value(x)).isCloseTo(thrice.doubleValue() / 3, within(1e-14));
        assertThat(row.slopes(y, new int[] {1}).orElseThrow().get(0).value(x)).isCloseTo((x[1] - 5) / 3, within(1e-14));
    }

    private static BigDecimal exact(double... factors) {
        return Arrays.stream(factors).mapToObj(BigDecimal::new).reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    @Test
    void enclosesARowWhoseTermsAreAllZeroByZero() {
        Profile profile = Fixture.cost("(0.1 + 0.3*y)*x/3 - u*z").function().atDecision(Fixture.decision());
        assertThat(profile.enclose(new double[] {0, -1}, new double[] {1, 1}).magnitude())
                .isZero();
    }
}
