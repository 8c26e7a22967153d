package org.cutsurf.dpg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.dpg.projection.Ridge.Curve.LINE;
import static org.cutsurf.dpg.projection.Ridge.Curve.SQUARE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.api.strategy.TerminationDetector;
import org.cutsurf.dpg.projection.Ridge;
import org.cutsurf.dpg.projection.SetBuilder;
import org.junit.jupiter.api.Test;

/** Each agent runs by itself, so whatever the agents agree on has really travelled in their messages. */
class ProjectedGradientTest {
    private static final Topology RELAY = new Relay(3);

    private record Ending(Iterate.Outcome outcome, long rounds) {}

    /** The sum of x^2, (x - 1)^2 and (x - 2)^2 is least at 1, and the last agent allows at most 0.5. */
    @Test
    void allAgentsStopInTheSameRoundNearTheOptimum() {
        List<Ending> endings = Lockstep.run(RELAY, network -> {
            SetBuilder set = parabola(network);
            if (network.globalIndex(0) == 2) {
                set.atMostZero(LINE.of(-0.5, 1));
            }
            Iterate iterate = new OneAgentSession(network, set.part()).solve();
            assertThat(iterate.points().get(0)[0]).isCloseTo(0.5, within(0.01));
            return new Ending(iterate.outcome(), network.rounds());
        });
        assertThat(endings)
                .containsOnly(new Ending(Iterate.Outcome.SOLVED, endings.get(0).rounds()));
    }

    @Test
    void anAgentWithAnEmptySetTellsTheOthersAtOnce() {
        List<Ending> endings = end(network -> {
            SetBuilder set = parabola(network);
            return new OneAgentSession(
                    network, (network.globalIndex(0) == 1 ? set.atMostZero(LINE.of(11, 1)) : set).part());
        });
        assertThat(endings).containsOnly(new Ending(Iterate.Outcome.INFEASIBLE, 1 + RELAY.spreadRounds()));
    }

    @Test
    void setsWithoutACommonPointRunOutOfRounds() {
        List<Ending> endings = end(network -> {
            Ridge halfLine = LINE.of(1, network.globalIndex(0) == 0 ? 1 : -1);
            return new OneAgentSession(
                            network, parabola(network).atMostZero(halfLine).part())
                    .set("inner-rounds", "200");
        });
        assertThat(endings).containsOnly(new Ending(Iterate.Outcome.INFEASIBLE, 201 + RELAY.spreadRounds()));
    }

    @Test
    void oneAgentsInterruptEndsAllAsSoonAsTheyCanHearOfIt() {
        List<Ending> endings =
                end(network -> new OneAgentSession(network, parabola(network).part())
                        .stoppingAt(round -> network.globalIndex(0) == 1 && round >= 50));
        assertThat(endings).containsOnly(new Ending(Iterate.Outcome.INTERRUPTED, 50 + RELAY.spreadRounds()));
    }

    @Test
    void aDetectorWithoutAnInnerTestGetsThePapers() {
        TerminationDetector outerOnly = new TerminationDetector() {
            @Override
            public String name() {
                return "outer-only";
            }

            @Override
            public String description() {
                return "never stops";
            }

            @Override
            public boolean needsBounds() {
                return false;
            }

            @Override
            public Run start(Session session) {
                return findings -> false;
            }
        };
        OneAgentSession usual = loneAgent();
        OneAgentSession other = loneAgent().using(outerOnly);
        assertThat(other.solve().points().get(0)).containsExactly(new double[] {1}, within(0.01));
        usual.solve();
        assertThat(other.network().rounds()).isEqualTo(usual.network().rounds());
    }

    @Test
    void namesAProjectionThatReturnsNonsense() {
        ProjectionSolver broken = new ProjectionSolver() {
            @Override
            public String name() {
                return "broken";
            }

            @Override
            public String description() {
                return "divides by zero";
            }

            @Override
            public Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
                return point -> Double.isNaN(point[0] /= 0.0);
            }
        };
        assertThatThrownBy(loneAgent().using(broken)::solve)
                .isInstanceOf(StrategyException.class)
                .hasMessageContaining("projection strategy 'broken'");
    }

    @Test
    void refusesAStepThatIsNotPositive() {
        assertThatThrownBy(loneAgent().set("step", "-1/t")::solve)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'-1/t' is -1.0 at t = 1");
    }

    @Test
    void allocatesNothingInARound() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[2];
        long rounds = 20_000;
        loneAgent()
                .set("step", "0.01/t")
                .set("inner-change", "1e-30")
                .stoppingAt(round -> {
                    if (round % rounds == 0) {
                        allocated[(int) (round / rounds) - 1] = threads.getCurrentThreadAllocatedBytes();
                    }
                    return round == 2 * rounds;
                })
                .solve();
        assertThat(allocated[1] - allocated[0]).isBetween(0L, rounds);
    }

    private static List<Ending> end(Function<Network, OneAgentSession> sessions) {
        return Lockstep.run(
                RELAY, network -> new Ending(sessions.apply(network).solve().outcome(), network.rounds()));
    }

    private static SetBuilder parabola(Network network) {
        return new SetBuilder(1, -10, 10).cost(SQUARE.of(-network.globalIndex(0), 1));
    }

    private static OneAgentSession loneAgent() {
        return new OneAgentSession(
                Lockstep.alone(),
                new SetBuilder(1, -10, 10).cost(SQUARE.of(-1, 1)).part());
    }
}
