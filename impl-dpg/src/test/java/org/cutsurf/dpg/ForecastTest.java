package org.cutsurf.dpg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final long PATIENCE = 1_000_000;

    private final Forecast forecast = new Forecast(PATIENCE);

    /** (5000 / t)^2 reaches 1 at t = 5000. */
    @Test
    void extrapolatesAPowerOfTheRoundFromTwoReports() {
        assertThat(forecast.rounds(100, 2500)).isZero();
        assertThat(forecast.rounds(200, 625)).isBetween(4999L, 5000L);
    }

    @Test
    void expectsAllOfItsPatienceWithoutProgress() {
        forecast.rounds(100, 7);

        assertThat(forecast.rounds(200, 7)).isEqualTo(PATIENCE);
    }

    @Test
    void neverExpectsFewerRoundsThanHavePassed() {
        forecast.rounds(100, 2.5);
        forecast.rounds(200, 1.25);

        assertThat(forecast.rounds(399, 1.25)).isEqualTo(399);
    }
}
