package org.cutsurf.benchmarks.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One projection on the six-agent example. It replays what all six agents had to project in a real inner solve. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter
public class Projection {
    private static final int AGENTS = 6;

    /** The replayed rounds lie about half way through a solve. */
    private static final int FIRST_ROUND = 40_000;

    private static final int ROUNDS = 200;

    @Param({"dual-newton", "ojalgo"})
    public String solver;

    private final List<Call> calls = new ArrayList<>();
    private final double[] point = new double[3];

    private record Call(ProjectionSolver.Projector projector, double[] target) {}

    /** Runs the inner solve, and notes its calls. */
    @Setup
    public void recordCalls() {
        Solver loaded = Solver.load();
        loaded.with(new Recorder(named(loaded, "dual-newton"), named(loaded, solver)))
                .solve(
                        Example.read(Path.of("examples/six-agents.yaml")),
                        Example.ENDLESS
                                .use("projection", "recorder")
                                .set("max-rounds", String.valueOf(2 * FIRST_ROUND)));
        if (calls.size() != AGENTS * ROUNDS) {
            throw new IllegalStateException("the solve made " + calls.size() + " of the calls");
        }
    }

    /** Projects each noted point, in the order of the solve. */
    @Benchmark
    @OperationsPerInvocation(AGENTS * ROUNDS)
    public double project() {
        double sum = 0;
        for (Call call : calls) {
            System.arraycopy(call.target(), 0, point, 0, point.length);
            sum += call.projector().project(point) ? point[0] : Double.NaN;
        }
        return sum;
    }

    private static ProjectionSolver named(Solver solver, String name) {
        return (ProjectionSolver) solver.strategies(Kind.PROJECTION).stream()
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private final class Recorder implements ProjectionSolver {
        private final ProjectionSolver running;
        private final ProjectionSolver measured;

        Recorder(ProjectionSolver running, ProjectionSolver measured) {
            this.running = running;
            this.measured = measured;
        }

        @Override
        public String name() {
            return "recorder";
        }

        @Override
        public String description() {
            return "notes what it is asked to project";
        }

        @Override
        public Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
            Projector now = running.prepare(part, lower, upper, settings);
            Projector later = measured.prepare(part, lower, upper, settings);
            int[] round = {0};
            return target -> {
                if (++round[0] > FIRST_ROUND && round[0] <= FIRST_ROUND + ROUNDS) {
                    synchronized (calls) {
                        calls.add(new Call(later, target.clone()));
                    }
                }
                return now.project(target);
            };
        }
    }
}
