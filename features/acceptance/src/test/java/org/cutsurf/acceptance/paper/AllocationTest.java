package org.cutsurf.acceptance.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutsurf.acceptance.paper.SixAgents.PAPER;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole rounds of projected gradient, with the real network and parsed expressions. */
class AllocationTest {
    private static final Settings ENDLESS = PAPER.set("inner-change", "1e-300").set("restriction", "0.1");

    /** The first rounds load classes. */
    private static final long FIRST_ROUND = 5_000;

    private static final long ROUNDS = 10_000;

    static Stream<Arguments> solves() {
        Settings cut = ENDLESS.set("starting-cuts", "1");
        return Stream.of(
                Arguments.argumentSet("periodic", SixAgents.problem(), cut),
                Arguments.argumentSet("exponential", SixAgents.problem(), cut.use("schedule", "exponential")),
                Arguments.argumentSet("complete", SixAgents.problem(), cut.use("schedule", "complete")),
                Arguments.argumentSet("random", SixAgents.onRandomLinks(), cut),
                Arguments.argumentSet("a formula for the step", SixAgents.problem(), cut.set("step", "1/sqrt(t)")),
                Arguments.argumentSet("kinks", Problems.named("kink-abs"), ENDLESS),
                Arguments.argumentSet("norms", Problems.named("kink-norm"), ENDLESS));
    }

    @ParameterizedTest
    @MethodSource("solves")
    void aRoundAllocatesNothing(Problem problem, Settings settings) {
        Meter meter = new Meter();
        Problems.SOLVER.solve(problem, settings, meter);

        assertThat(meter.rounds).isGreaterThanOrEqualTo(ROUNDS);
        // The smallest object takes 16 bytes.
        assertThat(meter.bytes).isLessThan(meter.rounds);
    }

    /** Counts the solving thread's bytes from one progress report to a later one, and then cancels. */
    private static final class Meter implements Monitor {
        private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        private long firstRound;
        private long firstBytes;
        private long rounds;
        private long bytes;

        @Override
        public void working(String activity, long done, long expected) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            if (done <= FIRST_ROUND) {
                firstRound = done;
                firstBytes = allocated;
            }
            rounds = done - firstRound;
            bytes = allocated - firstBytes;
        }

        @Override
        public boolean isCancelled() {
            return rounds >= ROUNDS;
        }
    }
}
