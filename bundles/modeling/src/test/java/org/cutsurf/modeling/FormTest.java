package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
    private static String outline(ConvexForm form) {
        if (form instanceof ConvexForm.Sum sum) {
            return outline("sum", sum.terms());
        } else if (form instanceof ConvexForm.Max max) {
            return outline("max", max.branches());
        } else if (form instanceof ConvexForm.Norm norm) {
            return outline("norm", norm.components());
        }
        return ((Smooth) form).isAffine() ? "a" : "s";
    }

    private static String outline(String name, List<? extends ConvexForm> children) {
        return children.stream().map(FormTest::outline).collect(Collectors.joining(" ", name + "(", ")"));
    }

    /** In an outline, a is an affine leaf and s any other. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x*cos(y) + z/3 - y^2               | a                          | false | 1",
                "y*abs(x - 1) + z^2                 | sum(s max(a a))            | false | 2",
                "-2*min(x, sqrt(p))                 | max(a s)                   | false | 2",
                "max(abs(x), abs(z))                | max(max(a a) max(a a))     | false | 4",
                "abs(x) + abs(z)                    | sum(max(a a) max(a a))     | false | 1",
                "3*sqrt((x - y)^2 + 2*z^2 + 1)      | norm(a a a)                | false | 1",
                "max(x + y, 0)^2 + norm(x, z)^1.5   | s                          | false | 1",
                "abs(p) + abs(y)                    | a                          | false | 1",
                "exp(abs(x)) + z^2                  | sum(s max(a a))            | true  | 1",
                "log(exp(abs(x)) + 1) + z^2         | sum(s a)                   | true  | 1",
                "2*max(f, 0) - abs(f)               | a                          | true  | 1",
            })
    void laysKinksOpen(String text, String outline, boolean needsAnchor, int pieces) {
        RobustFunction cost = Fixture.cost(text);
        UncertainFunction function = cost.function();
        assertThat(outline(function.inScenario(cost.uncertainty().center(), Fixture.decision(1, 1, 1))))
                .isEqualTo(outline);
        assertThat(function.needsAnchor()).isEqualTo(needsAnchor);
        assertThat(function.pieces()).hasSize(pieces);
    }

    /**
     * The sum is convex, but its branch 0 together with the smooth rest is not: a frozen choice would prove too much.
     */
    @Test
    void doesNotOpenADeclaredSumWhoseSmoothPartMayBeConcave() {
        Scope scope = Fixture.scope();
        scope.declareConvex();
        RobustFunction cost = scope.cost("max(2*x^2 + z, 2*x^2 - z) - x^2", Sense.MINIMIZE);
        assertThat(cost.convexity()).isEqualTo(Convexity.DECLARED);
        assertThat(outline(cost.function().inScenario(new double[0], Fixture.decision(1, 1))))
                .isEqualTo("a");
    }

    /** The function is f itself; the branches that win the ties at 0 would give the slope -1 or 3. */
    @Test
    void takesATrueSubgradientAtATie() {
        Smooth plane =
                (Smooth) Fixture.cost("2*max(x, 0) - abs(-x)").function().inScenario(new double[0], Fixture.decision());
        assertThat(plane.tangent(Fixture.decision()).orElseThrow().gradient()).containsExactly(Interval.of(1));
    }

    /** The true slope is -1, where the chain rule meets 0 times infinity. */
    @Test
    void claimsNoSlopeThatTheChainRuleCannotGive() {
        Smooth form = (Smooth) Fixture.cost("-sqrt(p)^2").function().inScenario(new double[0], new double[0]);
        assertThat(form.tangent(Fixture.decision()).orElseThrow().gradient()[0].contains(-1))
                .isTrue();
    }

    @Test
    void offersSlopesOnlyWhereTheyAreAffine() {
        UncertainFunction function = Fixture.cost("(1 + 2*w[1])*x + cos(y)*(w[1] - w[2])*(z + 3)/4 + x^2")
                .function();
        double[] y = {0, 0, 0};
        List<Smooth> slopes = function.slopes(y, new int[] {1, 2}).orElseThrow();
        assertThat(slopes)
                .extracting(slope -> slope.value(Fixture.decision(1, 5)))
                .containsExactly(4.0, -2.0);
        assertThat(function.slopes(y, new int[] {0})).isEmpty();
        assertThat(Fixture.cost("y*x^2").function().slopes(y, new int[] {0})).isEmpty();
        assertThat(Fixture.cost("y*u*x").function().slopes(y, new int[] {0, 1})).isEmpty();
    }

    /** Along f = g = s = t, rising. The expected values are the recession slopes, at y = 0.5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y*f - 3*g                          | -2.5",
                "0.1*y*f - 0.1*y*g + y              | 0",
                "(y*f - y*g + 1)^2                  | 0",
                "exp(-f) - log(s) + 1/(s + y)       | 0",
                "abs(f - 2*g) - y*s                 | 0.5",
                "norm(3*f, 4*g) + max(-f, -y*g)     | 4.5",
                "max(y - f, 0)^2                    | 0",
            })
    void boundsTheSlopeOnARay(String text, double slope) {
        double[] ones = Fixture.decision(0, 0, 0, 0, 0, 1, 1, 1, 1);
        Profile steepest =
                Fixture.cost(text).function().steepestSlope(ones, ones).orElseThrow();
        double[] y = {0.5};
        assertThat(steepest.enclose(y, y).upper()).isCloseTo(slope, within(slope == 0 ? 0 : 1e-12));
    }

    @Test
    void offersNoSlopeThatGrowsWithoutLimit() {
        double[] direction = Fixture.decision(0, 0, 0, 0, 0, 1);
        assertThat(Fixture.cost("1e-20*f^2 - f").function().steepestSlope(Fixture.decision(), direction))
                .isEmpty();
    }

    /** The function is p^2.5 + p*q, whose derivatives at (0, 10) are known; outside the bounds it throws. */
    @Test
    void takesDifferencesWithinTheBounds() {
        ScenarioFunction guarded = (x, y) -> {
            assertThat(x[2]).isBetween(0.0, 10.0);
            assertThat(x[3]).isBetween(0.0, 10.0);
            return Math.pow(x[2], 2.5) + x[2] * x[3] + x[3] * x[3];
        };
        RobustFunction lambda =
                Lambdas.function("g", guarded, new int[] {3, 2}, Fixture.scope().variables(), Uncertainty.NONE, false);
        Smooth form = (Smooth) lambda.function().inScenario(new double[0], new double[0]);
        double[] x = Fixture.decision(0, 0, 0, 10);
        double[] gradient = new double[2];
        double[] triangle = new double[10];
        form.gradient(x, gradient);
        form.addHessian(x, 1, triangle, 0);
        assertThat(gradient).containsExactly(new double[] {10, 20}, within(1e-6));
        assertThat(Arrays.copyOfRange(triangle, 8, 10)).containsExactly(new double[] {1, 2}, within(1e-5));
        assertThat(form.tangent(x)).isEmpty();
    }
}
