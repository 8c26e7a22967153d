package org.cutsurf.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One variable at 3, with a lower bound of 1 and no upper one. Each fall is the slope times a distance. */
class SlopesTest {
    private static final List<Variable> VARIABLES = List.of(new Variable("x", 1, Double.POSITIVE_INFINITY));
    private static final Map<String, Interval> UP_TO_103 = Map.of("x", new Interval(1, 103));

    private final Ledger ledger = new Ledger();

    @Test
    void followsASlopeToTheBoundThatHoldsIt() {
        assertThat(least(5, 5, Map.of(), false)).isEqualTo(-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void letsOnlyRoundingEndAtAWorkingBoundInAnyUnits(double size) {
        assertThat(least(-0.9e-9 * size, size, UP_TO_103, false)).isCloseTo(-0.9e-7 * size, withinPercentage(1e-9));
        assertThatThrownBy(() -> least(-1.1e-9 * size, size, UP_TO_103, false))
                .isInstanceOf(MalformedClaimException.class);
    }

    @Test
    void followsRoundingToTwiceTheValueHoweverTightTheWorkingBound() {
        assertThat(least(-1, 1e10, Map.of("x", new Interval(3, 3)), false)).isEqualTo(-3);
    }

    @Test
    void takesNothingForRoundingBesideTermsThatOverflow() {
        assertThatThrownBy(() -> least(-1, Double.POSITIVE_INFINITY, UP_TO_103, false))
                .isInstanceOf(MalformedClaimException.class);
    }

    @Test
    void trustsTheWorkingBoundOfAStoredResultAndSaysSo() {
        assertThat(least(-1, 1, UP_TO_103, true)).isEqualTo(-100);
        assertThat(ledger.verdict().assumptions()).singleElement().asString().contains("x lies in [1.0, 103.0]");
    }

    @Test
    void refusesAWorkingBoundOfAnUnknownVariable() {
        assertThatThrownBy(() -> least(1, 1, Map.of("z", new Interval(0, 1)), false))
                .isInstanceOf(MalformedClaimException.class);
    }

    private double least(double slope, double size, Map<String, Interval> workingBound, boolean trusting) {
        Slopes slopes = new Slopes(VARIABLES, workingBound);
        slopes.add(0, Interval.of(slope), size);
        TightSum value = new TightSum();
        slopes.addLeast(new double[] {3}, 0, trusting, ledger, value);
        return value.enclosure().lower();
    }
}
