package org.cutsurf.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.cutsurf.api.problem.Interval;
import org.junit.jupiter.api.Test;

class TightSumTest {
    /** The exact sum comes from BigDecimal. Plain intervals would be a thousand ulps wide. */
    @Test
    void enclosesALongSumToItsLastDigits() {
        Random random = new Random(1);
        TightSum sum = new TightSum();
        BigDecimal exact = BigDecimal.ZERO;
        for (int k = 0; k < 2_000; k++) {
            double term = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 9));
            sum.add(Interval.of(term));
            exact = exact.add(new BigDecimal(term));
        }
        Interval enclosure = sum.enclosure();
        assertThat(exact).isBetween(new BigDecimal(enclosure.lower()), new BigDecimal(enclosure.upper()));
        assertThat(enclosure.radius()).isLessThanOrEqualTo(2 * Math.ulp(enclosure.magnitude()));
    }

    @Test
    void knowsNothingAfterAnOverflow() {
        TightSum sum = new TightSum();
        sum.add(Interval.of(Double.MAX_VALUE));
        sum.add(Interval.of(Double.MAX_VALUE));
        assertThat(sum.enclosure()).isEqualTo(Interval.ALL);
    }
}
