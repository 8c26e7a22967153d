package org.cutsurf.orchestrator.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule on slopes towards missing bounds, at the edges of its conditions. Each fall is a slope times a distance. */
class DescentTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static Descent descent(
            double lower, double upper, double at, Interval slope, double size, double allowance) {
        Descent.Slopes slopes = new Descent.Slopes() {
            @Override
            public Interval slope(int variable) {
                return slope;
            }

            @Override
            public double size(int variable) {
                return size;
            }
        };
        return Descent.of(List.of(new Variable("x", lower, upper)), new double[] {at}, 0, slopes, allowance);
    }

    @Test
    void followsASlopeToTheVariablesOwnBound() {
        Descent descent = descent(1, INFINITY, 4, Interval.of(2), 2, 0);

        assertThat(descent.fall()).isEqualTo(6);
        assertThat(descent.workingBound()).isEmpty();
        assertThat(descent.heldBelow().get(0)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void onlyRoundingMayLeadTowardsAMissingBoundInAnyUnits(double unit) {
        Descent rounding = descent(0, INFINITY, 5 * unit, Interval.of(-0.99e-9 / unit), 1 / unit, 0);
        Descent faint = descent(0, INFINITY, 5 * unit, Interval.of(-1.01e-9 / unit), 1 / unit, 0);

        assertThat(rounding.workingBound()).containsEntry("x", new Interval(0, 10 * unit));
        assertThat(rounding.fall()).isCloseTo(5 * 0.99e-9, withinPercentage(1e-6));
        assertThat(faint.fall()).isInfinite();
        assertThat(faint.unheld().get(0)).isTrue();
    }

    @Test
    void anEnclosureThatReachesBothWaysNeedsBothBounds() {
        assertThat(descent(0, INFINITY, 1, new Interval(-1e-3, 1), 1, 0).fall()).isInfinite();
        assertThat(descent(0, INFINITY, 1, new Interval(0, 1), 1, 0).fall()).isEqualTo(1);
    }

    @Test
    void termsThatAreNotFiniteExcuseNothing() {
        assertThat(descent(0, INFINITY, 1, Interval.of(-1), INFINITY, 0).fall()).isInfinite();
        assertThat(descent(0, INFINITY, 1, Interval.of(-1), Double.NaN, 0).fall())
                .isInfinite();
        assertThat(descent(0, 2, 1, Interval.of(Double.NaN), 1, 0).fall()).isInfinite();
    }

    @Test
    void aWorkingBoundIsAsWideAsTheAllowancePaysFor() {
        Descent descent = descent(-INFINITY, INFINITY, 0, Interval.of(2e-15), 1, 1e-9);

        assertThat(descent.workingBound()).containsEntry("x", new Interval(-1e5, 1e5));
    }

    @Test
    void aBoundThatIsFarAwayCostsNoMoreThanNone() {
        assertThat(descent(-1e18, 1e18, 1, Interval.of(1e-15), 1, 0).fall()).isCloseTo(3e-15, withinPercentage(1e-6));
    }
}
