package org.cutsurf.llp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worst cases over ellipsoids and regions, of functions of every curvature in y. The maxima are closed forms. */
class RegionWorstCasesTest {
    private static final double[] X = {1};

    private static UncertaintySet set(String name) {
        return switch (name) {
            case "ellipse" -> Sets.ellipsoid(new double[3], new double[][] {{4, 0, 0}, {0, 1, 0}, {0, 0, 0}}, 1);
            case "ellipsoid" -> Sets.ellipsoid(new double[3], new double[][] {{2, 1, 0}, {1, 2, 0}, {0, 0, 1}}, 1);
            case "cone" -> Sets.region("a, b, c", "norm(a, b) <= c", "c <= 1");
            default -> Sets.region("a, b, c", "norm(a, b, c) <= 1", "a + b + c == 1");
        };
    }

    /** The covariance of the ellipsoid has the eigenvalues 3, 1 and 1. The disc has the squared radius 2/3. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ellipse   | x*(3*a + 8*b + c)                  | 10",
                "ellipse   | a*b*x + c                          | 1",
                "ellipsoid | x*(a^2 + b^2 + c^2)                | 3",
                "ellipsoid | 10 - x*((a-3)^2 + (b-3)^2 + c^2)   | 3.696938456699067",
                "cone      | x*(3*a + 4*b - 2*c)                | 3",
                "cone      | 3 - x*((a - 1)^2 + b^2 + c^2)      | 2.5",
                "cone      | a*b*x + sin(c)/sin(1)              | 1.5",
                "disc      | 3*x*(a - b)^2 + c - c              | 4",
                "disc      | x*(a*b + b*c + a*c)*3              | 1",
            })
    void findsAndProvesTheMaximum(String name, String text, double greatest) {
        Scope scope = new Scope();
        scope.variable(new Variable("x", 0, 2));
        scope.uncertain(scope.names("a, b, c"), set(name));
        RobustFunction function = scope.cost(text, Sense.MINIMIZE);
        LowerLevelSolver.Maximizer maximizer = new AutoSolver().prepare(function, Settings.DEFAULT);
        WorstCases found = maximizer.search(X);
        assertThat(found.worst().value()).isCloseTo(greatest, within(1e-7));
        assertThat(function.uncertainty().contains(found.worst().scenario())).isTrue();
        assertThat(maximizer.prove(X, found, greatest + 1e-7, () -> false).upperBound())
                .isBetween(greatest - 1e-12, greatest + 1e-7);
        WorstCases poor = new WorstCases(
                List.of(new WorstCases.Peak(function.uncertainty().center(), greatest - 1)), Double.POSITIVE_INFINITY);
        assertThat(maximizer.prove(X, poor, greatest - 1e-6, () -> false).upperBound())
                .isGreaterThanOrEqualTo(greatest - 1e-12);
    }
}
