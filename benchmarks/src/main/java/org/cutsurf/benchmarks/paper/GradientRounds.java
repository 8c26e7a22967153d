package org.cutsurf.benchmarks.paper;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.Problem;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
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
 * <p>An endless inner solve waits at each of its progress reports, and the benchmark lets it run to the next. So the
 * time, and the allocation under {@code -prof gc}, are those of the rounds alone.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class GradientRounds {
    /** The agents times the rounds between two reports, to within a round. */
    private static final int UPDATES = 1 << 16;

    @Param({"6", "60", "600"})
    public int agents;

    private final Semaphore resume = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private volatile boolean cancelled;
    private volatile long rounds;

    /** Starts the solve, and waits for its first report. */
    @Setup
    public void start() throws IOException {
        Problem problem = Example.withAgents(agents);
        Monitor gate = new Monitor() {
            @Override
            public void working(String activity, long done, long expected) {
                rounds = done;
                paused.release();
                resume.acquireUninterruptibly();
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        var unused = CompletableFuture.runAsync(() -> Solver.load().solve(problem, Example.ENDLESS, gate))
                .whenComplete((nothing, failure) -> paused.release());
        paused.acquireUninterruptibly();
    }

    /** Runs to the next report. */
    @Benchmark
    @OperationsPerInvocation(UPDATES)
    public void agentRound() {
        long before = rounds;
        resume.release();
        paused.acquireUninterruptibly();
        if (Math.abs((rounds - before) * agents - UPDATES) > agents) {
            throw new IllegalStateException("the solve played " + (rounds - before) + " rounds between two reports");
        }
    }

    /** Ends the solve. */
    @TearDown
    public void cancel() {
        cancelled = true;
        resume.release(UPDATES);
    }
}
