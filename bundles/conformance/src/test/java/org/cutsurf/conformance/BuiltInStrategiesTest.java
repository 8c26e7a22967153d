package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Transport;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.TerminationDetector;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Every built-in strategy runs the suite of its kind. */
class BuiltInStrategiesTest {
    /** With the paper's own tolerances each solve would take a million rounds, and an infeasible restriction ten. */
    private static final Settings PAPER = Settings.DEFAULT
            .withMethod("paper")
            .set("restriction", "0.1")
            .set("inner-change", "1e-3")
            .set("inner-cost-change", "0.1")
            .set("inner-consensus", "0.02")
            .set("inner-rounds", "1.3e5");

    private static final Settings PAPER_WITH_EXACT_SOLVES =
            Settings.DEFAULT.withMethod("paper").use("inner", "newton");

    /** The paper's method stops when its candidates move by less than 0.1, and its agents may end 0.02 apart. */
    private static final double PAPER_ACCURACY = 0.03;

    @Test
    void leavesNoneOut() throws ReflectiveOperationException {
        List<Class<?>> tested = new ArrayList<>();
        for (Class<?> suite : BuiltInStrategiesTest.class.getDeclaredClasses()) {
            if (suite.getDeclaredConstructor(BuiltInStrategiesTest.class).newInstance(this)
                    instanceof StrategyConformance<?> conformance) {
                tested.add(conformance.strategy().getClass());
            }
        }
        Solver solver = Solver.load();
        assertThat(Stream.of(Kind.values()).flatMap(kind -> solver.strategies(kind).stream()))
                .isNotEmpty()
                .allMatch(strategy -> tested.contains(strategy.getClass()));
    }

    @Nested
    class CertifiedMethod extends MethodConformance {
        @Override
        protected Method strategy() {
            return Installed.named(Method.class, "certified");
        }
    }

    @Nested
    class PaperMethod extends MethodConformance {
        @Override
        protected Method strategy() {
            return Installed.named(Method.class, "paper");
        }

        @Override
        protected Settings settings() {
            return PAPER_WITH_EXACT_SOLVES;
        }

        @Override
        protected double accuracy() {
            return PAPER_ACCURACY;
        }
    }

    @Nested
    class CuttingPlaneMethod extends MethodConformance {
        @Override
        protected Method strategy() {
            return Installed.named(Method.class, "cutting-plane");
        }

        @Override
        protected double accuracy() {
            return PAPER_ACCURACY;
        }
    }

    @Nested
    class NewtonInner extends InnerSolverConformance {
        @Override
        protected InnerSolver strategy() {
            return Installed.named(InnerSolver.class, "newton");
        }
    }

    @Nested
    class DpgInner extends InnerSolverConformance {
        @Override
        protected InnerSolver strategy() {
            return Installed.named(InnerSolver.class, "dpg");
        }

        @Override
        protected Settings settings() {
            return PAPER;
        }

        @Override
        protected double accuracy() {
            return PAPER_ACCURACY;
        }
    }

    @Nested
    class AdaptiveCuts extends CutPolicyConformance {
        @Override
        protected CutPolicy strategy() {
            return Installed.named(CutPolicy.class, "adaptive");
        }
    }

    @Nested
    class PaperCuts extends CutPolicyConformance {
        @Override
        protected CutPolicy strategy() {
            return Installed.named(CutPolicy.class, "paper");
        }

        @Override
        protected Settings settings() {
            return PAPER_WITH_EXACT_SOLVES;
        }

        @Override
        protected double accuracy() {
            return PAPER_ACCURACY;
        }
    }

    @Nested
    class AutoLlp extends LowerLevelSolverConformance {
        @Override
        protected LowerLevelSolver strategy() {
            return Installed.named(LowerLevelSolver.class, "auto");
        }
    }

    @Nested
    class IntervalLlp extends LowerLevelSolverConformance {
        @Override
        protected LowerLevelSolver strategy() {
            return Installed.named(LowerLevelSolver.class, "interval");
        }
    }

    @Nested
    class ConvexLlp extends LowerLevelSolverConformance {
        @Override
        protected LowerLevelSolver strategy() {
            return Installed.named(LowerLevelSolver.class, "convex");
        }

        @Override
        protected boolean treats(KnownMaximum known) {
            return known.isConcave();
        }
    }

    @Nested
    class OdeLlp extends LowerLevelSolverConformance {
        @Override
        protected LowerLevelSolver strategy() {
            return Installed.named(LowerLevelSolver.class, "ode");
        }

        @Override
        protected boolean treats(KnownMaximum known) {
            return known.isOnInterval() && known != KnownMaximum.SPIKE;
        }

        @Override
        protected boolean proves() {
            return false;
        }
    }

    @Nested
    class DualNewtonProjection extends ProjectionSolverConformance {
        @Override
        protected ProjectionSolver strategy() {
            return Installed.named(ProjectionSolver.class, "dual-newton");
        }
    }

    @Nested
    class OjAlgoProjection extends ProjectionSolverConformance {
        @Override
        protected ProjectionSolver strategy() {
            return Installed.named(ProjectionSolver.class, "ojalgo");
        }
    }

    @Nested
    class GapTermination extends TerminationDetectorConformance {
        @Override
        protected TerminationDetector strategy() {
            return Installed.named(TerminationDetector.class, "gap");
        }
    }

    @Nested
    class ZerothOrderTermination extends TerminationDetectorConformance {
        @Override
        protected TerminationDetector strategy() {
            return Installed.named(TerminationDetector.class, "zeroth-order");
        }

        @Override
        protected Settings settings() {
            return PAPER_WITH_EXACT_SOLVES;
        }

        @Override
        protected double accuracy() {
            return PAPER_ACCURACY;
        }
    }

    @Nested
    class ConsensusTermination extends TerminationDetectorConformance {
        @Override
        protected TerminationDetector strategy() {
            return Installed.named(TerminationDetector.class, "consensus");
        }

        @Override
        protected Settings settings() {
            return PAPER_WITH_EXACT_SOLVES;
        }

        /** It takes the first point that all accept, at x2 = 0.21875, which is the weakness that the paper shows. */
        @Override
        protected double accuracy() {
            return 0.45;
        }
    }

    @Nested
    class ExponentialSchedule extends GraphScheduleConformance {
        @Override
        protected GraphSchedule strategy() {
            return Installed.named(GraphSchedule.class, "exponential");
        }
    }

    @Nested
    class RingSchedule extends GraphScheduleConformance {
        @Override
        protected GraphSchedule strategy() {
            return Installed.named(GraphSchedule.class, "ring");
        }
    }

    @Nested
    class CompleteSchedule extends GraphScheduleConformance {
        @Override
        protected GraphSchedule strategy() {
            return Installed.named(GraphSchedule.class, "complete");
        }
    }

    @Nested
    class RandomSchedule extends GraphScheduleConformance {
        @Override
        protected GraphSchedule strategy() {
            return Installed.named(GraphSchedule.class, "random");
        }

        @Override
        protected NetworkPlan plan(List<String> agents) {
            return new NetworkPlan("random", List.of(), Map.of("probability", 0.1, "window", 4.0, "seed", 1.0), "");
        }
    }

    @Nested
    class PeriodicSchedule extends GraphScheduleConformance {
        @Override
        protected GraphSchedule strategy() {
            return Installed.named(GraphSchedule.class, "periodic");
        }

        /** A ring whose links are spread over three rounds. */
        @Override
        protected NetworkPlan plan(List<String> agents) {
            List<List<NetworkPlan.Link>> rounds = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (int k = 0; agents.size() > 1 && k < agents.size(); k++) {
                rounds.get(k % 3).add(new NetworkPlan.Link(agents.get(k), agents.get((k + 1) % agents.size())));
            }
            return new NetworkPlan("periodic", rounds, Map.of(), "");
        }
    }

    @Nested
    class MemoryTransport extends TransportConformance {
        @Override
        protected Transport transport() {
            return Installed.transport("memory");
        }
    }

    @Nested
    class JGroupsTransport extends TransportConformance {
        @Override
        protected Transport transport() {
            return Installed.transport("jgroups");
        }
    }
}
