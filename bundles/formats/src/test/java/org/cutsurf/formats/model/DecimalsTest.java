package org.cutsurf.formats.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class DecimalsTest {
    /** The JDK rounds correctly, on either side of the length at which the quick way ends. */
    @Property(seed = "1", tries = 2000)
    void roundsCorrectly(
            @ForAll @LongRange(min = 1, max = 99_999_999_999_999_999L) long digits,
            @ForAll @IntRange(max = 18) int decimals) {
        BigDecimal exact = BigDecimal.valueOf(-digits, decimals);
        assertThat(Decimals.parse(exact.toPlainString())).isEqualTo(Double.parseDouble(exact.toString()));
    }
}
