package org.cutsurf.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.junit.jupiter.api.Test;

class RangesTest {
    private static final double[] WEIGHTS = {3, -4};

    /** The values are the sets' support functions, worked out by hand. */
    @Test
    void reachesAsFarAsEachSetAllows() {
        assertThat(range(new UncertaintySet.Box(new double[] {0, 1}, new double[] {1, 2})))
                .isEqualTo(new Interval(-8, -1));
        assertThat(range(new UncertaintySet.Ball(new double[] {1, 0}, 2))).isEqualTo(new Interval(-7, 13));
        assertThat(range(new UncertaintySet.Budget(2, 1.5))).isEqualTo(new Interval(-5.5, 5.5));
        assertThat(range(new UncertaintySet.Scenarios(new double[][] {{1, 0}, {0, 1}})))
                .isEqualTo(new Interval(-4, 3));
    }

    private static Interval range(UncertaintySet set) {
        return Ranges.of(new Uncertainty(List.of("a", "b"), List.of(set)), WEIGHTS);
    }
}
