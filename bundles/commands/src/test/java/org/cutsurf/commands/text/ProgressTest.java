package org.cutsurf.commands.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private long seconds;

    @Test
    void isSilentAtFirst() {
        Progress progress = start(Optional.empty());
        assertThat(progress.line()).isEmpty();
        seconds = 75;
        assertThat(progress.line()).isEqualTo("1 min 15 s  solving");
    }

    @Test
    void estimatesFromTheSpeedOfThePresentStretch() {
        Progress progress = start(Optional.empty());
        progress.working("gradient", 9000, 0);
        seconds = 100;
        progress.working("gradient", 500, 4000);
        seconds = 105;
        progress.working("gradient", 1000, 4000);
        // 100 rounds a second, and 3,000 to go.
        assertThat(progress.line()).isEqualTo("[####------------] about 30 s left  solving, gradient, 1,000 rounds");
    }

    @Test
    void countsDownToATimeLimitThatComesSooner() {
        Progress progress = start(Optional.of(Duration.ofSeconds(20)));
        progress.working("gradient", 0, 1_000_000);
        seconds = 10;
        progress.working("gradient", 10, 1_000_000);
        assertThat(progress.line()).startsWith("[########--------] at most 10 s left");
    }

    @Test
    void followsNewtonSteps() {
        Progress progress = start(Optional.empty());
        seconds = 3;
        progress.stepped(17, 5501.25, 0.00123);
        assertThat(progress.line()).isEqualTo("3 s  solving, step 17, gap 0.0012, objective 5501.25");
    }

    private Progress start(Optional<Duration> limit) {
        return new Progress("solving", limit, () -> TimeUnit.SECONDS.toNanos(seconds));
    }
}
