package org.cutsurf.benchmarks.paper;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One round of projected gradient at one agent: exchange, average, projection and stop test.
 *
 * <p>An endless inner solve waits in its progress reports, and the benchmark lets it run on a stretch at a time. So the
 * time, and the allocation under {@code -prof gc}, are those of the rounds alone.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class GradientRounds {
    /** The agents times the rounds in one stretch, on average. */
    private static final int UPDATES = 1 << 17;

    @Param({"6", "60", "600"})
    public int agents;

    private final Semaphore resume = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private volatile boolean cancelled;
    private volatile boolean ended;

    /** Starts the solve, and waits for its first report. */
    @Setup
    public void start() throws IOException {
        Problem problem = Example.withAgents(agents);
        Monitor gate = new Monitor() {
            private long allowed;

            @Override
            public void working(String activity, long done, long expected) {
                if (done * agents >= allowed && !cancelled) {
                    allowed += UPDATES;
                    paused.release();
                    resume.acquireUninterruptibly();
                }
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        var unused = CompletableFuture.runAsync(() -> Solver.load().solve(problem, Example.ENDLESS, gate))
                .whenComplete((nothing, failure) -> {
                    ended = true;
                    paused.release();
                });
        paused.acquireUninterruptibly();
    }

    /** Runs one stretch. */
    @Benchmark
    @OperationsPerInvocation(UPDATES)
    public void agentRound() {
        resume.release();
        paused.acquireUninterruptibly();
        if (ended) {
            throw new IllegalStateException("the endless solve has ended");
        }
    }

    /** Ends the solve. */
    @TearDown
    public void cancel() {
        cancelled = true;
        resume.release();
    }
}
