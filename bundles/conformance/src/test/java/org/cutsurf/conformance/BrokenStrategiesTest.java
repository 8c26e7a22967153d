package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutsurf.conformance.Sabotage.changing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.network.Transport;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.LowerLevelSolver.Maximizer;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.ProjectionSolver.Projector;
import org.cutsurf.api.strategy.TerminationDetector;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.junit.jupiter.api.Test;

/** The suites can fail: each of these has one fault that an implementer might make, and is caught for that fault. */
class BrokenStrategiesTest {
    @Test
    void catchesALowerLevelSolverThatTakesSamplesForProof() {
        LowerLevelSolverConformance suite = llp(sound -> x -> {
            WorstCases found = sound.search(x);
            return new WorstCases(found.peaks(), found.worst().value());
        });
        suite.saysNothingFalse(KnownMaximum.CONCAVE);
        assertCaught(() -> suite.saysNothingFalse(KnownMaximum.SPIKE), "the upper bound");
    }

    @Test
    void catchesALowerLevelSolverThatLeavesTheSetOrProvesNothing() {
        WorstCases outside = new WorstCases(List.of(new Peak(new double[] {99}, 0)), Double.POSITIVE_INFINITY);
        assertCaught(() -> llp(sound -> x -> outside).saysNothingFalse(KnownMaximum.AFFINE), "lies in the set");
        UnaryOperator<Maximizer> givesUp = sound -> changing(
                Maximizer.class,
                sound,
                "prove",
                WorstCases.class,
                found -> new WorstCases(found.peaks(), Double.POSITIVE_INFINITY));
        assertCaught(() -> llp(givesUp).decidesWhatItTreats(KnownMaximum.MULTIMODAL), "the bound");
    }

    @Test
    void catchesAProjectionThatIsOffOrNeverEmpty() {
        assertCaught(projection(sound -> point -> true)::keepsTheMargin, "the projection of");
        assertCaught(projection(sound -> point -> true)::detectsAnEmptySet, "sets that are empty");
    }

    @Test
    void catchesAScheduleThatPromisesTooMuch() {
        assertCaught(
                () -> ring("spreadRounds", Long.class, rounds -> rounds - 1).spreadsNewsAsFastAsItSays(8),
                "who has heard whom");
        assertCaught(
                () -> ring("inNeighbour", Integer.class, sender -> 0).listsNeighboursInOrder(3), "whom agent 0 hears");
        assertCaught(() -> ring("inDegree", Integer.class, degree -> 0).connectsEveryWindow(3), "who is reached");
        Random unseeded = new Random(1);
        GraphScheduleConformance fickle = ring("inNeighbour", Integer.class, sender -> unseeded.nextInt(8));
        assertCaught(() -> fickle.isTheSameOnEveryNode(8), "on another node");
        assertCaught(() -> fickle.repeatsWithItsPeriod(8), "one period after");
    }

    @Test
    void catchesADetectorThatStopsAlwaysOrNever() {
        assertCaught(detector(findings -> true)::waitsForEveryAgent, "the detector stopped");
        assertCaught(detector(findings -> true)::heedsTheGapIfItSaysSo, "the detector stopped");
        assertCaught(detector(findings -> false)::stopsOnceSettled, "the detector stopped");
    }

    @Test
    void catchesAPolicyThatNeverCuts() {
        CutPolicyConformance suite = new CutPolicyConformance() {
            @Override
            protected CutPolicy strategy() {
                return changing(CutPolicy.class, "adaptive", "start", CutPolicy.Run.class, sound -> findings -> true);
            }
        };
        assertCaught(suite::cutsOffViolations, "that excludes");
    }

    @Test
    void catchesAnInnerSolverThatKeepsItsFirstAnswerOrHasNoMultipliers() {
        InnerSolverConformance stale = inner(sound -> {
            List<Iterate> answers = new ArrayList<>();
            return () -> {
                answers.add(sound.solve());
                return answers.get(0);
            };
        });
        assertCaught(stale::followsTheRestriction, "a point at margin 1");
        assertCaught(() -> stale.reportsAnInfeasibleRestriction(5), "outcome after relaxing");

        InnerSolverConformance primalOnly = inner(
                sound -> () -> new Iterate(Iterate.Outcome.SOLVED, sound.solve().points(), Optional.empty()));
        assertCaught(primalOnly::provesBoundsIfItSaysSo, "multipliers are given");
        assertCaught(primalOnly::stopsWhenCancelled, "outcome");
    }

    @Test
    void catchesAMethodThatHidesAnInterruptOrNamesWhatIsMissing() {
        assertCaught(
                method("solve", Method.Ending.class, ending -> Method.Ending.FINISHED)::stopsWhenCancelled, "status");
        assertCaught(
                method("preset", Object.class, preset -> Map.of(Kind.LLP, "oracle"))::presetsInstalledStrategies,
                "oracle");
        assertCaught(method("name", String.class, name -> "My Method")::introducesItself, "name");
    }

    @Test
    void catchesAConstraintTypeWhoseFunctionMisleads() {
        assertCaught(type("value", Double.class, value -> value + 1)::agreesWithItself, "from gradient()");
        assertCaught(type("value", Double.class, value -> 2 * value)::differentiatesRightly, "the derivative");
        assertCaught(type("value", Double.class, value -> -value)::isConvex, "below a chord");
        UnaryOperator<Profile> tooTight =
                sound -> changing(Profile.class, sound, "enclose", Interval.class, all -> Interval.ZERO);
        assertCaught(type("atDecision", Profile.class, tooTight)::enclosesItsValues, "the enclosure");
        assertCaught(type("none", Double.class, value -> value)::refusesAMissingArgument, "without 'radius'");
    }

    @Test
    void catchesATransportThatRepeatsFrames() {
        TransportConformance suite = new TransportConformance() {
            @Override
            protected Transport transport() {
                return changing(
                        Transport.class, Installed.transport("memory"), "open", Transport.Endpoint.class, Stutter::new);
            }
        };
        try {
            assertCaught(suite::keepsFramesForALateNode, "frame 1");
        } finally {
            suite.closeAll();
        }
    }

    private static void assertCaught(ThrowingCallable check, String complaint) {
        assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(complaint);
    }

    private static LowerLevelSolverConformance llp(UnaryOperator<Maximizer> fault) {
        return new LowerLevelSolverConformance() {
            @Override
            protected LowerLevelSolver strategy() {
                return changing(LowerLevelSolver.class, "interval", "prepare", Maximizer.class, fault);
            }
        };
    }

    private static ProjectionSolverConformance projection(UnaryOperator<Projector> fault) {
        return new ProjectionSolverConformance() {
            @Override
            protected ProjectionSolver strategy() {
                return changing(ProjectionSolver.class, "dual-newton", "prepare", Projector.class, fault);
            }
        };
    }

    private static <R> GraphScheduleConformance ring(String method, Class<R> returned, UnaryOperator<R> fault) {
        return new GraphScheduleConformance() {
            @Override
            protected GraphSchedule strategy() {
                return changing(
                        GraphSchedule.class,
                        "ring",
                        "create",
                        Topology.class,
                        sound -> changing(Topology.class, sound, method, returned, fault));
            }
        };
    }

    private static TerminationDetectorConformance detector(TerminationDetector.Run faulty) {
        return new TerminationDetectorConformance() {
            @Override
            protected TerminationDetector strategy() {
                return changing(
                        TerminationDetector.class, "gap", "start", TerminationDetector.Run.class, sound -> faulty);
            }
        };
    }

    private static InnerSolverConformance inner(UnaryOperator<InnerSolver.Run> fault) {
        return new InnerSolverConformance() {
            @Override
            protected InnerSolver strategy() {
                return changing(InnerSolver.class, "newton", "start", InnerSolver.Run.class, fault);
            }
        };
    }

    private static <R> MethodConformance method(String method, Class<R> returned, UnaryOperator<R> fault) {
        return new MethodConformance() {
            @Override
            protected Method strategy() {
                return changing(Method.class, "certified", method, returned, fault);
            }
        };
    }

    private static <R> ConstraintTypeConformance type(String method, Class<R> returned, UnaryOperator<R> fault) {
        return new ConstraintTypeConformance() {
            @Override
            protected ConstraintType type() {
                return new Disc(sound -> changing(UncertainFunction.class, sound, method, returned, fault));
            }

            @Override
            protected Map<String, String> arguments() {
                return Map.of("radius", "1");
            }
        };
    }

    /** Ignores its argument. */
    private record Disc(UnaryOperator<UncertainFunction> fault) implements ConstraintType {
        @Override
        public String name() {
            return "disc";
        }

        @Override
        public RobustFunction create(Declaration declaration) {
            RobustFunction sound = declaration.compile("(x1 - y)^2 + x2^2 <= 1");
            return new RobustFunction(
                    sound.text(), fault.apply(sound.function()), sound.uncertainty(), sound.convexity());
        }
    }

    private record Stutter(Transport.Endpoint sound) implements Transport.Endpoint {
        @Override
        public void send(int node, byte[] frame) {
            sound.send(node, frame.clone());
            sound.send(node, frame);
        }

        @Override
        public void close() {
            sound.close();
        }
    }
}
