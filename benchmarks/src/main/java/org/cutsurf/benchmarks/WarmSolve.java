package org.cutsurf.benchmarks;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time from a problem that has been read to its answer. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up
public class WarmSolve {
    @Param("examples/six-agents.yaml")
    public String file;

    private final Solver solver = Solver.load();
    private Problem problem;
    private Optional<GridModel> grid;

    @Setup
    public void read() {
        problem = Answers.read(file);
        grid = GridModel.of(problem);
    }

    /** The default method, with all its proofs and its certificate. */
    @Benchmark
    public Result cutsurf() {
        Result result = solver.solve(problem);
        if (result.status() != Status.OPTIMAL) {
            throw new IllegalStateException(file + " ended " + result.status().label());
        }
        return result;
    }

    /** Builds and solves ojAlgo's model, from coefficients that are already worked out. */
    @Benchmark
    public double[] ojAlgoOnAGrid() {
        return grid.orElseThrow().solve();
    }
}
