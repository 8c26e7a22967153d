package org.cutsurf.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;
import org.junit.jupiter.api.Test;

/** The kinks are max(x, z) and norm(x, z), at (3, 4). */
class FrozenCutTest {
    private static final Quadratic X = Quadratic.affine(new int[] {0}, new double[] {1}, 0);
    private static final Quadratic Z = Quadratic.affine(new int[] {1}, new double[] {1}, 0);
    private static final ConvexForm MAX = new ConvexForm.Max(List.of(X, Z));
    private static final ConvexForm NORM = new ConvexForm.Norm(List.of(X, Z));

    @Test
    void takesTheMeanOfBranchesWhateverTheirWeightsAddUpTo() {
        assertThat(value(MAX, 30, 10).midpoint()).isCloseTo(3.25, within(1e-14));
    }

    @Test
    void givesEachKinkOfASumItsOwnChoices() {
        assertThat(value(new ConvexForm.Sum(List.of(MAX, NORM)), 0, 1, -0.5, 0.5))
                .isEqualTo(Interval.of(4.5));
    }

    @Test
    void refusesChoicesThatCouldOverstateTheFunction() {
        assertRefused(MAX, -1, 2);
        assertRefused(MAX, 0, 0);
        assertRefused(MAX, Double.NaN, 1);
        assertRefused(NORM, 0.6, 0.8000001);
    }

    @Test
    void refusesTooFewChoicesAndTooMany() {
        assertRefused(MAX, 1);
        assertRefused(NORM, 0, 0, 0);
    }

    private static void assertRefused(ConvexForm form, double... choices) {
        assertThatThrownBy(() -> value(form, choices)).isInstanceOf(MalformedClaimException.class);
    }

    private static Interval value(ConvexForm form, double... choices) {
        return new FrozenCut(form, choices, new double[] {3, 4}, "the row").value();
    }
}
